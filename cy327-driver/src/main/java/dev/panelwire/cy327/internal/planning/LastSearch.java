package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandTimes;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the shapes that a search found, because each refresh of a still picture asks the same. */
final class LastSearch {
  private int[][] dots = new int[0][];
  private @Nullable CommandTimes times;
  private List<Shape> shapes = List.of();

  /** Returns the kept shapes if the grid and times are as they were, and otherwise searches. */
  List<Shape> shapesFor(DotGrid grid, CommandTimes now, Supplier<List<Shape>> search) {
    int[][] given = grid.snapshot();
    if (!now.equals(times) || !Arrays.deepEquals(given, dots)) {
      shapes = search.get();
      dots = given;
      times = now;
    }
    return shapes;
  }
}
