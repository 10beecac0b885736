/** What the probes of all devices share: running, raw bytes, test patterns and the report. */
@NullMarked
package dev.panelwire.internal.probe;

import org.jspecify.annotations.NullMarked;
