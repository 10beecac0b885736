/** The LCD's part of a connection: starting, resynchronising and updating. */
@NullMarked
package dev.panelwire.rio.lcd.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
