/** Sending to a Firmata board, pacing, and waiting for its replies. */
@NullMarked
package dev.panelwire.rio.firmata.internal.wire;

import org.jspecify.annotations.NullMarked;
