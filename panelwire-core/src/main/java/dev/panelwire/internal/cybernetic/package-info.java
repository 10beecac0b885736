/** What the CY308 and the CY327, from one maker, have in common. */
@NullMarked
package dev.panelwire.internal.cybernetic;

import org.jspecify.annotations.NullMarked;
