/** Real time, exact waits, and the queue of background tasks. */
@NullMarked
package dev.panelwire.internal.time;

import org.jspecify.annotations.NullMarked;
