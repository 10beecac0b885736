/** Writing the outputs that differ from what is wanted. */
@NullMarked
package dev.panelwire.rio.internal.planning;

import org.jspecify.annotations.NullMarked;
