package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.Panel;
import java.util.Arrays;
import java.util.List;

/**
 * The dots that are wanted, and which of them are wrong so far. They are held as the chip holds
 * them: a byte is one pixel row of one cell, with its leftmost dot in the highest bit.
 *
 * <p>At first no dot may be touched. {@link #set} opens the bytes of the area to be updated.
 */
final class DotGrid {
  private final Panel panel;
  private final boolean mayFlicker;
  private final int stride;
  private final int allDots;
  private final int[] columnOf;
  private final int[] wanted;
  private final int[] wrong;
  private final int[] unknown;
  private final int[] kept;

  /** Unless {@code mayFlicker}, a dot is painted only as it is or as it should be. */
  DotGrid(Panel panel, boolean mayFlicker) {
    this.panel = panel;
    this.mayFlicker = mayFlicker;
    stride = panel.columns() + 1;
    allDots = (1 << panel.cellWidth()) - 1;
    columnOf = new int[stride * panel.cellWidth()];
    Arrays.setAll(columnOf, x -> x / panel.cellWidth());
    wanted = new int[stride * panel.height()];
    wrong = new int[wanted.length];
    unknown = new int[wanted.length];
    kept = new int[wanted.length];
    Arrays.fill(kept, allDots);
  }

  /**
   * Describes one byte, by masks of its dots.
   *
   * @param dark those that should be dark
   * @param darkNow those that are
   * @param unknownNow those that may be either
   * @param keep those that must not be touched
   */
  void set(int y, int column, int dark, int darkNow, int unknownNow, int keep) {
    int i = y * stride + column;
    kept[i] = keep | (allDots & ~mask(column, 0, panel.width() - 1));
    wanted[i] = dark;
    unknown[i] = unknownNow;
    wrong[i] = ((dark ^ darkNow) | unknownNow) & ~kept[i];
  }

  /** Returns a copy of all that a search depends on. */
  int[][] snapshot() {
    int[] setup = {panel.width(), panel.height(), panel.cellWidth(), mayFlicker ? 1 : 0};
    return new int[][] {setup, wanted.clone(), wrong.clone(), unknown.clone(), kept.clone()};
  }

  Region all() {
    return new Region(0, 0, panel.width() - 1, panel.height() - 1);
  }

  boolean mayFlicker() {
    return mayFlicker;
  }

  /** Turns a pixel row into the chip's y, which grows upwards. */
  int flip(int y) {
    return panel.height() - 1 - y;
  }

  int column(int x) {
    return columnOf[x];
  }

  /** Returns the dots of some columns and pixel rows. */
  Region bytes(int firstColumn, int top, int lastColumn, int bottom) {
    int right = Math.min(panel.width(), (lastColumn + 1) * panel.cellWidth()) - 1;
    return new Region(firstColumn * panel.cellWidth(), top, right, bottom);
  }

  /** Returns the dots of a column's byte that lie between two places. */
  int mask(int column, int left, int right) {
    int start = column * panel.cellWidth();
    int before = Math.max(0, left - start);
    int after = Math.max(0, start + panel.cellWidth() - 1 - right);
    return (allDots >> before) & (allDots << after);
  }

  int bit(int x) {
    return 1 << ((columnOf[x] + 1) * panel.cellWidth() - 1 - x);
  }

  int wanted(int y, int column) {
    return wanted[y * stride + column];
  }

  /** Returns whether anything is left to do in a byte. */
  boolean isDirty(int y, int column) {
    return wrong[y * stride + column] != 0;
  }

  /** Returns whether G may write a byte. */
  boolean canLoad(int y, int column) {
    return kept[y * stride + column] == 0 && y < panel.rows() * Panel.CELL_HEIGHT;
  }

  /** Returns the dots of a byte that an ink would put right. */
  int needing(int y, int column, boolean dark) {
    int i = y * stride + column;
    return wrong[i] & ~others(i, dark);
  }

