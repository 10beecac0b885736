/** What is wanted of the chip and what it is known to hold. Nothing here does I/O. */
@NullMarked
package dev.panelwire.cy327.internal.state;

import org.jspecify.annotations.NullMarked;
