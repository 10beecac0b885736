/** The chip's part of a connection: starting, getting back in step, and stopping. */
@NullMarked
package dev.panelwire.cy308.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
