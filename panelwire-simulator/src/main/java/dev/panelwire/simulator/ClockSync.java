package dev.panelwire.simulator;

import java.time.Duration;

/**
 * Keeps a virtual clock in step with a real one. Time that others spend, such as a driver's wire
 * time, counts towards the real time that follows, so a busy line does not make clocks run fast.
 */
final class ClockSync {
  /** A greater lead is kept, so that a jump ahead does not freeze the device afterwards. */
  private static final long MAX_LEAD = Duration.ofMillis(250).toNanos();

  /** A greater lag, as after a suspend or a breakpoint, is dropped. */
  private static final long MAX_LAG = Duration.ofSeconds(5).toNanos();

  private long offset;

  ClockSync(long real, long virtual) {
    offset = virtual - real;
  }

  /** Returns how far to advance the virtual clock, given both readings in nanoseconds. */
  Duration owed(long real, long virtual) {
    long lag = Math.max(-MAX_LEAD, Math.min(MAX_LAG, real + offset - virtual));
    offset = virtual + lag - real;
    return Duration.ofNanos(Math.max(0, lag));
  }
}
