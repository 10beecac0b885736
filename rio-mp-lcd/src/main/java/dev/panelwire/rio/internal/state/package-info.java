/** The board's wiring, and the shapes of its digits. No I/O. */
@NullMarked
package dev.panelwire.rio.internal.state;

import org.jspecify.annotations.NullMarked;
