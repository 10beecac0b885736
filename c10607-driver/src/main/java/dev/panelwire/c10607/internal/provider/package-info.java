/** Makes this module known to {@code Displays.open}, the command line and the simulator. */
@NullMarked
package dev.panelwire.c10607.internal.provider;

import org.jspecify.annotations.NullMarked;
