package dev.panelwire.cy327.internal.state;

import static dev.panelwire.driver.Planner.UNKNOWN;

import org.jspecify.annotations.Nullable;

/**
 * Where the chip's cursor is, as far as the manual lets us know.
 *
 * <p>After a character fills a row, the chip may or may not have moved on. The next character lands
 * at the start of the next row either way, but a CR does not mean the same, and the registers
 * differ. That state is {@link Place#ROW_FULL}.
 */
public final class ChipCursor {
  public enum Place {
    /** Nothing is known. */
    LOST,
    /** At {@link #row} and {@link #column}. */
    EXACT,
    /** {@link #row} has just been filled. */
    ROW_FULL,
    /** Times Square text is entering {@link #row}; the column is not stated. */
    SLIDING
  }

  private Place place = Place.LOST;
  private int row;
  private int column;

  public Place place() {
    return place;
  }

  public int row() {
    return row;
  }

  public int column() {
    return column;
  }

  public void copyFrom(ChipCursor other) {
    place = other.place;
    row = other.row;
    column = other.column;
  }

  public void lose() {
    place = Place.LOST;
  }

  public void moveTo(int row, int column) {
    this.row = row;
    this.column = column;
    place = row == UNKNOWN || column == UNKNOWN ? Place.LOST : Place.EXACT;
  }

  public boolean isAt(int row, int column) {
    return place == Place.EXACT && this.row == row && this.column == column;
  }

  public boolean is(Place place, int row) {
    return this.place == place && this.row == row;
  }

  public int knownRow() {
    return place == Place.EXACT ? row : UNKNOWN;
  }

  public int knownColumn() {
    return place == Place.EXACT ? column : UNKNOWN;
  }

  public void afterCharacter(@Nullable Cells window, Status status) {
    if (window == null || !isInside(window)) {
      if (status.advances() || status.slides()) {
        lose();
      }
    } else if (status.slides()) {
      place = place == Place.ROW_FULL ? Place.LOST : Place.SLIDING;
    } else if (place == Place.SLIDING || (place == Place.ROW_FULL && !status.advances())) {
      lose();
    } else if (status.advances()) {
      if (place == Place.ROW_FULL) {
        moveTo(status.rowAfter(row, window), window.left());
      }
      if (column == window.right()) {
        place = Place.ROW_FULL;
      } else {
        column++;
      }
    }
  }

  public void afterNewLine(@Nullable Cells window, Status status) {
    if (window != null && place == Place.EXACT && isInside(window)) {
      moveTo(status.rowAfter(row, window), window.left());
    } else {
      lose();
    }
  }

  /** Returns whether the next character, or else CR, may scroll the window under any reading. */
  public boolean mayScroll(@Nullable Cells window, Status status, boolean character) {
    if (!status.scrolls() || (character && !status.advances())) {
      return false;
    }
    if (window == null || !isInside(window)) {
      return true;
    }
    if (place == Place.EXACT) {
      return row == window.bottom() && (!character || column == window.right());
    }
    return row == window.bottom()
        || (row == window.bottom() - 1 && (!character || window.columns() == 1));
  }

  private boolean isInside(Cells window) {
    return place != Place.LOST && window.contains(row, column);
  }
}
