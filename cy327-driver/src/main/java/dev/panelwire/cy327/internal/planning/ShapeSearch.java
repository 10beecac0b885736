package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandTimes;
import java.util.ArrayList;
import java.util.List;

/**
 * Chooses the shapes for one patch. It makes a few greedy plans: one that spoils no dot, one that
 * may, and two that begin by erasing or filling the patch. Each is timed with the details that it
 * leaves. From the quickest, it drops the shapes that do not pay.
 */
final class ShapeSearch {
  /** Trying to drop each shape takes time that grows as the square of their number. */
  private static final int MOST_TO_REVIEW = 40;

  private final DotGrid grid;
  private final CommandTimes times;
  private final Details details;
  private final Region patch;
  private final int[] start;
  private List<Shape> best = List.of();
  private long bestTime = Long.MAX_VALUE;

  private ShapeSearch(DotGrid grid, CommandTimes times, Details details, Region patch) {
    this.details = details;
    this.grid = grid;
    this.times = times;
    this.patch = patch;
    this.start = grid.save(patch);
  }

  /** Returns the shapes in the order in which to send them, and leaves the grid as it was. */
  static List<Shape> choose(DotGrid grid, CommandTimes times, Details details, Region patch) {
    return new ShapeSearch(grid, times, details, patch).choose();
  }

  private List<Shape> choose() {
    tryGreedy(List.of(), false);
    consider(List.of());
    if (grid.mayFlicker() && (best.size() != 1 || bestTime > timeOf(best))) {
      tryGreedy(List.of(), true);
      tryAfterCovering(false);
      tryAfterCovering(true);
    }
    for (int i = best.size() - 1; i >= 0 && best.size() <= MOST_TO_REVIEW; i--) {
      List<Shape> fewer = new ArrayList<>(best);
      fewer.remove(i);
      consider(fewer);
    }
    return best;
  }

  private void tryAfterCovering(boolean dark) {
    Shape cover = new Shape(grid.trim(patch, dark), dark, true);
    if (!cover.region().isEmpty()
        && cover.time(times, grid) < bestTime
        && grid.allows(cover.parts(), cover.dark())) {
      tryGreedy(List.of(cover), true);
    }
  }

  private void tryGreedy(List<Shape> first, boolean maySpoil) {
    List<Shape> shapes = new ArrayList<>(first);
    first.forEach(shape -> grid.paint(shape.parts(), shape.dark(), patch));
    shapes.addAll(new GreedyShapes(grid, times, patch).paint(maySpoil));
    grid.restore(patch, start);
    consider(shapes);
  }

  private void consider(List<Shape> shapes) {
    long time = timeOf(shapes);
    if (time < bestTime) {
      shapes.forEach(shape -> grid.paint(shape.parts(), shape.dark(), patch));
      long least = details.leastTime(patch);
      time += time + least < bestTime ? details.time(patch) : least;
      grid.restore(patch, start);
    }
    if (time < bestTime) {
      best = shapes;
      bestTime = time;
    }
  }

  private long timeOf(List<Shape> shapes) {
    return shapes.stream().mapToLong(shape -> shape.time(times, grid)).sum();
  }
}
