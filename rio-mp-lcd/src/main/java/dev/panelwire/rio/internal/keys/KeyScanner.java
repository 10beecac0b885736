package dev.panelwire.rio.internal.keys;

import dev.panelwire.internal.press.KeypadLabels;
import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.internal.wire.BoardPins;
import java.time.Duration;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Scans and debounces the keypad. A key goes by its bit in the {@link KeyMatrix}. */
public final class KeyScanner {
  private static final Duration IDLE_PERIOD = Duration.ofMillis(4);

  /** Columns are read one to a task, so that motors and tones get the pins in between. */
  private static final Duration COLUMN_GAP = Duration.ofMillis(1);

  /** A look that comes this long after the last has waited for other work, such as an LCD frame. */
  private static final long LATE_NANOS = Duration.ofMillis(25).toNanos();

  /** How long such a look may keep the pins, to see a change through its debouncing. */
  private static final long CATCH_UP_NANOS = Duration.ofMillis(60).toNanos();

  private final BoardPins board;
  private final KeyMatrix matrix;
  private final Debouncer debouncer;

  private @Nullable IntConsumer onPress;
  private @Nullable IntConsumer onRelease;
  private boolean scanning;
  private int column;
  private int seen;
  private long lastLookAt;

  public KeyScanner(BoardPins board, KeyMatrix matrix, Duration debounce) {
    this.board = board;
    this.matrix = matrix;
    Poller poller = new Poller(board, "keypad", this::look);
    this.debouncer = new Debouncer(board, poller, this::readNow, debounce);
  }

  public int columns() {
    return matrix.columns();
  }

  public void onPress(IntConsumer listener) {
    watch(() -> onPress = listener);
  }

  public void onRelease(IntConsumer listener) {
    watch(() -> onRelease = listener);
  }

  /** Makes the key source. Only while the board is being opened. */
  public KeySource newSource(String labels) {
    return debouncer.newSource(
        KeypadLabels.meanings(labels), this::watch, () -> onPress != null || onRelease != null);
  }

  public void removeListeners() {
    board.lockedRun(
        () -> {
          onPress = null;
          onRelease = null;
          debouncer.stop();
        });
  }

  /** Returns the keys that are down: debounced if there is a listener, else read now. */
  public int pressed() {
    return debouncer.read();
  }

  private int readNow() {
    int first = matrix.readAll();
    if (first == 0) {
      return 0;
    }
    int second = matrix.readAll();
    return first & second & ~matrix.doubtful(first | second);
  }

  private void watch(Runnable register) {
    board.run(
        () -> {
          if (debouncer.start()) {
            scanning = true;
            column = 0;
            seen = 0;
            lastLookAt = board.clock().nanoTime();
          }
          register.run();
        });
  }

  /** When the pins are busy, a press would be over before its columns had each had a turn. */
  private Duration look() {
    long start = board.clock().nanoTime();
    Duration next = readColumn();
    if (start - lastLookAt > LATE_NANOS) {
      while ((column != 0 || debouncer.isUndecided())
          && board.clock().nanoTime() - start < CATCH_UP_NANOS) {
        board.clock().sleep(COLUMN_GAP);
        next = readColumn();
      }
    }
    lastLookAt = board.clock().nanoTime();
    return next;
  }

  private Duration readColumn() {
    if (!scanning && !matrix.anyDown()) {
      return IDLE_PERIOD;
    }
    scanning = true;
    seen |= matrix.read(column);
    if (++column == matrix.columns()) {
      int believed = seen & (debouncer.closed() | ~matrix.doubtful(seen));
      debouncer.sample(believed, i -> tell(onPress, i), i -> tell(onRelease, i));
      scanning = seen != 0 || debouncer.closed() != 0;
      column = 0;
      seen = 0;
    }
    return COLUMN_GAP;
  }

  private void tell(@Nullable IntConsumer listener, int index) {
    if (listener != null) {
      board.tell(() -> listener.accept(index));
    }
  }
}
