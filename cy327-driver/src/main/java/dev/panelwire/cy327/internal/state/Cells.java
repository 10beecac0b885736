package dev.panelwire.cy327.internal.state;

/** A rectangle of character cells on the panel, all four sides included. */
public record Cells(int left, int top, int right, int bottom) {
  public int columns() {
    return right - left + 1;
  }

  public int rows() {
    return bottom - top + 1;
  }

  public boolean contains(int row, int column) {
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  public Cells down(int rows) {
    return new Cells(left, top + rows, right, bottom + rows);
  }

  @Override
  public String toString() {
    return "columns " + left + " to " + right + ", rows " + top + " to " + bottom;
  }
}
