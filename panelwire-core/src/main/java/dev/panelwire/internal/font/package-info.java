/** The shapes of characters and segments. */
@NullMarked
package dev.panelwire.internal.font;

import org.jspecify.annotations.NullMarked;
