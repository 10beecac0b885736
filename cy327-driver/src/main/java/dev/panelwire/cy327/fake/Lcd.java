package dev.panelwire.cy327.fake;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;

/**
 * The panel: its pixels, and which character was written in each cell. Lines count from the top.
 *
 * <p>The chip knows only pixels; the cells are kept so that tests can read text. A cell forgets its
 * character once all eight of its lines have been erased, filled or loaded. {@link CellReader} adds
 * the characters that were drawn.
 */
final class Lcd {
  static final int CELL_HEIGHT = 8;

  private static final int NARROW = 6;
  private static final int WIDE = 8;

  /** A cell holds its character in the low half, and above it a bit for each overwritten line. */
  private static final int LINE_BITS = 16;

  /** Set in a cell whose character graphics have wholly erased or covered. */
  private static final int HIDDEN = 1 << (LINE_BITS + CELL_HEIGHT);

  private final int width;
  private final int height;
  private final int stride;
  private final boolean[] pixels;
  private final int[] cells;

  /** Whether graphics have set or cleared each pixel since a character was written there. */
  private final boolean[] painted;

  private final Area allPixels;
  private Area allCells;
  private int cellWidth = NARROW;
  private boolean drawn;

  Lcd(int width, int height) {
    this.width = width;
    this.height = height;
    stride = width / NARROW;
    pixels = new boolean[width * height];
    painted = new boolean[pixels.length];
    cells = new int[stride * (height / CELL_HEIGHT)];
    allPixels = new Area(0, 0, width - 1, height - 1);
    allCells = wholeCells();
    Arrays.fill(cells, ' ');
  }

  Area allPixels() {
    return allPixels;
  }

  Area allCells() {
    return allCells;
  }

  int cellWidth() {
    return cellWidth;
  }

  /** Turns the chip's y, which counts from the bottom, into a line, or a line into y. */
  int flip(int y) {
    return height - 1 - y;
  }

  /** Chooses 8x8 or 6x8 cells, and returns whether that is a change. */
  boolean setWideCells(boolean wide) {
    int before = cellWidth;
    cellWidth = wide ? WIDE : NARROW;
    allCells = wholeCells();
    return cellWidth != before;
  }

  private Area wholeCells() {
    return new Area(0, 0, width / cellWidth - 1, height / CELL_HEIGHT - 1);
  }

