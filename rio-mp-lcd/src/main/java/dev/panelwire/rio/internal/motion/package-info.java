/** Motors and tones, and the timing of their steps and edges. */
@NullMarked
package dev.panelwire.rio.internal.motion;

import org.jspecify.annotations.NullMarked;
