package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;

/**
 * Sends commands that put a grid's wrong dots right: first outlines, fills and erases, which {@link
 * ShapeSearch} chooses for each patch of changes, then the {@link Details}. The search is a
 * heuristic; the dots are exact.
 */
final class DotPlanner {
  /** Changes that are this many pixel rows or columns of cells apart share no shape. */
  private static final int ROW_GAP = 8;

  private static final int COLUMN_GAP = 2;

  private DotPlanner() {}

  /** The grid is used up. */
  static void send(DotGrid grid, CommandTimes times, CommandSink out) {
    Details details = new Details(grid, times);
    for (Region patch : Patches.of(grid, grid.all(), ROW_GAP, COLUMN_GAP)) {
      for (Shape shape : ShapeSearch.choose(grid, times, details, patch)) {
        grid.paint(shape.parts(), shape.dark(), grid.all());
        shape.send(out, grid);
      }
    }
    details.send(out);
  }
}
