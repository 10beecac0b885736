/** The settings behind a {@link dev.panelwire.Recovery}. */
@NullMarked
package dev.panelwire.internal.recovery;

import org.jspecify.annotations.NullMarked;
