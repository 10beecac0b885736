/** The messages that set and measure the pins of a Firmata board. */
@NullMarked
package dev.panelwire.rio.firmata.internal.planning;

import org.jspecify.annotations.NullMarked;
