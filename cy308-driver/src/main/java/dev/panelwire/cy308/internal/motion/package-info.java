/** Changes that follow a timer. */
@NullMarked
package dev.panelwire.cy308.internal.motion;

import org.jspecify.annotations.NullMarked;
