/** A driver and fake for a point-of-sale customer display, made with exported API alone. */
@NullMarked
package org.example.pole;

import org.jspecify.annotations.NullMarked;
