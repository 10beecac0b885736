package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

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

  /** The grid is used up. With {@code last}, a search that was just made is not made again. */
  static void send(DotGrid grid, CommandTimes times, CommandSink out, @Nullable LastSearch last) {
    Details details = new Details(grid, times);
    Supplier<List<Shape>> search = () -> search(grid, times, details);
    for (Shape shape : last == null ? search.get() : last.shapesFor(grid, times, search)) {
      grid.paint(shape.parts(), shape.dark(), grid.all());
      shape.send(out, grid);
    }
    details.send(out);
  }

  /** Leaves the grid as it was. */
  private static List<Shape> search(DotGrid grid, CommandTimes times, Details details) {
    int[] start = grid.save(grid.all());
    List<Shape> shapes = new ArrayList<>();
    for (Region patch : Patches.of(grid, grid.all(), ROW_GAP, COLUMN_GAP)) {
      for (Shape shape : ShapeSearch.choose(grid, times, details, patch)) {
        grid.paint(shape.parts(), shape.dark(), grid.all());
        shapes.add(shape);
      }
    }
    grid.restore(grid.all(), start);
    return shapes;
  }
}
