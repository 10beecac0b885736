/** Safe loading of the serial library's native code. */
@NullMarked
package dev.panelwire.internal.nativecode;

import org.jspecify.annotations.NullMarked;
