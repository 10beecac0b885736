/** How fast and how evenly pins can change, for Firmata and the board. Not exported. */
@NullMarked
package dev.panelwire.rio.timing;

import org.jspecify.annotations.NullMarked;
