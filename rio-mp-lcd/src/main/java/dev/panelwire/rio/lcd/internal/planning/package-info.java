/** Turns the difference between the wanted and the known state into instructions. */
@NullMarked
package dev.panelwire.rio.lcd.internal.planning;

import org.jspecify.annotations.NullMarked;
