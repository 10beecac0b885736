package dev.panelwire.rio.internal.keys;

import dev.panelwire.Clock;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.time.Duration;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Looks at some inputs again and again while someone listens to them. Hold the pins' lock. */
final class Poller {
  private static final Logger LOG = LoggerFactory.getLogger(Poller.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration WHILE_DOWN = Duration.ofMillis(20);

  private final BoardPins board;
  private final String name;
  private final Clock.Worker worker;
  private final Supplier<Duration> look;
  private Runnable onBlind = () -> {};
  private long round;
  private boolean running;
  private boolean failing;

  /** Creates one; {@code look} returns the time until the next look. */
  Poller(BoardPins board, String name, Supplier<Duration> look) {
    this.board = board;
    this.name = name;
    this.worker = board.newTimer(name);
    this.look = look;
  }

  /** Sets what to do each time that the inputs cannot be read. */
  void onBlind(Runnable action) {
    onBlind = action;
  }

  boolean isRunning() {
    return running;
  }

  void start() {
    if (!running) {
      running = true;
      after(Duration.ZERO);
    }
  }

  void stop() {
    running = false;
    round++;
  }

  private void after(Duration delay) {
    long mine = round;
    worker.schedule(delay, () -> board.lockedRun(() -> poll(mine)));
  }

  private void poll(long mine) {
    if (mine != round || board.isClosed()) {
      return;
    }
    try {
      if (board.isDown() || !board.unlessDown(() -> after(look.get()))) {
        onBlind.run();
        after(WHILE_DOWN);
      }
      failing = false;
    } catch (RuntimeException e) {
      if (!failing) {
        LOG.warn("{}: cannot read the {}; trying again each second", board, name, e);
      }
      failing = true;
      onBlind.run();
      after(RETRY);
    }
  }
}
