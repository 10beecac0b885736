/** Makes this module known to {@code Displays.open}, the command line and the simulator. */
@NullMarked
package dev.panelwire.rio.internal.provider;

import org.jspecify.annotations.NullMarked;
