/**
 * Finds quick commands for the dots that differ between two pictures. Start at {@code DotPlanner}.
 * Coordinates count from the panel's top left, and times are in nanoseconds.
 */
@NullMarked
package dev.panelwire.cy327.internal.dots;

import org.jspecify.annotations.NullMarked;
