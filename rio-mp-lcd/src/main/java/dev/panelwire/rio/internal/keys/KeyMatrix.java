package dev.panelwire.rio.internal.keys;

import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.function.IntConsumer;

/**
 * The keypad's rails. Hold the pins' lock. Key {@code row * columns + column} has that bit.
 *
 * <p>A column is either low or not driven, never high, so no two keys can short two outputs. It is
 * released without a pull-up: on an AVR that would leave it high for an instant when next driven.
 */
public final class KeyMatrix {
  /** For a row to rise through its pull-up. */
  private static final Duration SETTLE = Duration.ofNanos(20_000);

  private final Pins pins;
  private final int[] rows;
  private final int[] columns;

  /** The columns that are surely driven, and those that may be after a failure. */
  private int driven;

  private int maybeDriven;

  public KeyMatrix(Pins pins, int[] rows, int[] columns) {
    this.pins = pins;
    this.rows = rows;
    this.columns = columns;
  }

  int columns() {
    return columns.length;
  }

  public void setUp() {
    maybeDriven = (1 << columns.length) - 1;
    release();
    for (int row : rows) {
      pins.mode(row, Pins.Mode.INPUT_PULL_UP);
    }
    // A column's first level is unknown, so each is first driven alone.
    for (int column = 0; column < columns.length; column++) {
      drive(1 << column);
    }
    release();
  }

  public void release() {
    drive(0);
  }

  /** Returns whether a key may be down. While none is, asking again sends nothing. */
  boolean anyDown() {
    drive((1 << columns.length) - 1);
    return Integer.bitCount(pins.latest(rows)) < rows.length;
  }

  /** Returns the keys that seem to be down in one column. */
  int read(int column) {
    drive(1 << column);
    pins.pause(SETTLE);
    int levels = pins.readAll(rows);
    int keys = 0;
    for (int row = 0; row < rows.length; row++) {
      keys |= (~levels >> row & 1) << (row * columns.length + column);
    }
    return keys;
  }

  int readAll() {
    int keys = 0;
    for (int column = 0; column < columns.length; column++) {
      keys |= read(column);
    }
    return keys;
  }

  /**
   * Returns the keys that may be ghosts: those of two rows that are joined through a column and
   * span more than one. Three corners are enough, as a key may close in the middle of a scan.
   */
  int doubtful(int keys) {
    int width = columns.length;
    int doubtful = 0;
    for (int a = 0; a < rows.length; a++) {
      for (int b = 0; b < a; b++) {
        int first = keys >> (a * width) & ((1 << width) - 1);
        int second = keys >> (b * width) & ((1 << width) - 1);
        if ((first & second) != 0 && Integer.bitCount(first | second) > 1) {
          doubtful |= first << (a * width) | second << (b * width);
        }
      }
    }
    return doubtful;
  }

  private void drive(int wanted) {
    int toRelease = maybeDriven & ~wanted;
    int toDrive = wanted & ~driven;
    if (toRelease == 0 && toDrive == 0) {
      return;
    }
    driven &= wanted;
    maybeDriven |= wanted;
    pins.batch(
        () -> {
          each(toRelease, pin -> pins.mode(pin, Pins.Mode.INPUT));
          each(toDrive, pin -> pins.output(pin, false));
        });
    driven = wanted;
    maybeDriven = wanted;
  }

  private void each(int bits, IntConsumer action) {
    for (int rest = bits; rest != 0; rest &= rest - 1) {
      action.accept(columns[Integer.numberOfTrailingZeros(rest)]);
    }
  }
}
