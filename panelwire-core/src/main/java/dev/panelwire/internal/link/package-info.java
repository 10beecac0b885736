/** Kinds of link, and wrappers for them. */
@NullMarked
package dev.panelwire.internal.link;

import org.jspecify.annotations.NullMarked;
