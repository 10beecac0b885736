package dev.panelwire.cy308.internal.state;

import dev.panelwire.cy308.protocol.Cy308Command.SetClock;
import java.time.Duration;

/** How and when the clock was started, from which the host can tell what it should read. */
public record ClockSetting(SetClock start, long startedAt) {
  /** The characters that the clock takes, from the start of the buffer. */
  public static final int CELLS = 11;

  public static final SetClock OFF = new SetClock(0, 0, 0, 0, 0);
  public static final String ZERO = "00:00:00.00";

  private static final int RUN = 1;
  private static final int COUNT_DOWN = 4;
  private static final int COUNT_DOWN_TO_ZERO = 6;
  private static final long NANOS_PER_HUNDREDTH = 10_000_000;

  public static SetClock command(int mode, Duration value) {
    int hundredths = (int) (value.toNanosPart() / NANOS_PER_HUNDREDTH);
    return new SetClock(
        mode, value.toHoursPart(), value.toMinutesPart(), value.toSecondsPart(), hundredths);
  }

  /** Returns whether a gate, which the host cannot see, decides when it counts. */
  public boolean isGated() {
    return start.mode() != RUN && start.mode() != COUNT_DOWN && start.mode() != COUNT_DOWN_TO_ZERO;
  }

  public boolean hasRunOut(long time) {
    return start.mode() == COUNT_DOWN_TO_ZERO && elapsed(time) > 0 && value(time) <= 0;
  }

  /** Returns the command that is right at a time, in either format. A gated clock starts over. */
  public SetClock at(long time, Duration period) {
    return command(start.mode(), Duration.ofNanos(Math.floorMod(value(time), period.toNanos())));
  }

  /** Returns the nanoseconds from a time to the nearest alarm: negative if that has passed. */
  public long untilAlarm(long time, Duration period) {
    long left = start.mode() == RUN ? -value(time) : value(time);
    long half = period.toNanos() / 2;
    return start.mode() == COUNT_DOWN_TO_ZERO ? left : Math.floorMod(left + half, 2 * half) - half;
  }

  private long elapsed(long time) {
    return isGated() ? 0 : Math.max(0, time - startedAt) / NANOS_PER_HUNDREDTH;
  }

  private long value(long time) {
    long seconds = (start.hours() * 60L + start.minutes()) * 60 + start.seconds();
    long counted = start.mode() == RUN ? elapsed(time) : -elapsed(time);
    return (seconds * 100 + start.hundredths() + counted) * NANOS_PER_HUNDREDTH;
  }
}
