package dev.panelwire.cy327.internal.state;

import static dev.panelwire.driver.Planner.BLANK;
import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.Bitmap;
import java.util.Arrays;

/**
 * A panel's content, wanted or known: a character in each cell, and over it the pixels that
 * graphics have set or cleared since. Pixel rows count from the top.
 *
 * <p>The chip's font is not known, so neither are a character's pixels. Frames and bars are where
 * we assume them: good enough to draw again, but their cells are {@link #inexact} for updates.
 */
public final class Picture {
  public static final byte UNTOUCHED = 0;
  public static final byte DARK = 1;
  public static final byte LIGHT = 2;

  /** Added to a logic sample to give the code of the cells that show it. */
  public static final int WAVE = 0x100;

  private final Panel panel;
  private final int[][] codes;
  private final int[][] labels;
  private final byte[][] ink;
  private final boolean[][] inked;
  private final boolean[][] inexact;

  public Picture(Panel panel) {
    this.panel = panel;
    // One more each way, for the pixels beyond the last whole cell.
    codes = new int[panel.rows() + 1][panel.columns() + 1];
    labels = new int[codes.length][codes[0].length];
    inked = new boolean[codes.length][codes[0].length];
    inexact = new boolean[codes.length][codes[0].length];
    ink = new byte[codes.length * Panel.CELL_HEIGHT][codes[0].length * panel.cellWidth()];
    Arrays.stream(codes).forEach(row -> Arrays.fill(row, BLANK));
  }

  /** Returns a picture with the same content. */
  public Picture copy() {
    Picture copy = new Picture(panel);
    copy.copyFrom(this, new Cells(0, 0, panel.columns(), panel.rows()));
    return copy;
  }

  public Panel panel() {
    return panel;
  }

  /** Makes every cell unknown. */
  public void forget() {
    for (int row = 0; row < codes.length; row++) {
      for (int column = 0; column < codes[0].length; column++) {
        put(row, column, UNKNOWN);
        inexact[row][column] = true;
      }
    }
  }

  /** Returns whether this picture has in a cell all that the other has, and nothing else. */
  public boolean matches(Picture other, int row, int column) {
    if (codes[row][column] != other.codes[row][column]
        || (inexact[row][column] && !other.inexact[row][column])) {
      return false;
    }
    int left = column * panel.cellWidth();
    int right = left + panel.cellWidth();
    for (int y = row * Panel.CELL_HEIGHT; y < (row + 1) * Panel.CELL_HEIGHT; y++) {
      if (!Arrays.equals(ink[y], left, right, other.ink[y], left, right)) {
        return false;
      }
    }
    return true;
  }

  /** Gives some cells the content that they have in another picture of the same panel. */
  public void copyFrom(Picture other, Cells cells) {
    for (int row = cells.top(); row <= cells.bottom(); row++) {
      for (int column = cells.left(); column <= cells.right(); column++) {
        copy(other, row, column, row, column);
      }
    }
  }

  /** Replaces some cells with dots, from their top left. */
  public void putDots(Cells cells, Bitmap dots) {
    blank(cells);
    for (int y = 0; y < dots.height(); y++) {
      for (int x = 0; x < dots.width(); x++) {
        pixel(
            cells.left() * panel.cellWidth() + x,
            cells.top() * Panel.CELL_HEIGHT + y,
            dots.isOn(x, y));
      }
    }
  }

  /** Returns the character under any graphics, or UNKNOWN. */
  public int code(int row, int column) {
    return codes[row][column];
  }

  /** Returns the character that was last drawn as dots in a cell, or 0. It moves with the cell. */
  public int label(int row, int column) {
    return labels[row][column];
  }

  public void label(int row, int column, int codePoint) {
    labels[row][column] = codePoint;
  }

  /** Returns the character that is all a cell shows, or UNKNOWN. */
  public int text(int row, int column) {
    return inked[row][column] || inexact[row][column] ? UNKNOWN : codes[row][column];
  }

  /** Returns whether the chip surely agrees about a cell. */
  public boolean isExact(int row, int column) {
    return !inexact[row][column];
  }

  public boolean mayHoldText(int row, int column) {
    return codes[row][column] != BLANK || inexact[row][column];
  }

  /** Returns whether a cell has neither a character nor a dark dot. */
  public boolean isBlank(int row, int column) {
    int dark = 0;
    for (int y = 0; y < Panel.CELL_HEIGHT && inked[row][column]; y++) {
      dark |= darkDots(row * Panel.CELL_HEIGHT + y, column);
    }
    return codes[row][column] == BLANK && dark == 0;
  }

