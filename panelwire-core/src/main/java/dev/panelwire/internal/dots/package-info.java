/** How a screen hands a frame with dots to a graphic display. */
@NullMarked
package dev.panelwire.internal.dots;

import org.jspecify.annotations.NullMarked;
