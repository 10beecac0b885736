package dev.panelwire.rio.internal.keys;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.time.Duration;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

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
  private @Nullable PolledKeys source;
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

  /** Stops polling, and removes the key source's listener. */
  void stop() {
    poller.stop();
    if (source != null && source.isListening()) {
      source.removeListener();
    }
  }

  /**
   * Makes the key source that hears of these contacts. Only while the board is being opened.
   *
   * @param watch starts the polling as a user's call, and runs its argument in that call
   * @param hasOtherListeners whether the polling must go on without the source
   */
  KeySource newSource(
      Map<Integer, Key> meanings, Consumer<Runnable> watch, BooleanSupplier hasOtherListeners) {
    Runnable stopIfUnheard =
        () -> {
          if (!hasOtherListeners.getAsBoolean()) {
            poller.stop();
          }
        };
    PolledKeys keys = new PolledKeys(board, meanings, watch, stopIfUnheard);
    poller.onBlind(keys::releaseAll);
    board.afterClosing(keys::closed);
    source = keys;
    return keys;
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

  /** Returns whether the last sample shows a change that is not believed yet. */
  boolean isUndecided() {
    return sampled != closed;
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
    int closedBefore = closed;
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
    if (source != null) {
      each(closedBefore & ~closed, source::released);
      each(closed & ~closedBefore, source::pressed);
      each(closed & closedBefore & contacts, source::stillDown);
    }
  }

  private static void each(int bits, IntConsumer action) {
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      action.accept(Integer.numberOfTrailingZeros(rest));
    }
  }
}
