/** Argument checks. */
@NullMarked
package dev.panelwire.internal.check;

import org.jspecify.annotations.NullMarked;
