/** Polling the buttons, switches, keypad and potentiometers. */
@NullMarked
package dev.panelwire.rio.internal.keys;

import org.jspecify.annotations.NullMarked;
