package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import java.util.Arrays;

/**
 * The dots that lie over a page's characters. Each is dark, clear, or not drawn, in which case the
 * character under it shows. Coordinates are the whole page's, and must be inside it.
 */
final class DotLayer {
  private static final byte NOT_DRAWN = 0;
  private static final byte DARK = 1;
  private static final byte CLEAR = 2;

  final int cellWidth;
  final int cellHeight;
  private final int width;
  private final int height;

  /** Row after row. Empty until a dot is drawn, so that a page of text pays nothing for it. */
  private byte[] dots = {};

  DotLayer(Size cells, int cellWidth, int cellHeight) {
    this.cellWidth = cellWidth;
    this.cellHeight = cellHeight;
    this.width = cells.columns() * cellWidth;
    this.height = cells.rows() * cellHeight;
  }

  boolean isUnused() {
    return dots.length == 0;
  }

  /** Draws the dots of row y from {@code left} up to, but without, {@code right}. */
  void draw(int left, int right, int y, boolean dark) {
    if (isUnused()) {
      dots = new byte[width * height];
    }
    Arrays.fill(dots, y * width + left, y * width + right, dark ? DARK : CLEAR);
  }

  boolean isDrawn(int x, int y) {
    return !isUnused() && dots[y * width + x] != NOT_DRAWN;
  }

  boolean isDark(int x, int y) {
    return !isUnused() && dots[y * width + x] == DARK;
  }

  /** Takes all dots off some cells of a row. */
  void uncover(int row, int column, int count) {
    for (int y = row * cellHeight; !isUnused() && y < (row + 1) * cellHeight; y++) {
      int first = y * width + column * cellWidth;
      Arrays.fill(dots, first, first + count * cellWidth, NOT_DRAWN);
    }
  }

  /** Returns whether every dot of some cells of a row is drawn. */
  boolean covers(int row, int column, int count) {
    for (int y = row * cellHeight; y < (row + 1) * cellHeight; y++) {
      for (int x = column * cellWidth; x < (column + count) * cellWidth; x++) {
        if (!isDrawn(x, y)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns a copy. It leaves out the clear dots of blank cells, which hide nothing. */
  Surface.Dots snapshot(String[][] cells) {
    return new Surface.Dots(
        Bitmap.of(width, height, this::isDark),
        Bitmap.of(
            width,
            height,
            (x, y) ->
                dots[y * width + x] == CLEAR
                    && !cells[y / cellHeight][x / cellWidth].equals(Splitter.BLANK)));
  }
}
