/** What the user wants, what the display is known to hold, and how text becomes frames. No I/O. */
@NullMarked
package dev.panelwire.cherry.internal.state;

import org.jspecify.annotations.NullMarked;
