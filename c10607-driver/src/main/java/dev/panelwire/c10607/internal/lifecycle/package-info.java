/** Decides when a frame goes out: at a change, as a keep-alive, or to restore the board. */
@NullMarked
package dev.panelwire.c10607.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
