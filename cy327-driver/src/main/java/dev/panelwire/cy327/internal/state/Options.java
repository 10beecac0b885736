package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.Cy327Reading;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/** What the builder was told. Without readings, the chip is asked for them. */
public record Options(
    Panel panel,
    boolean binary,
    boolean transmitOnly,
    boolean strict,
    Duration queryTimeout,
    Timing timing,
    Optional<Set<Cy327Reading>> readings) {}
