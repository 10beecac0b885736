package dev.panelwire.rio.internal.motion;

import dev.panelwire.Clock;
import dev.panelwire.internal.delay.ClockDelays;
import dev.panelwire.internal.time.Sleeper;
import dev.panelwire.rio.firmata.internal.lifecycle.FirmataTiming;
import dev.panelwire.rio.internal.planning.Outputs;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.timing.RateLimit;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fires the ticks of all of a board's motors and tones, earliest first. Hold the pins' lock.
 *
 * <p>Normally the host does the timing: the worker wakes early, and sleeps the rest exactly. If the
 * clock cannot sleep exactly and the bridge is Firmata, the UART does it: ticks are written a
 * little ahead, spaced by bytes that the firmware ignores. That is the second choice, because a
 * board with native USB has no UART, and because a stop must wait for what is already written.
 */
public final class TickScheduler {
  /** How much is still on the wire when a late worker wakes to write more. */
  private static final long RESERVE_NANOS = 5_000_000;

  /** A motor or the speaker. */
  interface Source {
    boolean isRunning();

    /** Returns when the next tick is due. */
    long due();

    /** Makes the tick that is due, or goes some way towards it. */
    void fire();
  }

  private final BoardPins board;
  private final Clock clock;
  private final Clock.Worker worker;
  private final Consumer<Duration> sleep;
  private final List<Source> sources = new ArrayList<>();
  private final @Nullable FirmataTiming wire;
  private final long sleepDelay;
  private final long workerDelay;
  private boolean writesAhead;
  private Clock.Task planned = () -> {};
  private long plans;

  /** {@code wire} is null unless the bridge is Firmata. */
  public TickScheduler(BoardPins board, @Nullable FirmataTiming wire) {
    this.board = board;
    this.clock = board.clock();
    this.worker = board.newTimer("motors and tones");
    this.sleep = Sleeper.on(clock);
    this.wire = wire;
    this.sleepDelay = ClockDelays.ofSleep(clock);
    this.workerDelay = ClockDelays.ofWorker(clock, worker);
  }

  /** Returns how fast the bridge says that some outputs can change. It sends nothing. */
  RateLimit statedLimit(Outputs outputs) {
    return wire != null
        ? wire.limit(outputs.pins())
        : RateLimit.stated(board.pins().changesPerSecond());
  }

  /** Finds how fast some outputs can really change, and who times them. They must be set up. */
  RateLimit measure(Outputs outputs) {
    RateLimit limit = statedLimit(outputs);
    if (wire != null) {
      writesAhead =
          wire.keepsWireBusy() && !wire.limit().withSleepDelay(sleepDelay).equals(wire.limit());
    } else if (outputs.tookTimeToSetUp()) {
      limit = limit.withWrites(clock, outputs::rewriteTwo);
    }
    return writesAhead ? limit : limit.withSleepDelay(sleepDelay);
  }

  /** Returns the clock reading at which a change that is made now sets off for the pins. */
  long now() {
    return wire == null ? clock.nanoTime() : wire.wireTime();
  }

  /** Waits until the clock reads the given time. */
  void sleepUntil(long time) {
    long wait = time - clock.nanoTime();
    if (wait > 0) {
      sleep.accept(Duration.ofNanos(wait));
    }
  }

  /** Goes some way towards a tick's time, and returns whether the tick can be written now. */
  boolean reach(long due) {
    return wire == null || !writesAhead || wire.padUntil(due);
  }

  /** Fires a source's ticks for as long as it is running. */
  void start(Source source) {
    if (!sources.contains(source)) {
      sources.add(source);
    }
    plan();
  }

  /** Plans the next wake-up, in place of any other. It also ends the runs that a loss has cut. */
  public void plan() {
    planned.cancel();
    long plan = ++plans;
    Source next = earliest();
    if (next != null) {
      long due = next.due();
      boolean ahead = writesAhead;
      long lead = workerDelay + (ahead ? RESERVE_NANOS : 0);
      planned =
          worker.schedule(
              Duration.ofNanos(due - lead - clock.nanoTime()),
              () -> {
                if (!ahead) {
                  sleepUntil(due);
                }
                board.lockedRun(() -> fire(plan, due));
              });
    }
  }

  private void fire(long plan, long due) {
    if (plan != plans) {
      return;
    }
    try {
      Source next = earliest();
      if (next != null && next.due() <= due) { // Otherwise the one that was due has stopped.
        next.fire();
      }
    } finally {
      plan();
    }
  }

  private @Nullable Source earliest() {
    Source earliest = null;
    for (Source source : sources) {
      if (source.isRunning() && (earliest == null || source.due() < earliest.due())) {
        earliest = source;
      }
    }
    return earliest;
  }
}
