/**
 * What a driver for any serial display is made of.
 *
 * <ul>
 *   <li>{@link dev.panelwire.driver.Connection} opens, paces, reconnects and closes, around the
 *       {@link dev.panelwire.driver.DevicePart} that you write.
 *   <li>{@link dev.panelwire.driver.TextMap} turns any text into the device's codes.
 *   <li>{@link dev.panelwire.driver.Planner} finds the cheapest update of its cells.
 * </ul>
 */
@NullMarked
package dev.panelwire.driver;

import org.jspecify.annotations.NullMarked;
