package dev.panelwire.rio;

import dev.panelwire.Clock;
import dev.panelwire.internal.time.Sleeper;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fires the ticks of all of a board's motors and tones, earliest first. Hold the bus's lock.
 *
 * <p>Normally the host does the timing: the worker wakes early, and sleeps the rest exactly. If the
 * clock cannot sleep exactly and the bridge is Firmata, the UART does it: ticks are written a
 * little ahead, spaced by bytes that the firmware ignores. That is the second choice, because a
 * board with native USB has no UART, and because a stop must wait for what is already written.
 */
final class TickScheduler {
  /** How much is still on the wire when a late worker wakes to write more. */
  private static final long RESERVE_NANOS = 5_000_000;

  private final Bus bus;
  private final Clock clock;
  private final Clock.Worker worker;
  private final Consumer<Duration> sleep;
  private final List<Ticker> tickers = new ArrayList<>();
  private final @Nullable Firmata firmata;
  private final long sleepDelay;
  private final boolean writesAhead;

  /** How long before a tick the worker is asked to wake. */
  private final long lead;

  private Clock.Task planned = () -> {};
  private long plans;

  TickScheduler(Bus bus) {
    this.bus = bus;
    this.clock = bus.clock;
    this.worker = bus.newWorker("motors and tones");
    this.sleep = Sleeper.on(clock);
    this.firmata = bus.pins instanceof Firmata bridge ? bridge : null;
    this.sleepDelay = ClockDelays.ofSleep(clock);
    this.writesAhead =
        firmata != null
            && firmata.keepsWireBusy()
            && !firmata.limit().withSleepDelay(sleepDelay).equals(firmata.limit());
    this.lead = ClockDelays.ofWorker(clock, worker) + (writesAhead ? RESERVE_NANOS : 0);
  }

  void add(Ticker ticker) {
    tickers.add(ticker);
  }

  /** Finds how fast some outputs can really change. They must be set up. */
  RateLimit measure(Outputs outputs) {
    RateLimit limit;
    if (firmata != null) {
      limit = firmata.limit(outputs.pins());
    } else {
      limit = RateLimit.stated(bus.pins.changesPerSecond());
      if (outputs.tookTimeToSetUp()) {
        limit = limit.withWrites(clock, outputs::rewriteTwo);
      }
    }
    return writesAhead ? limit : limit.withSleepDelay(sleepDelay);
  }

  /** Returns the clock reading at which a change that is made now sets off for the pins. */
  long now() {
    return firmata == null ? clock.nanoTime() : firmata.wireTime();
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
    return firmata == null || !writesAhead || firmata.padUntil(due);
  }

  /** Plans the next wake-up, in place of any other. Call it when a ticker has started. */
  void plan() {
    planned.cancel();
    long plan = ++plans;
    Ticker next = earliest();
    if (next != null) {
      long due = next.due();
      planned =
          worker.schedule(
              Duration.ofNanos(due - lead - clock.nanoTime()),
              () -> {
                if (!writesAhead) {
                  sleepUntil(due);
                }
                bus.lockedRun(() -> fire(plan, due));
              });
    }
  }

  private void fire(long plan, long due) {
    if (plan != plans) {
      return;
    }
    try {
      Ticker next = earliest();
      if (next != null && next.due() <= due) { // Otherwise the one that was due has stopped.
        next.fire();
      }
    } finally {
      plan();
    }
  }

  private @Nullable Ticker earliest() {
    Ticker earliest = null;
    for (Ticker ticker : tickers) {
      if (ticker.isRunning() && (earliest == null || ticker.due() < earliest.due())) {
        earliest = ticker;
      }
    }
    return earliest;
  }
}
