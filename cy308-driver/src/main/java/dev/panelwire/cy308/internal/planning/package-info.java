/** Turns the difference between the wanted and the known state into commands. */
@NullMarked
package dev.panelwire.cy308.internal.planning;

import org.jspecify.annotations.NullMarked;
