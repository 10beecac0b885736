package dev.panelwire.internal.delay;

import dev.panelwire.Clock;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.internal.time.Sleeper;
import dev.panelwire.internal.time.SystemClock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Finds out how late a clock's waits can end, in nanoseconds. A user's own clock is measured. */
public final class ClockDelays {
  /** Real workers wake on whole milliseconds. */
  private static final long REAL_WORKER_NANOS = 1_500_000;

  private static final Duration PROBE = Duration.ofNanos(50_000);
  private static final Duration LONGEST_TICK = Duration.ofMillis(20);

  private ClockDelays() {}

  /** Returns the delay of a sleep through {@link Sleeper#on}, which is exact on real time. */
  public static long ofSleep(Clock clock) {
    if (clock instanceof VirtualClock
        || clock instanceof SystemClock
        || Sleeper.runsByItself(clock)) {
      return 0;
    }
    return measure(clock, () -> clock.sleep(PROBE));
  }

  /** Returns the delay of a worker's task. */
  public static long ofWorker(Clock clock, Clock.Worker worker) {
    if (clock instanceof VirtualClock) {
      return 0;
    }
    if (clock instanceof SystemClock system) {
      return system.tickNanos() + REAL_WORKER_NANOS;
    }
    long measured =
        measure(
            clock,
            () -> {
              CompletableFuture<Boolean> ran = new CompletableFuture<>();
              worker.schedule(PROBE, () -> ran.complete(true));
              clock.await(ran, LONGEST_TICK);
            });
    return measured + (Sleeper.runsByItself(clock) ? REAL_WORKER_NANOS : 0);
  }

  /** Short waits, one after another, take a whole tick each. */
  private static long measure(Clock clock, Runnable shortWait) {
    long taken = Sleeper.shortest(clock::nanoTime, PROBE.toNanos(), shortWait);
    return taken <= PROBE.toNanos() ? 0 : taken;
  }
}
