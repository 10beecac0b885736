/** The lock around a driver call. */
@NullMarked
package dev.panelwire.internal.lock;

import org.jspecify.annotations.NullMarked;
