/** The one lock that all drivers on a set of pins take. Not exported. */
@NullMarked
package dev.panelwire.rio.lock;

import org.jspecify.annotations.NullMarked;
