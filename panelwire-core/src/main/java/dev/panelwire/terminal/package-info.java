/** Operator terminals: pages, dialogs and typed values, on any display and any keys. */
@NullMarked
package dev.panelwire.terminal;

import org.jspecify.annotations.NullMarked;
