/** Tells the connection how to start, resynchronise, update and stop the display. */
@NullMarked
package dev.panelwire.cherry.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
