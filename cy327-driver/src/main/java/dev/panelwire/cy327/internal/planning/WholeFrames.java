package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.Frame;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.wire.CommandSink;
import java.util.List;

/**
 * The windows' frames that nothing has been drawn over. They go by their own commands and never as
 * dots, since the chip may put them elsewhere than we assume.
 */
final class WholeFrames {
  private final Panel panel;
  private final List<WindowState> framed;
  private final int[][] dots;

  WholeFrames(Picture wanted, List<WindowState> windows) {
    panel = wanted.panel();
    dots = new int[panel.height()][panel.columns() + 1];
    framed =
        windows.stream()
            .filter(window -> window.frame() == Frame.SHOWN)
            .filter(window -> wanted.showsOutline(panel.unclampedFrameOf(window.cells()), true))
            .toList();
    framed.forEach(window -> mark(panel.unclampedFrameOf(window.cells())));
  }

  private void mark(Rect box) {
    for (int x = box.left(); x <= box.right(); x++) {
      mark(x, box.top());
      mark(x, box.bottom());
    }
    for (int y = box.bottom(); y <= box.top(); y++) {
      mark(box.left(), y);
      mark(box.right(), y);
    }
  }

  private void mark(int x, int chipY) {
    int width = panel.cellWidth();
    if (x >= 0 && x < panel.width() && chipY >= 0 && chipY < panel.height()) {
      dots[panel.height() - 1 - chipY][x / width] |= 1 << (width - 1 - x % width);
    }
  }

  /** Returns the frames' dots in one pixel row of a cell, as G spells them. */
  int dots(int y, int column) {
    return dots[y][column];
  }

  void send(CommandSink out) {
    framed.forEach(window -> WindowSelector.sendFrame(out, window));
  }
}
