/** The bridges, which carry instructions to the controllers, and the sending through them. */
@NullMarked
package dev.panelwire.rio.lcd.internal.wire;

import org.jspecify.annotations.NullMarked;
