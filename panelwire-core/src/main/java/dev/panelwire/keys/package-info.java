/** One vocabulary of keys, for every device that has some. */
@NullMarked
package dev.panelwire.keys;

import org.jspecify.annotations.NullMarked;
