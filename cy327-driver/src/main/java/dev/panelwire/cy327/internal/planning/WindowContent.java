package dev.panelwire.cy327.internal.planning;

import dev.panelwire.Bitmap;
import dev.panelwire.cy327.internal.state.CellDots;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Letters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Planner;
import java.util.List;

/** Replaces all that a window shows: with nothing, with text, with dots or with both. */
public final class WindowContent {
  private static final Bitmap NO_DOTS = Bitmap.of(1, 1, (x, y) -> false);

  private final DirectCommands out;
  private final WindowSelector selector;
  private final StateUpdate update;
  private final Letters letters;

  public WindowContent(
      DirectCommands out, WindowSelector selector, StateUpdate update, Letters letters) {
    this.out = out;
    this.selector = selector;
    this.update = update;
    this.letters = letters;
  }

  public void clear(WindowState window) {
    selector.clear(window);
    clearGap(window);
  }

  public void show(WindowState window, List<int[]> lines, Planner.Flicker flicker) {
    showFrame(window, lines, NO_DOTS, NO_DOTS, flicker);
  }

  /**
   * Shows text with dark and clear dots over it. While those dots stay as they are, the text goes
   * by the window's own moves, which can scroll. Otherwise one update plans text and dots together.
   */
  public void showFrame(
      WindowState window, List<int[]> lines, Bitmap dark, Bitmap light, Planner.Flicker flicker) {
    selector.drawFrame(window);
    Picture next = new Picture(out.panel());
    boolean dotsChange = compose(next, window.cells(), lines, dark, light);
    if (!dotsChange) {
      new WindowMoves(out, selector, window).update(next, flicker);
    }
    replace(window, next, flicker);
    moveToEnd(window, lines);
  }

  /** Does all of {@link #showFrame} but for the cells, and returns what they are to show. */
  public Picture prepareFrame(WindowState window, List<int[]> lines, Bitmap dark, Bitmap light) {
    selector.drawFrame(window);
    clearGap(window);
    Picture next = new Picture(out.panel());
    compose(next, window.cells(), lines, dark, light);
    moveToEnd(window, lines);
    return next;
  }

  /** Puts a frame in a picture, and returns whether its dots differ from the wanted ones. */
  private boolean compose(Picture next, Cells cells, List<int[]> lines, Bitmap dark, Bitmap light) {
    int width = out.panel().cellWidth();
    boolean dotsChange = false;
    for (int row = 0; row < cells.rows(); row++) {
      int[] line = row < lines.size() ? lines.get(row) : new int[0];
      for (int column = 0; column < cells.columns(); column++) {
        int code = column < line.length ? line[column] : Planner.BLANK;
        long darkDots = CellDots.cut(dark, width, row, column);
        long lightDots = CellDots.cut(light, width, row, column);
        int panelRow = cells.top() + row;
        int panelColumn = cells.left() + column;
        letters.put(next, panelRow, panelColumn, code, darkDots, lightDots);
        dotsChange |=
            (darkDots | lightDots) != 0
                && next.text(panelRow, panelColumn) == Planner.UNKNOWN
                && !out.picture().matches(next, panelRow, panelColumn);
      }
    }
    return dotsChange;
  }

  private static void moveToEnd(WindowState window, List<int[]> lines) {
    int last = Math.max(0, lines.size() - 1);
    window.moveTo(last, lines.isEmpty() ? 0 : lines.get(last).length);
  }

  public void picture(WindowState window, Bitmap dots) {
    selector.drawFrame(window);
    Picture next = new Picture(out.panel());
    next.putDots(window.cells(), dots);
    replace(window, next, Planner.Flicker.ALLOWED);
  }

  /** Gives a window's cells the content that they have in a picture, and sends what differs. */
  private void replace(WindowState window, Picture next, Planner.Flicker flicker) {
    Cells cells = window.cells();
    clearGap(window);
    boolean differs = false;
    for (int row = cells.top(); row <= cells.bottom(); row++) {
      for (int column = cells.left(); column <= cells.right(); column++) {
        differs = differs || !out.picture().matches(next, row, column);
      }
    }
    if (differs) {
      selector.leaveLogicWindow(null);
    }
    out.picture().copyFrom(next, cells);
    window.erased(cells);
    if (differs) {
      update.sendCells(cells, flicker);
    }
  }

  /**
   * Erases the window's graphics from between its frame and its cells, where Ctrl-K and text do not
   * reach.
   */
  private void clearGap(WindowState window) {
    if (!window.hasGraphics()) {
      return;
    }
    Panel panel = out.panel();
    Rect frame = window.outline(panel);
    Rect text = panel.pixelsOf(window.cells());
    Rect inside =
        new Rect(
            Math.min(text.left(), frame.left() + 1),
            Math.max(text.top(), frame.top() - 1),
            Math.max(text.right(), frame.right() - 1),
            Math.min(text.bottom(), frame.bottom() + 1));
    for (int x = inside.left(); x <= inside.right(); x++) {
      if (x < text.left() || x > text.right()) {
        eraseIfDrawn(new Rect(x, inside.top(), x, inside.bottom()));
      }
    }
    for (int y = inside.bottom(); y <= inside.top(); y++) {
      if (y < text.bottom() || y > text.top()) {
        eraseIfDrawn(new Rect(inside.left(), y, inside.right(), y));
      }
    }
    window.hasGraphics(false);
  }

  private void eraseIfDrawn(Rect line) {
    if (out.picture().hasDots(line)) {
      out.emit(new Cy327Command.Box(line.left(), line.top(), line.right(), line.bottom()), false);
    }
  }
}
