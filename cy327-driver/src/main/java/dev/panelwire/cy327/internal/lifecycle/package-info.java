/** First contact, getting back in step, the watchdog and closing. */
@NullMarked
package dev.panelwire.cy327.internal.lifecycle;

import org.jspecify.annotations.NullMarked;
