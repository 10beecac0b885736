/** Keeps secrets out of the logs. */
@NullMarked
package dev.panelwire.internal.log;

import org.jspecify.annotations.NullMarked;
