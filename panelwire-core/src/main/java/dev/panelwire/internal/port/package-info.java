/** Opens a port by its name. */
@NullMarked
package dev.panelwire.internal.port;

import org.jspecify.annotations.NullMarked;
