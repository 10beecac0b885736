package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.FontSize;
import dev.panelwire.internal.check.Checks;

/** The LCD's size in pixels, and the width of a character cell on it. */
public record Panel(int width, int height, int cellWidth) {
  public static final Panel STANDARD = new Panel(240, 64, 6);
  public static final int CELL_HEIGHT = 8;

  public Panel {
    Checks.range("panel width", width, 8, 256);
    Checks.range("panel height", height, 8, 128);
  }

  public Panel withFont(FontSize font) {
    return new Panel(width, height, font == FontSize.SIX_BY_EIGHT ? 6 : 8);
  }

  public int columns() {
    return width / cellWidth;
  }

  public int rows() {
    return height / CELL_HEIGHT;
  }

  public Cells all() {
    return new Cells(0, 0, columns() - 1, rows() - 1);
  }

  public boolean holds(Cells cells) {
    return cells.right() < columns() && cells.bottom() < rows();
  }

  public boolean holds(Rect rect) {
    return rect.right() < width && rect.top() < height;
  }

  /** Where we assume a window's frame to be; the manual's figures of it are lost. */
  public Rect frameOf(Cells cells) {
    return clamp(unclampedFrameOf(cells));
  }

  /** Returns the outermost pixels inside a window's frame. */
  public Rect insideFrameOf(Cells cells) {
    Rect f = unclampedFrameOf(cells);
    return clamp(new Rect(f.left() + 1, f.top() - 1, f.right() - 1, f.bottom() + 1));
  }

  /** Returns the outermost pixels of some cells. */
  public Rect pixelsOf(Cells cells) {
    return new Rect(
        cells.left() * cellWidth,
        height - 1 - cells.top() * CELL_HEIGHT,
        (cells.right() + 1) * cellWidth - 1,
        height - (cells.bottom() + 1) * CELL_HEIGHT);
  }

  /** Returns its outermost pixels. */
  public Rect edges() {
    return new Rect(0, height - 1, width - 1, 0);
  }

  private Rect clamp(Rect rect) {
    return new Rect(
        Math.max(0, rect.left()),
        Math.min(height - 1, rect.top()),
        Math.min(width - 1, rect.right()),
        Math.max(0, rect.bottom()));
  }

  public boolean hasRoomForFrameOf(Cells cells) {
    return frameOf(cells).equals(unclampedFrameOf(cells));
  }

  public Rect unclampedFrameOf(Cells cells) {
    return new Rect(
        cells.left() * cellWidth - 2,
        height + 1 - cells.top() * CELL_HEIGHT,
        (cells.right() + 1) * cellWidth,
        height - 1 - (cells.bottom() + 1) * CELL_HEIGHT);
  }

  /** Returns the cells that the inside of a box reaches into. */
  public Cells cellsInside(Rect rect) {
    return new Cells(
        (rect.left() + 2) / cellWidth,
        (height + 1 - rect.top()) / CELL_HEIGHT,
        (rect.right() - 1) / cellWidth,
        (height - 2 - rect.bottom()) / CELL_HEIGHT);
  }

  @Override
  public String toString() {
    return "a " + width + "x" + height + " panel of " + columns() + "x" + rows() + " cells";
  }
}
