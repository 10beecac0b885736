/** Makes this module known to {@code Displays.open}, the command line and the simulator. */
@NullMarked
package dev.panelwire.cy308.internal.provider;

import org.jspecify.annotations.NullMarked;
