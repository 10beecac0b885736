/** Chooses the commands for a call, and those that take the known state to the wanted one. */
@NullMarked
package dev.panelwire.cy327.internal.planning;

import org.jspecify.annotations.NullMarked;
