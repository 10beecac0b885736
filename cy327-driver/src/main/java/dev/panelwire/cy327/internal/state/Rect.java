package dev.panelwire.cy327.internal.state;

/** The outline of a box in the chip's pixel coordinates, where y grows upwards. */
public record Rect(int left, int top, int right, int bottom) {
  public int width() {
    return right - left;
  }

  public int height() {
    return top - bottom;
  }
}
