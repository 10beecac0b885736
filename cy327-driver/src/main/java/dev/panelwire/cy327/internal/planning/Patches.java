package dev.panelwire.cy327.internal.planning;

import java.util.ArrayList;
import java.util.List;

/**
 * Splits what is left to do into regions that can be planned one by one, by cutting again and again
 * along clean rows and columns. The regions are whole bytes, and do not overlap.
 */
final class Patches {
  private final DotGrid grid;
  private final int rowGap;
  private final int columnGap;
  private final List<Region> found = new ArrayList<>();

  private Patches(DotGrid grid, int rowGap, int columnGap) {
    this.grid = grid;
    this.rowGap = rowGap;
    this.columnGap = columnGap;
  }

  /** Cuts where at least so many pixel rows, or columns of bytes, are clean. */
  static List<Region> of(DotGrid grid, Region region, int rowGap, int columnGap) {
    Patches patches = new Patches(grid, rowGap, columnGap);
    patches.cut(region);
    return patches.found;
  }

  private void cut(Region region) {
    int first = grid.column(region.left());
    boolean[] rows = new boolean[region.height()];
    boolean[] columns = new boolean[grid.column(region.right()) - first + 1];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        if (grid.isDirty(region.top() + row, first + column)) {
          rows[row] = true;
          columns[column] = true;
        }
      }
    }
    List<Run> down = runs(rows, region.top(), rowGap);
    List<Run> across = runs(columns, first, columnGap);
    for (Run band : down) {
      for (Run strip :
          down.size() > 1 ? List.of(new Run(first, first + columns.length - 1)) : across) {
        Region part = grid.bytes(strip.from, band.from, strip.to, band.to);
        if (down.size() == 1 && across.size() == 1) {
          found.add(part);
        } else {
          cut(part);
        }
      }
    }
  }

  private record Run(int from, int to) {}

  private static List<Run> runs(boolean[] dirty, int offset, int gap) {
    List<Run> runs = new ArrayList<>();
    for (int from = 0; from < dirty.length; from++) {
      if (dirty[from]) {
        int to = from;
        for (int i = from; i < dirty.length && i <= to + gap; i++) {
          to = dirty[i] ? i : to;
        }
        runs.add(new Run(offset + from, offset + to));
        from = to;
      }
    }
    return runs;
  }
}
