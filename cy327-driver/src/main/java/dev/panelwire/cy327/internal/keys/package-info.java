/** Key messages, from the wire to their listener and their acknowledgement. */
@NullMarked
package dev.panelwire.cy327.internal.keys;

import org.jspecify.annotations.NullMarked;
