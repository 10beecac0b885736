package dev.panelwire.cy327.internal.planning;

import dev.panelwire.Bitmap;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Planner;
import java.util.List;

/** Replaces all that a window shows: with nothing, with text or with dots. */
public final class WindowContent {
  private final DirectCommands out;
  private final WindowSelector selector;
  private final StateUpdate update;

  public WindowContent(DirectCommands out, WindowSelector selector, StateUpdate update) {
    this.out = out;
    this.selector = selector;
    this.update = update;
  }

  public void clear(WindowState window) {
    selector.clear(window);
    clearGap(window);
  }

  public void show(WindowState window, List<int[]> lines, Planner.Flicker flicker) {
    drawFrame(window);
    new WindowMoves(out, selector, window).update(lines, flicker);
    clearGap(window);
    window.erased(window.cells());
    int last = Math.max(0, lines.size() - 1);
    window.moveTo(last, lines.isEmpty() ? 0 : lines.get(last).length);
  }

  public void picture(WindowState window, Bitmap dots) {
    drawFrame(window);
    Cells cells = window.cells();
    Picture next = new Picture(out.panel());
    next.putDots(cells, dots);
    clearGap(window);
    out.picture().copyFrom(next, cells);
    window.erased(cells);
    update.sendCells(cells, Planner.Flicker.ALLOWED);
  }

  private void drawFrame(WindowState window) {
    if (!window.frameDone()) {
      selector.selectText(window);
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
