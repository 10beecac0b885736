/**
 * JUnit 5 suites that every display driver passes. To test a driver of your own, extend each with a
 * class that opens it on its fake.
 *
 * <ul>
 *   <li>{@link dev.panelwire.testkit.contract.TextDisplayContract}: showing, writing and clearing
 *   <li>{@link dev.panelwire.testkit.contract.ScreenContract}: whole frames and widgets
 *   <li>{@link dev.panelwire.testkit.contract.FaultContract}: opening, closing and bad cables
 * </ul>
 *
 * <p>They run on virtual time with fixed seeds, so a failure repeats.
 */
@NullMarked
package dev.panelwire.testkit.contract;

import org.jspecify.annotations.NullMarked;
