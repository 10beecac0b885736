/** What the LCD should hold, what a controller holds, and the character tables. No I/O. */
@NullMarked
package dev.panelwire.rio.lcd.internal.state;

import org.jspecify.annotations.NullMarked;
