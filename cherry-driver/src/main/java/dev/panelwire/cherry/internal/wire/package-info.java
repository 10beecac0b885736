/** Sends codes at the display's pace, and keeps the known state up to date. */
@NullMarked
package dev.panelwire.cherry.internal.wire;

import org.jspecify.annotations.NullMarked;
