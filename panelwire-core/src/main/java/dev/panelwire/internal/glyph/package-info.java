/** The sharing of a display's few glyph slots. */
@NullMarked
package dev.panelwire.internal.glyph;

import org.jspecify.annotations.NullMarked;
