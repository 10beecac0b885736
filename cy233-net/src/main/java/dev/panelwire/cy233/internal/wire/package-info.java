/** Writes messages to the shared port, and routes those that come in. */
@NullMarked
package dev.panelwire.cy233.internal.wire;

import org.jspecify.annotations.NullMarked;
