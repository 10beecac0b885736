package dev.panelwire.cy327;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** What the builder was told. Without readings, the chip is asked for them. */
record Cy327Options(
    Panel panel,
    boolean binary,
    boolean transmitOnly,
    boolean strict,
    Duration queryTimeout,
    Cy327Timing timing,
    Optional<Set<Cy327Reading>> readings) {}