  boolean needs(int x, int y, boolean dark) {
    return (needing(y, columnOf[x], dark) & bit(x)) != 0;
  }

  /** Returns whether a dot should have an ink, and may be given it. */
  boolean accepts(int x, int y, boolean dark) {
    int i = y * stride + columnOf[x];
    return ((others(i, dark) | kept[i]) & bit(x)) == 0;
  }

  /** Returns the dots that should have the other ink. */
  private int others(int i, boolean dark) {
    return dark ? ~wanted[i] & allDots : wanted[i];
  }

  /** Returns whether an ink would spoil no dot of a region. */
  boolean isHarmless(Region region, boolean dark) {
    return isFree(region, dark, false);
  }

  /**
   * Returns whether the parts of a shape may be painted, even if some dots must then be painted
   * again.
   */
  boolean allows(List<Region> parts, boolean dark) {
    for (Region part : parts) {
      if (!isFree(part, dark, mayFlicker)) {
        return false;
      }
    }
    return true;
  }

  private boolean isFree(Region region, boolean dark, boolean maySpoil) {
    for (int column = columnOf[region.left()]; column <= columnOf[region.right()]; column++) {
      int mask = mask(column, region.left(), region.right());
      for (int y = region.top(); y <= region.bottom(); y++) {
        int i = y * stride + column;
        int right = ~wrong[i] | (mayFlicker ? 0 : unknown[i]);
        if (((kept[i] | (maySpoil ? 0 : others(i, dark) & right)) & mask) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the smallest region with all of a region's dots that need an ink. It may be empty. */
  Region trim(Region region, boolean dark) {
    int left = panel.width();
    int top = panel.height();
    int right = -1;
    int bottom = -1;
    for (int column = columnOf[region.left()]; column <= columnOf[region.right()]; column++) {
      int mask = mask(column, region.left(), region.right());
      int found = 0;
      for (int y = region.top(); y <= region.bottom(); y++) {
        int dots = needing(y, column, dark) & mask;
        if (dots != 0) {
          found |= dots;
          top = Math.min(top, y);
          bottom = Math.max(bottom, y);
        }
      }
      if (found != 0) {
        int end = (column + 1) * panel.cellWidth() - 1;
        left = Math.min(left, end - (Integer.SIZE - 1 - Integer.numberOfLeadingZeros(found)));
        right = end - Integer.numberOfTrailingZeros(found);
      }
    }
    return new Region(left, top, right, bottom);
  }

  /** Paints the parts of a shape as far as they lie within some whole bytes. */
  void paint(List<Region> parts, boolean dark, Region limits) {
    for (Region whole : parts) {
      Region part = whole.within(limits);
      if (part.isEmpty()) {
        continue;
      }
      for (int column = columnOf[part.left()]; column <= columnOf[part.right()]; column++) {
        int mask = mask(column, part.left(), part.right());
        for (int y = part.top(); y <= part.bottom(); y++) {
          int i = y * stride + column;
          wrong[i] = (wrong[i] & ~mask) | (others(i, dark) & mask);
        }
      }
    }
  }

  /** Returns what is wrong in a region's bytes, for {@link #restore}. */
  int[] save(Region region) {
    int first = columnOf[region.left()];
    int length = columnOf[region.right()] - first + 1;
    int[] saved = new int[length * region.height()];
    for (int row = 0; row < region.height(); row++) {
      System.arraycopy(wrong, (region.top() + row) * stride + first, saved, row * length, length);
    }
    return saved;
  }

  void restore(Region region, int[] saved) {
    int first = columnOf[region.left()];
    int length = saved.length / region.height();
    for (int row = 0; row < region.height(); row++) {
      System.arraycopy(saved, row * length, wrong, (region.top() + row) * stride + first, length);
    }
  }

  /** Returns how many dots of a byte are wrong. */
  int wrongDots(int y, int column) {
    return Integer.bitCount(wrong[y * stride + column]);
  }
}
