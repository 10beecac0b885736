/** Finds the providers of devices, reads their options, and opens a display by its name. */
@NullMarked
package dev.panelwire.internal.provider;

import org.jspecify.annotations.NullMarked;
