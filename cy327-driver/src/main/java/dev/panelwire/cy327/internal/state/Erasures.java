package dev.panelwire.cy327.internal.state;

/**
 * When each cell was last erased or filled. A canvas looks here to see whether its frame has been
 * damaged, so an erase costs the same however many windows and boxes there are.
 */
public final class Erasures {
  /** The largest panel's cells, with the part cells at its edges. */
  private static final int ROWS = 17;

  private static final int COLUMNS = 43;

  private final long[][] erasedAt = new long[ROWS][COLUMNS];
  private long count;
  private long screenErasedAt;

  /** Returns the number of the latest erasure. They count up from 1. */
  public long latest() {
    return count;
  }

  public long latestOfScreen() {
    return screenErasedAt;
  }

  /** Notes that some cells were erased or filled. */
  public void add(Cells cells) {
    count++;
    for (int row = Math.max(0, cells.top()); row <= Math.min(ROWS - 1, cells.bottom()); row++) {
      for (int column = Math.max(0, cells.left());
          column <= Math.min(COLUMNS - 1, cells.right());
          column++) {
        erasedAt[row][column] = count;
      }
    }
  }

  /** Notes that the panel is blank. */
  public void addScreen(Panel panel) {
    add(panel.all());
    screenErasedAt = count;
  }

  /**
   * Returns whether a later erasure has reached the ring around some cells or, if asked, the cells.
   */
  public boolean reached(Cells cells, boolean insideCounts, long since) {
    for (int row = Math.max(0, cells.top() - 1);
        since < count && row <= Math.min(ROWS - 1, cells.bottom() + 1);
        row++) {
      for (int column = Math.max(0, cells.left() - 1);
          column <= Math.min(COLUMNS - 1, cells.right() + 1);
          column++) {
        if (erasedAt[row][column] > since && (insideCounts || !cells.contains(row, column))) {
          return true;
        }
      }
    }
    return false;
  }
}
