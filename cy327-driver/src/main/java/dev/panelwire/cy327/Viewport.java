package dev.panelwire.cy327;

import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.internal.check.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of the chip's built-in viewports. {@code Viewport.of(Span.FIRST_QUARTER, 1, 6)} and {@code
 * Viewport.of(0xC6)} are the same one.
 */
public final class Viewport {
  /** Viewport 0: the whole panel, with no frame. */
  public static final Viewport SCREEN = of(0);

  private static final int HALF_ROWS = 8;
  private static final int[] KEY_COLUMNS = {1, 8, 14, 21, 27, 34};
  private static final int KEY_WIDTH = 5;

  /** Top and bottom row for each value of the low four bits, in classes 1 to 3. */
  private static final int[][] VERTICAL = {
    {0, 7}, {1, 1}, {1, 2}, {1, 3}, {1, 4}, {1, 5}, {1, 6}, {3, 3},
    {5, 5}, {3, 5}, {3, 4}, {7, 7}, {6, 6}, {5, 6}, {4, 6}, {3, 6}
  };

  /** The columns that a viewport can span. Those of the thirds are assumed. */
  public enum Span {
    /** Columns 1 to 38; any rows. */
    FULL_WIDTH(0x00, 1, 38),
    /** Columns 11 to 28; from row 1 to any row. */
    CENTRE_HALF(0x00, 11, 28),
    /** Columns 1 to 18: 4xh. */
    LEFT_HALF(0x40, 1, 18),
    /** Columns 21 to 38: 5xh. */
    RIGHT_HALF(0x50, 21, 38),
    /** Columns 1 to 28: 6xh. */
    LEFT_THREE_QUARTERS(0x60, 1, 28),
    /** Columns 11 to 38: 7xh. */
    RIGHT_THREE_QUARTERS(0x70, 11, 38),
    /** 8xh. */
    LEFT_THIRD(0x80, 1, 11),
    /** 9xh. */
    MIDDLE_THIRD(0x90, 14, 25),
    /** Axh. */
    RIGHT_THIRD(0xA0, 28, 38),
    /** Bxh. */
    TWO_THIRDS(0xB0, 14, 38),
    /** Columns 1 to 8: Cxh. */
    FIRST_QUARTER(0xC0, 1, 8),
    /** Columns 11 to 18: Dxh. */
    SECOND_QUARTER(0xD0, 11, 18),
    /** Columns 21 to 28: Exh. */
    THIRD_QUARTER(0xE0, 21, 28),
    /** Columns 31 to 38: Fxh. */
    FOURTH_QUARTER(0xF0, 31, 38);

    private final int code;
    private final int left;
    private final int right;

    Span(int code, int left, int right) {
      this.code = code;
      this.left = left;
      this.right = right;
    }

    private Cells cells(int top, int bottom) {
      return new Cells(left, top, right, bottom);
    }
  }

  private final int number;
  private final boolean lower;

  private Viewport(int number, boolean lower) {
    this.number = new Cy327Command.Viewport(number).number();
    this.lower = lower;
  }

  /** Returns the viewport with the manual's number, 0 to 255. */
  public static Viewport of(int number) {
    return new Viewport(number, false);
  }

  /**
   * Returns the viewport with the given columns and rows.
   *
   * @throws IllegalArgumentException if the chip has none; the message lists the rows it has
   */
  public static Viewport of(Span span, int topRow, int bottomRow) {
    if (span == Span.FULL_WIDTH) {
      Checks.range("top row", topRow, 0, 6);
      return of(Checks.range("bottom row", bottomRow, topRow + 1, 7) * 8 + topRow);
    }
    if (span == Span.CENTRE_HALF) {
      Checks.range("top row", topRow, 1, 1);
      return of(Checks.range("bottom row", bottomRow, 1, 7) * 9);
    }
    StringBuilder choices = new StringBuilder();
    for (int code = 0; code < VERTICAL.length; code++) {
      if (VERTICAL[code][0] == topRow && VERTICAL[code][1] == bottomRow) {
        return of(span.code + code);
      }
      choices.append(VERTICAL[code][0]).append('-').append(VERTICAL[code][1]).append(", ");
    }
    throw new IllegalArgumentException(
        "rows must be one of " + choices + "but were " + topRow + "-" + bottomRow);
  }

  /** Returns the label window of a soft key, 1 to 6. */
  public static Viewport key(int key) {
    return of(Checks.range("soft key", key, 1, 6));
  }

  /** Returns the same viewport eight rows down, on a 128-pixel panel. */
  public Viewport inLowerHalf() {
    return new Viewport(number, true);
  }

  /** Returns the manual's number for it. */
  public int number() {
    return number;
  }

  boolean isLower() {
    return lower;
  }

  /** Returns whether the manual's text leaves its place open, so that the chip should be asked. */
  boolean isAssumed() {
    return isKey() || (number >= 0x80 && number < 0xC0);
  }

  boolean isCentred() {
    return number > 0 && number < 0x40 && number >> 3 == (number & 7);
  }

  private boolean isKey() {
    return number >= 1 && number <= KEY_COLUMNS.length;
  }

  /** Returns its cells, or throws if they are not all on the panel. */
  Cells cellsOn(Panel panel) {
    Cells cells = cells(panel);
    if (!panel.holds(cells)) {
      throw new IllegalArgumentException(this + " (" + cells + ") is not on " + panel);
    }
    return cells;
  }

  Cells cells(Panel panel) {
    if (number == 0) {
      int top = lower ? HALF_ROWS : 0;
      return new Cells(0, top, panel.columns() - 1, Math.max(top, panel.rows() - 1));
    }
    return lower
        ? upperCells(1).down(HALF_ROWS)
        : upperCells(panel.height() > HALF_ROWS * Panel.CELL_HEIGHT ? 2 : 1);
  }

  private Cells upperCells(int centredScale) {
    if (isKey()) {
      int left = KEY_COLUMNS[number - 1];
      return new Cells(left, 7, left + KEY_WIDTH - 1, 7);
    }
    if (isCentred()) {
      return Span.CENTRE_HALF.cells(1, centredScale * (number >> 3));
    }
    for (Span span : Span.values()) {
      if (number >= 0x40 && span.code == (number & 0xF0)) {
        return span.cells(VERTICAL[number & 15][0], VERTICAL[number & 15][1]);
      }
    }
    return Span.FULL_WIDTH.cells(number & 7, number >> 3);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Viewport that && number == that.number && lower == that.lower;
  }

  @Override
  public int hashCode() {
    return Objects.hash(number, lower);
  }

  @Override
  public String toString() {
    return String.format("viewport %02Xh%s", number, lower ? " in the lower half" : "");
  }
}
