/** Lines, graphemes and look-alike characters. */
@NullMarked
package dev.panelwire.internal.text;

import org.jspecify.annotations.NullMarked;
