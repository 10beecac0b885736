/** Sends frames with the gap that the board needs, and keeps the known frame up to date. */
@NullMarked
package dev.panelwire.c10607.internal.wire;

import org.jspecify.annotations.NullMarked;
