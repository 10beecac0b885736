package dev.panelwire.rio.internal.motion;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.planning.Outputs;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.timing.RateLimit;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Paces a motor's steps or a tone's edges. Hold the pins' lock, except to wait.
 *
 * <p>Each tick is timed from when the last was due, so jitter does not add up. After a delay the
 * gaps shrink by a quarter at most, because a burst would make a motor slip.
 */
final class Ticker implements TickScheduler.Source {
  /** What a tick returns when it was the last. */
  static final long DONE = -1;

  private static final Logger LOG = LoggerFactory.getLogger(Ticker.class);

  private final BoardPins board;
  private final String name;
  private final Outputs outputs;
  private final LongSupplier tick;
  private final TickScheduler scheduler;
  private volatile RateLimit limit;
  private long lossesAtStart;
  private long due;

  /** When the last tick reaches the pins. */
  private long arrival;

  /** The run in progress or the last one. It ends with the failure that stopped it, if any. */
  private CompletableFuture<List<RuntimeException>> run =
      CompletableFuture.completedFuture(List.of());

  /** Creates one; {@code tick} returns the nanoseconds until the next. */
  Ticker(
      BoardPins board, TickScheduler scheduler, String name, Outputs outputs, LongSupplier tick) {
    this.board = board;
    this.name = name;
    this.outputs = outputs;
    this.tick = tick;
    this.scheduler = scheduler;
    this.limit = scheduler.statedLimit(outputs);
  }

  /** Returns the run, having ended it if the bridge has been lost since it began. */
  private CompletableFuture<List<RuntimeException>> currentRun() {
    if (!run.isDone() && lossesAtStart != board.losses()) {
      run.complete(List.of(board.lossError()));
    }
    return run;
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

  @Override
  public boolean isRunning() {
    return !currentRun().isDone();
  }

  void start(long delayNanos) {
    run = new CompletableFuture<>();
    due = now() + delayNanos;
    lossesAtStart = board.losses();
    scheduler.start(this);
  }

  void stop() {
    currentRun().complete(List.of());
  }

  /** Counts a run with no ticks, so that {@link #await} is no longer about the one before. */
  void forgetFailure() {
    run = CompletableFuture.completedFuture(List.of());
  }

  /** Waits for the run to end, and returns whether it did; throws what made it fail. */
  boolean await(Duration timeout) {
    Checks.notNegative("timeout", timeout);
    CompletableFuture<List<RuntimeException>> awaited = board.locked(this::currentRun);
    if (!board.clock().await(awaited, timeout)) {
      return false;
    }
    if (!awaited.join().isEmpty()) {
      throw awaited.join().get(0);
    }
    return true;
  }

  void await() {
    if (board.isHeldByThisThread() && board.locked(this::isRunning)) {
      throw new IllegalStateException(
          board
              + ": "
              + name
              + " cannot run while a batch holds the pins; await it after the batch");
    }
    boolean done = false;
    while (!done) {
      done = await(Duration.ofSeconds(1));
    }
  }

  @Override
  public long due() {
    return due;
  }

  @Override
  public void fire() {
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
        due = Math.max(due + gap, now + gap - gap / RateLimit.CATCH_UP);
      }
    } catch (RuntimeException e) {
      LOG.warn("{}: {} has stopped", board, name, e);
      try {
        outputs.set(0);
      } catch (RuntimeException second) {
        LOG.debug("{}: {} could not be switched off", board, name, second);
      }
      run.complete(List.of(e));
    }
  }
}
