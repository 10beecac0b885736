package dev.panelwire.rio.internal.keys;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.time.Duration;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * Polls contacts while someone listens to them, and believes a change once every sample for a
 * while, and at least two, has shown it. Hold the pins' lock, except for {@link #read}.
 */
final class Debouncer {
  private final BoardPins board;
  private final Poller poller;
  private final IntSupplier readNow;
  private final long nanos;
  private final long[] since = new long[Integer.SIZE];
  private int sampled;
  private int closed;

  /** Whether {@link #closed} rests on a sample. */
  private boolean started;

  /** The poller's looks must call {@link #sample}. {@code readNow} gives the closed contacts. */
  Debouncer(BoardPins board, Poller poller, IntSupplier readNow, Duration time) {
    this.board = board;
    this.poller = poller;
    this.readNow = readNow;
    this.nanos = Checks.nanos(time);
  }

  /**
   * Starts polling if need be, and returns whether it did. The state at the start is no change; in
   * an outage it is taken from the first sample.
   */
  boolean start() {
    if (poller.isRunning()) {
      return false;
    }
    started = false;
    if (!board.isDown()) {
      board.unlessDown(() -> reset(readNow.getAsInt()));
    }
    poller.start();
    return true;
  }

  void stop() {
    poller.stop();
  }

  /** Returns the closed contacts, as a user's call: debounced while polling, else read now. */
  int read() {
    return board.call(
        () -> {
          board.requireUp();
          return poller.isRunning() && started ? closed : readNow.getAsInt();
        });
  }

  /** Returns the contacts that are believed to be closed. */
  int closed() {
    return closed;
  }

  private void reset(int contacts) {
    sampled = contacts;
    closed = contacts;
    started = true;
  }

  /** Takes a sample, and names each contact that is now believed to have changed. */
  void sample(int contacts, IntConsumer onClose, IntConsumer onOpen) {
    if (!started) {
      reset(contacts);
    }
    long now = board.clock().nanoTime();
    int moved = contacts ^ sampled;
    sampled = contacts;
    for (int rest = contacts ^ closed; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if ((moved >> i & 1) != 0) {
        since[i] = now;
      } else if (now - since[i] >= nanos) {
        closed ^= 1 << i;
        ((contacts >> i & 1) != 0 ? onClose : onOpen).accept(i);
      }
    }
  }
}
