/** What the user wants and what the chip is known to hold, with no input or output. */
@NullMarked
package dev.panelwire.cy308.internal.state;

import org.jspecify.annotations.NullMarked;
