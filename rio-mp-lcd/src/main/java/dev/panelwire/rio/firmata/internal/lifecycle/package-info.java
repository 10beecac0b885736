/** Starting a Firmata board, and bringing it back after a loss. */
@NullMarked
package dev.panelwire.rio.firmata.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
