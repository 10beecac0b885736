package dev.panelwire.internal.time;

import dev.panelwire.Clock;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Waits that end on time, however coarse the host's timer is.
 *
 * <p>A wait gives up the processor for as long as it safely can, and spins for the rest. The first
 * one measures the timer. A fine timer leaves at most 0.1 ms to spin. On a coarse one, such as
 * Windows' 15.6 ms tick, a wait sleeps in whole milliseconds, which makes the JVM ask for a finer
 * tick, and spins for the stretch that such a sleep could overshoot. Thread-safe.
 */
public final class Sleeper {
  /** The host's ways to wait. An interrupt makes a wait throw {@link TaskQueue#interrupted}. */
  public interface Timer {
    /** Returns the time in nanoseconds. */
    long nanoTime();

    /** Waits as {@code LockSupport.parkNanos} does: perhaps less, perhaps until the next tick. */
    void park(long nanos);

    /** Waits as {@code Thread.sleep} does. */
    void sleepMillis(long millis);

    /** Lets a moment pass without giving up the processor. */
    void spin();
  }

  /** A timer is fine if its shortest wait takes no longer than this. */
  private static final long FINE_NANOS = 500_000;

  /** Even a fine timer is some 60 µs late, which is 6% of a byte at 9600 baud. */
  private static final long FINE_SPIN_NANOS = 100_000;

  private static final long MILLI = 1_000_000;
  private static final long PROBE_NANOS = 50_000;
  private static final int SAMPLES = 4;

  /** No host's tick is longer; a measurement that is has been disturbed. */
  private static final long LONGEST_TICK_NANOS = 20 * MILLI;

  /** Real time moves within this many readings. */
  private static final int READINGS = 200;

  /** How long the shortest park and the shortest sleep take. */
  private record Ticks(long park, long sleep) {}

  private final Timer timer;
  private volatile @Nullable Ticks ticks;

  /** Creates one that has yet to measure its timer. */
  public Sleeper(Timer timer) {
    this.timer = timer;
  }

  /** Returns the most exact way to sleep on a clock, which may be a user's own. */
  public static Consumer<Duration> on(Clock clock) {
    if (clock instanceof SystemClock || !runsByItself(clock)) {
      return clock::sleep;
    }
    return new Sleeper(new ClockTimer(clock))::sleep;
  }

  /** Returns whether time passes while nobody waits. Only then can spinning end a wait. */
  public static boolean runsByItself(Clock clock) {
    long last = clock.nanoTime();
    int changes = 0;
    for (int i = 0; i < READINGS && changes < 3; i++) {
      long now = clock.nanoTime();
      changes += now == last ? 0 : 1;
      last = now;
    }
    return changes == 3;
  }

  /**
   * Returns the least time that an action takes when it is repeated, and stops as soon as that is
   * {@code enough}. The first run does not count, because it starts anywhere in a tick.
   */
  public static long shortest(LongSupplier time, long enough, Runnable action) {
    action.run();
    long shortest = Long.MAX_VALUE;
    for (int i = 0; i < SAMPLES && shortest > enough; i++) {
      long start = time.getAsLong();
      action.run();
      shortest = Math.min(shortest, time.getAsLong() - start);
    }
    return shortest;
  }

  /** Waits for the given time, or not at all if it is negative. */
  public void sleep(Duration time) {
    long deadline = timer.nanoTime() + Checks.nanos(time);
    for (long left = deadline - timer.nanoTime(); left > 0; left = deadline - timer.nanoTime()) {
      if (left <= FINE_SPIN_NANOS) {
        timer.spin();
      } else if (ticks == null) {
        ticks = measure();
      } else {
        waitPartOf(left, ticks());
      }
      if (Thread.currentThread().isInterrupted()) {
        throw TaskQueue.interrupted();
      }
    }
  }

  /** Returns how late a wait that does not go through this class may end; zero if hardly at all. */
  public long tickNanos() {
    return ticks().park();
  }

  private void waitPartOf(long left, Ticks known) {
    long millis = (left - known.sleep() - FINE_NANOS) / MILLI;
    if (known.park() == 0) {
      timer.park(left - FINE_SPIN_NANOS);
    } else if (millis > 0) {
      // HotSpot leaves the tick as it is for a multiple of 10 ms.
      timer.sleepMillis(millis % 10 == 0 ? millis - 1 : millis);
    } else {
      timer.spin();
    }
  }

  private Ticks ticks() {
    Ticks known = ticks;
    if (known == null) {
      known = measure();
      ticks = known;
    }
    return known;
  }

  private Ticks measure() {
    long park = shortest(timer::nanoTime, FINE_NANOS, this::parkBriefly);
    if (park <= FINE_NANOS) {
      return new Ticks(0, 0);
    }
    long sleep = shortest(timer::nanoTime, 2 * MILLI, () -> timer.sleepMillis(1));
    return new Ticks(Math.min(park, LONGEST_TICK_NANOS), Math.min(sleep, LONGEST_TICK_NANOS));
  }

  /** A park that returns early, as one may, must not pass for a fine timer. */
  private void parkBriefly() {
    long end = timer.nanoTime() + PROBE_NANOS;
    do {
      timer.park(PROBE_NANOS);
    } while (timer.nanoTime() < end);
  }

  /** A user's clock as a timer. */
  private record ClockTimer(Clock clock) implements Timer {
    @Override
    public long nanoTime() {
      return clock.nanoTime();
    }

    @Override
    public void park(long nanos) {
      clock.sleep(Duration.ofNanos(nanos));
    }

    @Override
    public void sleepMillis(long millis) {
      clock.sleep(Duration.ofMillis(millis));
    }

    @Override
    public void spin() {
      if (!runsByItself(clock)) {
        park(PROBE_NANOS); // It was virtual time after all, which another thread was moving.
      }
    }
  }
}
