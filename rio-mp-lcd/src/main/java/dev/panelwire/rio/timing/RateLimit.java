package dev.panelwire.rio.timing;

import dev.panelwire.Clock;
import dev.panelwire.internal.time.Sleeper;
import java.util.Locale;

/**
 * How many times a second some outputs can change at an even pace.
 *
 * @param cause for the end of an error message; empty if the limit is what the bridge states
 */
public record RateLimit(int perSecond, String cause) {
  /** A late step or edge shortens the next gap by one part in this many, at most. */
  public static final int CATCH_UP = 4;

  private static final double SECOND = 1e9;

  public static RateLimit stated(int perSecond) {
    return new RateLimit(perSecond, "");
  }

  /** Lowers the limit to what a harmless write, which is timed, leaves room for. */
  public RateLimit withWrites(Clock clock, Runnable write) {
    // A quarter more than back-to-back writes take, since one can start anywhere in a poll.
    double room = 1.25;
    long enough = (long) (SECOND / perSecond / room);
    long nanos = Sleeper.shortest(clock::nanoTime, enough, write);
    return nanos <= enough ? this : lower(nanos * room, "a write to the bridge takes", nanos);
  }

  /** Lowers the limit so that a late wait takes no more than the next tick can make up. */
  public RateLimit withSleepDelay(long nanos) {
    return lower((double) nanos * CATCH_UP, "the clock's sleeps end late by up to", nanos);
  }

  /** Lowers the limit to another, with its cause. */
  public RateLimit atMost(int other, String why) {
    return other < perSecond ? new RateLimit(other, "; " + why) : this;
  }

  private RateLimit lower(double gapNanos, String why, long nanos) {
    int rate = (int) Math.max(1, SECOND / gapNanos);
    return atMost(rate, String.format(Locale.ROOT, "%s %.2f ms", why, nanos / 1e6));
  }
}
