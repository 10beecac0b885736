/** Turns what a driver learns of its keys into the events of a key source. */
@NullMarked
package dev.panelwire.internal.press;

import org.jspecify.annotations.NullMarked;
