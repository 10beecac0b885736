/** Setting the board up, bringing it back after a loss, and closing it. */
@NullMarked
package dev.panelwire.rio.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
