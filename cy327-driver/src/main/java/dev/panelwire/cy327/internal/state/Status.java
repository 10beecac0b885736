package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.ModeBit.WindowStatus;

/** A value of register 0. */
public record Status(int bits) {
  public static final Status POWER_ON = new Status(0x06);

  public boolean has(WindowStatus bit) {
    return (bits & bit.mask()) != 0;
  }

  public Status with(WindowStatus bit, boolean on) {
    return new Status(on ? bits | bit.mask() : bits & ~bit.mask());
  }

  public boolean scrolls() {
    return has(WindowStatus.SCROLL);
  }

  public boolean advances() {
    return has(WindowStatus.AUTO_INCREMENT);
  }

  public boolean slides() {
    return has(WindowStatus.TIMES_SQUARE);
  }

  /** Returns the modes for putting characters in given cells. */
  public Status forCells() {
    return with(WindowStatus.AUTO_INCREMENT, true)
        .with(WindowStatus.TIMES_SQUARE, false)
        .with(WindowStatus.SPECIAL_FONT, false);
  }

  /** Returns the row on which a line end leaves the cursor. */
  public int rowAfter(int row, Cells window) {
    if (row < window.bottom()) {
      return row + 1;
    }
    return scrolls() ? row : window.top();
  }
}
