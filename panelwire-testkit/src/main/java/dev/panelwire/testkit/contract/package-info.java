/** Test suites that every display driver passes. Extend them to test a driver of your own. */
@NullMarked
package dev.panelwire.testkit.contract;

import org.jspecify.annotations.NullMarked;
