/** Sends commands at the chip's pace, notes their effects, and reads replies. */
@NullMarked
package dev.panelwire.cy308.internal.wire;

import org.jspecify.annotations.NullMarked;
