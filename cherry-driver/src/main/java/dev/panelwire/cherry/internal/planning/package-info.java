/** Finds the codes that turn the known state into the wanted one. */
@NullMarked
package dev.panelwire.cherry.internal.planning;

import org.jspecify.annotations.NullMarked;
