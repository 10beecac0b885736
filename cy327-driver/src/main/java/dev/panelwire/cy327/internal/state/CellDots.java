package dev.panelwire.cy327.internal.state;

import dev.panelwire.Bitmap;

/** The dots of one cell, as a {@code long}: the dot at (x, y) is bit {@code 8 * y + x}. */
public final class CellDots {
  private static final int MAX_WIDTH = 8;

  private CellDots() {}

  /** Collects the dots of a cell that is {@code width} dots wide. */
  public static long of(int width, Bitmap.Dots dots) {
    long bits = 0;
    for (int y = 0; y < Panel.CELL_HEIGHT; y++) {
      for (int x = 0; x < width; x++) {
        bits |= dots.isOn(x, y) ? bit(x, y) : 0;
      }
    }
    return bits;
  }

  /** Cuts a cell out of a bitmap, beyond whose edges all dots are off. */
  public static long cut(Bitmap bitmap, int width, int row, int column) {
    int left = column * width;
    int top = row * Panel.CELL_HEIGHT;
    if (left >= bitmap.width() || top >= bitmap.height()) {
      return 0;
    }
    return of(
        width,
        (x, y) ->
            left + x < bitmap.width()
                && top + y < bitmap.height()
                && bitmap.isOn(left + x, top + y));
  }

  /** Returns the dots of a picture's cell that have the given ink. */
  public static long inked(Picture picture, int row, int column, byte ink) {
    int width = picture.panel().cellWidth();
    return of(width, (x, y) -> picture.ink(column * width + x, row * Panel.CELL_HEIGHT + y) == ink);
  }

  /** Returns every dot of a cell that is {@code width} dots wide. */
  public static long all(int width) {
    return ((1L << width) - 1) * 0x0101010101010101L;
  }

  /** Returns whether a dot is on; those outside the widest cell are not. */
  public static boolean isOn(long dots, int x, int y) {
    return x >= 0 && x < MAX_WIDTH && (dots & bit(x, y)) != 0;
  }

  /** Darkens or clears the given dots of a picture's cell. */
  public static void paint(Picture picture, int row, int column, long dots, boolean dark) {
    int width = picture.panel().cellWidth();
    for (long rest = dots & all(width); rest != 0; rest &= rest - 1) {
      int bit = Long.numberOfTrailingZeros(rest);
      picture.pixel(
          column * width + bit % MAX_WIDTH, row * Panel.CELL_HEIGHT + bit / MAX_WIDTH, dark);
    }
  }

  private static long bit(int x, int y) {
    return 1L << (y * MAX_WIDTH + x);
  }
}
