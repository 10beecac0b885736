package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Picture;

/** Compares two pictures dot by dot, once their characters agree. */
final class DotsToSend {
  private final Picture wanted;
  private final Picture known;
  private final WholeFrames frames;
  private final Panel panel;
  private final int allDots;

  DotsToSend(Picture wanted, Picture known, WholeFrames frames) {
    this.wanted = wanted;
    this.known = known;
    this.frames = frames;
    panel = wanted.panel();
    allDots = (1 << panel.cellWidth()) - 1;
  }

  /** Opens an area of a grid, but for the dots of characters and of whole frames. */
  void describe(DotGrid grid, Cells area) {
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        describeCell(grid, row, column);
      }
    }
  }

  private void describeCell(DotGrid grid, int row, int column) {
    boolean done = known.matches(wanted, row, column);
    boolean exact = known.isExact(row, column);
    if (done && !exact) {
      return; // The chip drew it, and its dots may be elsewhere than we assume.
    }
    int bottom = Math.min(panel.height(), (row + 1) * Panel.CELL_HEIGHT);
    for (int y = row * Panel.CELL_HEIGHT; y < bottom; y++) {
      int unknown = exact ? known.characterDots(y, column) : allDots;
      int keep = wanted.characterDots(y, column) | frames.dots(y, column);
      grid.set(y, column, wanted.darkDots(y, column), known.darkDots(y, column), unknown, keep);
    }
  }
}
