/** Measures how late a clock's waits can end. */
@NullMarked
package dev.panelwire.internal.delay;

import org.jspecify.annotations.NullMarked;
