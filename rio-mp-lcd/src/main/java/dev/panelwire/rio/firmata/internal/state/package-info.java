/** What a Firmata board should have, and what it is known to have. No I/O. */
@NullMarked
package dev.panelwire.rio.firmata.internal.state;

import org.jspecify.annotations.NullMarked;