  /** Returns whether no character shows through anywhere in a cell. */
  public boolean isAllDots(int row, int column) {
    for (int y = row * Panel.CELL_HEIGHT; y < (row + 1) * Panel.CELL_HEIGHT; y++) {
      if (characterDots(y, column) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether dots alone can make a cell with a character what it is in another picture. */
  public boolean canBecome(Picture other, int row, int column) {
    for (int y = row * Panel.CELL_HEIGHT; y < (row + 1) * Panel.CELL_HEIGHT; y++) {
      if ((other.characterDots(y, column) & ~characterDots(y, column)) != 0) {
        return false;
      }
    }
    return codes[row][column] == other.codes[row][column] && !inexact[row][column];
  }

  /** Returns the dots that graphics have darkened in one pixel row of a cell, as G spells them. */
  public int darkDots(int y, int column) {
    return inked[y / Panel.CELL_HEIGHT][column] ? dotsWith(DARK, y, column) : 0;
  }

  /** Returns the dots through which a character shows, in the same way. */
  public int characterDots(int y, int column) {
    return codes[y / Panel.CELL_HEIGHT][column] == BLANK ? 0 : dotsWith(UNTOUCHED, y, column);
  }

  private int dotsWith(byte kind, int y, int column) {
    int bits = 0;
    for (int x = column * panel.cellWidth(); x < (column + 1) * panel.cellWidth(); x++) {
      bits = bits << 1 | (ink[y][x] == kind ? 1 : 0);
    }
    return bits;
  }

  public byte ink(int x, int y) {
    return ink[y][x];
  }

  /**
   * Returns whether an outline, in the chip's coordinates, is already all dark or surely all clear,
   * so that drawing or erasing it would change nothing.
   */
  public boolean showsOutline(Rect box, boolean dark) {
    int top = panel.height() - 1 - box.top();
    int bottom = panel.height() - 1 - box.bottom();
    for (int x = box.left(); x <= box.right(); x++) {
      if (!shows(x, top, dark) || !shows(x, bottom, dark)) {
        return false;
      }
    }
    for (int y = top; y <= bottom; y++) {
      if (!shows(box.left(), y, dark) || !shows(box.right(), y, dark)) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether graphics have darkened any pixel of an area, in the chip's coordinates. */
  public boolean hasDots(Rect area) {
    for (int y = area.bottom(); y <= area.top(); y++) {
      for (int x = area.left(); x <= area.right(); x++) {
        if (ink[panel.height() - 1 - y][x] == DARK) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean shows(int x, int y, boolean dark) {
    if (x < 0 || x >= panel.width() || y < 0 || y >= panel.height()) {
      return true;
    }
    return dark ? ink[y][x] == DARK : text(y / Panel.CELL_HEIGHT, x / panel.cellWidth()) == BLANK;
  }

  public void put(int row, int column, int code) {
    if (row < codes.length && column < codes[0].length) {
      codes[row][column] = code;
      labels[row][column] = 0;
      inexact[row][column] = false;
      if (inked[row][column]) {
        inked[row][column] = false;
        int left = column * panel.cellWidth();
        for (int y = row * Panel.CELL_HEIGHT; y < (row + 1) * Panel.CELL_HEIGHT; y++) {
          Arrays.fill(ink[y], left, left + panel.cellWidth(), UNTOUCHED);
        }
      }
    }
  }

  public void blank(Cells cells) {
    for (int row = cells.top(); row <= cells.bottom(); row++) {
      for (int column = cells.left(); column <= cells.right(); column++) {
        put(row, column, BLANK);
      }
    }
  }

  /** Notes that the cells may show something else as well. */
  public void doubt(Cells cells) {
    for (int row = Math.max(0, cells.top()); row <= Math.min(cells.bottom(), panel.rows()); row++) {
      int to = Math.min(cells.right(), panel.columns()) + 1;
      Arrays.fill(inexact[row], Math.min(to, Math.max(0, cells.left())), to, true);
    }
  }

  public void pixel(int x, int y, boolean dark) {
    if (x >= 0 && x < panel.width() && y >= 0 && y < panel.height()) {
      int row = y / Panel.CELL_HEIGHT;
      int column = x / panel.cellWidth();
      boolean matters = dark || codes[row][column] != BLANK;
      ink[y][x] = dark ? DARK : matters ? LIGHT : UNTOUCHED;
      inked[row][column] |= matters;
    }
  }

  /** Sets or clears a rectangle of pixels, edges included. Cells that it covers lose their text. */
  public void fill(int left, int top, int right, int bottom, boolean dark) {
    int width = panel.cellWidth();
    blank(
        new Cells(
            (left + width - 1) / width,
            (top + Panel.CELL_HEIGHT - 1) / Panel.CELL_HEIGHT,
            (right + 1) / width - 1,
            (bottom + 1) / Panel.CELL_HEIGHT - 1));
    paint(left, top, right, bottom, dark);
  }

  /** Sets or clears a rectangle of pixels over whatever text is there. */
  public void paint(int left, int top, int right, int bottom, boolean dark) {
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        pixel(x, y, dark);
      }
    }
  }

  /** Moves the cells up a row or left a column, and blanks what is freed. */
  public void shift(Cells cells, int rows, int columns) {
    for (int row = cells.top(); row <= cells.bottom(); row++) {
      for (int column = cells.left(); column <= cells.right(); column++) {
        if (cells.contains(row + rows, column + columns)) {
          copy(this, row + rows, column + columns, row, column);
        } else {
          put(row, column, BLANK);
        }
      }
    }
  }

  private void copy(Picture source, int fromRow, int fromColumn, int row, int column) {
    put(row, column, source.codes[fromRow][fromColumn]);
    labels[row][column] = source.labels[fromRow][fromColumn];
    inexact[row][column] = source.inexact[fromRow][fromColumn];
    inked[row][column] = source.inked[fromRow][fromColumn];
    int width = panel.cellWidth();
    for (int y = 0; y < Panel.CELL_HEIGHT && inked[row][column]; y++) {
      byte[] from = source.ink[fromRow * Panel.CELL_HEIGHT + y];
      System.arraycopy(
          from, fromColumn * width, ink[row * Panel.CELL_HEIGHT + y], column * width, width);
    }
  }
}
