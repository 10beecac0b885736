package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.protocol.Cy327Command;

/** A built-in viewport, by its number and its half of the panel, and the cells that it has. */
public record ViewportId(int number, boolean isLower) {
  public static final ViewportId SCREEN = of(0);

  private static final int HALF_ROWS = 8;
  private static final int[] KEY_COLUMNS = {1, 8, 14, 21, 27, 34};
  private static final int KEY_WIDTH = 5;

  /** Left and right column for the high four bits from 4 to Fh. Those of 8 to Bh are assumed. */
  private static final int[][] HORIZONTAL = {
    {1, 18}, {21, 38}, {1, 28}, {11, 38}, {1, 11}, {14, 25}, {28, 38}, {14, 38}, {1, 8}, {11, 18},
    {21, 28}, {31, 38}
  };

  /** Top and bottom row for each value of the low four bits, in classes 1 to 3. */
  private static final int[][] VERTICAL = {
    {0, 7}, {1, 1}, {1, 2}, {1, 3}, {1, 4}, {1, 5}, {1, 6}, {3, 3},
    {5, 5}, {3, 5}, {3, 4}, {7, 7}, {6, 6}, {5, 6}, {4, 6}, {3, 6}
  };

  /** Returns the one in the upper half, or throws if the chip has none with that number. */
  public static ViewportId of(int number) {
    return new ViewportId(new Cy327Command.Viewport(number).number(), false);
  }

  public ViewportId inLowerHalf() {
    return new ViewportId(number, true);
  }

  /** Returns the low four bits that give these rows, or throws with the rows that there are. */
  public static int rowsCode(int topRow, int bottomRow) {
    StringBuilder choices = new StringBuilder();
    for (int code = 0; code < VERTICAL.length; code++) {
      if (VERTICAL[code][0] == topRow && VERTICAL[code][1] == bottomRow) {
        return code;
      }
      choices.append(VERTICAL[code][0]).append('-').append(VERTICAL[code][1]).append(", ");
    }
    throw new IllegalArgumentException(
        "rows must be one of " + choices + "but were " + topRow + "-" + bottomRow);
  }

  /** Returns whether the manual's text leaves its place open, so that the chip should be asked. */
  public boolean isAssumed() {
    return isKey() || (number >= 0x80 && number < 0xC0);
  }

  public boolean isCentred() {
    return number > 0 && number < 0x40 && number >> 3 == (number & 7);
  }

  private boolean isKey() {
    return number >= 1 && number <= KEY_COLUMNS.length;
  }

  /** Returns its cells, or throws if they are not all on the panel. */
  public Cells cellsOn(Panel panel) {
    Cells cells = cells(panel);
    if (!panel.holds(cells)) {
      throw new IllegalArgumentException(this + " (" + cells + ") is not on " + panel);
    }
    return cells;
  }

  public Cells cells(Panel panel) {
    if (number == 0) {
      int top = isLower ? HALF_ROWS : 0;
      return new Cells(0, top, panel.columns() - 1, Math.max(top, panel.rows() - 1));
    }
    return isLower
        ? upperCells(1).down(HALF_ROWS)
        : upperCells(panel.height() > HALF_ROWS * Panel.CELL_HEIGHT ? 2 : 1);
  }

  private Cells upperCells(int centredScale) {
    if (isKey()) {
      int left = KEY_COLUMNS[number - 1];
      return new Cells(left, 7, left + KEY_WIDTH - 1, 7);
    }
    if (isCentred()) {
      return new Cells(11, 1, 28, centredScale * (number >> 3));
    }
    if (number < 0x40) {
      return new Cells(1, number & 7, 38, number >> 3);
    }
    int[] columns = HORIZONTAL[(number >> 4) - 4];
    int[] rows = VERTICAL[number & 15];
    return new Cells(columns[0], rows[0], columns[1], rows[1]);
  }

  @Override
  public String toString() {
    return String.format("viewport %02Xh%s", number, isLower ? " in the lower half" : "");
  }
}