  boolean isBlank() {
    for (boolean dark : pixels) {
      if (dark) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether anything has been drawn since the last call. */
  boolean takeDrawn() {
    boolean was = drawn;
    drawn = false;
    return was;
  }

  Area pixelsOf(Area area) {
    return new Area(
        area.left() * cellWidth,
        area.top() * CELL_HEIGHT,
        (area.right() + 1) * cellWidth - 1,
        (area.bottom() + 1) * CELL_HEIGHT - 1);
  }

  /** Returns how many bytes of LCD memory hold some pixels; a byte is one line of a cell. */
  int bytesUnder(Area area) {
    Area on = area.within(allPixels);
    return on.isEmpty() ? 0 : (on.right() / cellWidth - on.left() / cellWidth + 1) * on.height();
  }

  /** Returns how many bytes of LCD memory hold some cells. */
  static int bytesOf(Area area) {
    return area.width() * area.height() * CELL_HEIGHT;
  }

  boolean get(int x, int line) {
    return pixels[line * width + x];
  }

  /** Sets a pixel, unless it is off the panel. */
  void set(int x, int line, boolean dark) {
    if (allPixels.contains(x, line)) {
      pixels[line * width + x] = dark;
      painted[line * width + x] = true;
      drawn = true;
      markIfHidden(line / CELL_HEIGHT, x / cellWidth);
    }
  }

  /** Sets those of the pixels that are on the panel, and returns how many. */
  int paint(Area area, boolean dark) {
    Area on = area.within(allPixels);
    if (on.isEmpty()) {
      return 0;
    }
    for (int line = on.top(); line <= on.bottom(); line++) {
      Arrays.fill(pixels, line * width + on.left(), line * width + on.right() + 1, dark);
      Arrays.fill(painted, line * width + on.left(), line * width + on.right() + 1, true);
    }
    drawn = true;
    for (int row = on.top() / CELL_HEIGHT; row <= on.bottom() / CELL_HEIGHT; row++) {
      for (int column = on.left() / cellWidth; column <= on.right() / cellWidth; column++) {
        markIfHidden(row, column);
      }
    }
    return on.width() * on.height();
  }

  private void markIfHidden(int row, int column) {
    if (allCells.contains(column, row)
        && written(row, column) != ' '
        && (isPaintedOver(row, column)
            || Glyphs.isHidden(written(row, column), dots(row, column), cellWidth))) {
      cells[row * stride + column] |= HIDDEN;
    }
  }

  private boolean isPaintedOver(int row, int column) {
    int corner = row * CELL_HEIGHT * width + column * cellWidth;
    for (int i = 0; i < CELL_HEIGHT * cellWidth; i++) {
      if (!painted[corner + i / cellWidth * width + i % cellWidth]) {
        return false;
      }
    }
    return true;
  }

  /** Returns the character that the chip wrote in a cell, or a space if it is hidden. */
  char written(int row, int column) {
    int cell = cells[row * stride + column];
    return (cell & HIDDEN) == 0 ? (char) cell : ' ';
  }

  /** Returns the pixels of a cell: (x, y) is bit {@code y * cellWidth + x}. */
  long dots(int row, int column) {
    int corner = row * CELL_HEIGHT * width + column * cellWidth;
    long dots = 0;
    for (int y = 0; y < CELL_HEIGHT; y++) {
      for (int x = 0; x < cellWidth; x++) {
        dots |= (pixels[corner + y * width + x] ? 1L : 0L) << (y * cellWidth + x);
      }
    }
    return dots;
  }

  /** Sets pixels, and wipes out the text under them. */
  void fill(Area area, boolean dark) {
    paint(area, dark);
    Area on = area.within(allPixels);
    int first = (on.left() + cellWidth - 1) / cellWidth;
    int end = (on.right() + 1) / cellWidth;
    for (int line = on.top(); line <= on.bottom(); line++) {
      for (int column = first; column < end; column++) {
        overwritten(line, column);
      }
    }
  }

  /** Loads one line of a cell; the highest bit in use is leftmost. */
  void load(int line, int column, int bits) {
    for (int x = 0; x < cellWidth; x++) {
      set(column * cellWidth + x, line, ((bits >> (cellWidth - 1 - x)) & 1) != 0);
    }
    overwritten(line, column);
  }

  private void overwritten(int line, int column) {
    if (allCells.contains(column, line / CELL_HEIGHT)) {
      int index = line / CELL_HEIGHT * stride + column;
      int cell = cells[index] | (1 << (LINE_BITS + line % CELL_HEIGHT));
      cells[index] = ((cell >> LINE_BITS) & 0xFF) == 0xFF ? ' ' : cell;
    }
  }

  void clear() {
    Arrays.fill(pixels, false);
    Arrays.fill(cells, ' ');
  }

  /** Writes a character in a cell that is on the panel. */
  void put(int row, int column, int code) {
    boolean[] glyph = Glyphs.pixels(code, cellWidth);
    int corner = row * CELL_HEIGHT * width + column * cellWidth;
    for (int y = 0; y < CELL_HEIGHT; y++) {
      System.arraycopy(glyph, y * cellWidth, pixels, corner + y * width, cellWidth);
      Arrays.fill(painted, corner + y * width, corner + y * width + cellWidth, false);
    }
    cells[row * stride + column] = Glyphs.symbol(code);
    drawn = true;
  }

  /** Moves cells that are on the panel up a row, and blanks the last row. */
  void scrollUp(Area area) {
    for (int row = area.top(); row < area.bottom(); row++) {
      copy(row + 1, area.left(), row, area.left(), area.width());
    }
    for (int column = area.left(); column <= area.right(); column++) {
      put(area.bottom(), column, ' ');
    }
  }

  /** Moves cells that are on the panel left a column, and blanks the last column. */
  void slideLeft(Area area) {
    for (int row = area.top(); row <= area.bottom(); row++) {
      copy(row, area.left() + 1, row, area.left(), area.width() - 1);
      put(row, area.right(), ' ');
    }
  }

  private void copy(int fromRow, int fromColumn, int toRow, int toColumn, int count) {
    System.arraycopy(cells, fromRow * stride + fromColumn, cells, toRow * stride + toColumn, count);
    int from = fromRow * CELL_HEIGHT * width + fromColumn * cellWidth;
    int to = toRow * CELL_HEIGHT * width + toColumn * cellWidth;
    for (int y = 0; y < CELL_HEIGHT; y++) {
      System.arraycopy(pixels, from + y * width, pixels, to + y * width, count * cellWidth);
      System.arraycopy(painted, from + y * width, painted, to + y * width, count * cellWidth);
    }
  }

  List<String> textRows() {
    return new CellReader(this).rows();
  }

  /** Returns the characters that the chip wrote, hidden or not. */
  List<String> writtenRows() {
    return rowsOf(allCells, (column, row) -> cells[row * stride + column]);
  }

  List<String> pixelRows() {
    return rowsOf(allPixels, (x, line) -> get(x, line) ? '#' : '.');
  }

  private static List<String> rowsOf(Area area, IntBinaryOperator characterAt) {
    List<String> rows = new ArrayList<>();
    char[] row = new char[area.width()];
    for (int y = 0; y < area.height(); y++) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (char) characterAt.applyAsInt(x, y);
      }
      rows.add(new String(row));
    }
    return List.copyOf(rows);
  }
}
