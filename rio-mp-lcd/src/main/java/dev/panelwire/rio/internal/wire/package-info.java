/** The board's access to its pins, under their one lock. */
@NullMarked
package dev.panelwire.rio.internal.wire;

import org.jspecify.annotations.NullMarked;
