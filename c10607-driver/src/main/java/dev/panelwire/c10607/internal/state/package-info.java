/** The wanted and the known frame, and how text and numbers become digits. No I/O. */
@NullMarked
package dev.panelwire.c10607.internal.state;

import org.jspecify.annotations.NullMarked;
