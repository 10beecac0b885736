/** Starts the ring, scans it, and notices when it is broken. */
@NullMarked
package dev.panelwire.cy233.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
