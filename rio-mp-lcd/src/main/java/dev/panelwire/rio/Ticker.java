package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Paces a motor's steps or a tone's edges. Hold the bus's lock, except to wait.
 *
 * <p>Each tick is timed from when the last was due, so jitter does not add up. After a delay the
 * gaps shrink by a quarter at most, because a burst would make a motor slip.
 */
final class Ticker {
  /** What a tick returns when it was the last. */
  static final long DONE = -1;

  /** A late tick shortens the next gap by one part in this many, at most. */
  static final int CATCH_UP = 4;

  private static final Logger LOG = LoggerFactory.getLogger(RioMp.class);

  private final Bus bus;
  private final String name;
  private final Outputs outputs;
  private final LongSupplier tick;
  private final TickScheduler scheduler;
  private RateLimit limit = RateLimit.stated(0);
  private long due;

  /** When the last tick reaches the pins. */
  private long arrival;

  /** The run in progress or the last one. It ends with the failure that stopped it, if any. */
  private CompletableFuture<List<RuntimeException>> run =
      CompletableFuture.completedFuture(List.of());

  /** Creates one; {@code tick} returns the nanoseconds until the next. */
  Ticker(Bus bus, String name, Outputs outputs, LongSupplier tick) {
    this.bus = bus;
    this.name = name;
    this.outputs = outputs;
    this.tick = tick;
    this.scheduler = bus.tickScheduler();
    scheduler.add(this);
    bus.onLoss(this::abandon);
  }

  private void abandon() {
    if (isRunning()) {
      run.complete(List.of(bus.lossError()));
    }
  }

  /** Finds the limit, once the outputs are set up. */
  void measure() {
    limit = scheduler.measure(outputs);
  }

  RateLimit limit() {
    return limit;
  }

  /** Returns the time as ticks see it, which is ahead of the clock while the wire is busy. */
  long now() {
    return scheduler.now();
  }

  /** Waits until the ticks that are written have reached the pins, unless interrupted before. */
  void awaitArrival() {
    if (!Thread.currentThread().isInterrupted()) {
      scheduler.sleepUntil(arrival);
    }
  }

  boolean isRunning() {
    return !run.isDone();
  }

  void start(long delayNanos) {
    run = new CompletableFuture<>();
    due = now() + delayNanos;
    scheduler.plan();
  }

  void stop() {
    run.complete(List.of());
  }

  /** Counts a run with no ticks, so that {@link #await} is no longer about the one before. */
  void forgetFailure() {
    run = CompletableFuture.completedFuture(List.of());
  }

  /** Waits for the run to end, and returns whether it did; throws what made it fail. */
  boolean await(Duration timeout) {
    Checks.notNegative("timeout", timeout);
    CompletableFuture<List<RuntimeException>> awaited = bus.locked(() -> run);
    if (!bus.clock.await(awaited, timeout)) {
      return false;
    }
    if (!awaited.join().isEmpty()) {
      throw awaited.join().get(0);
    }
    return true;
  }

  void await() {
    boolean done = false;
    while (!done) {
      done = await(Duration.ofSeconds(1));
    }
  }

  /** Returns when the next tick is due. */
  long due() {
    return due;
  }

  /** Makes the tick that is due, or goes some way towards it. */
  void fire() {
    try {
      if (!scheduler.reach(due)) {
        return;
      }
      long now = now();
      long gap = tick.getAsLong();
      arrival = now();
      if (gap == DONE) {
        awaitArrival();
        stop();
      } else {
        due = Math.max(due + gap, now + gap - gap / CATCH_UP);
      }
    } catch (RuntimeException e) {
      LOG.warn("{}: {} has stopped", bus, name, e);
      try {
        outputs.set(0);
      } catch (RuntimeException second) {
        LOG.debug("{}: {} could not be switched off", bus, name, second);
      }
      run.complete(List.of(e));
    }
  }
}
