/** Paced commands to the chip, and its replies. It keeps the known state up to date. */
@NullMarked
package dev.panelwire.cy327.internal.wire;

import org.jspecify.annotations.NullMarked;
