package dev.panelwire.cy327.internal.planning;

/** A rectangle of dots, counted from the top left of the panel, all four sides included. */
record Region(int left, int top, int right, int bottom) {
  int width() {
    return right - left + 1;
  }

  int height() {
    return bottom - top + 1;
  }

  boolean isEmpty() {
    return right < left || bottom < top;
  }

  Region inside() {
    return new Region(left + 1, top + 1, right - 1, bottom - 1);
  }

  Region within(Region other) {
    return new Region(
        Math.max(left, other.left),
        Math.max(top, other.top),
        Math.min(right, other.right),
        Math.min(bottom, other.bottom));
  }

  Region rows(int from, int to) {
    return new Region(left, from, right, to);
  }

  Region columns(int from, int to) {
    return new Region(from, top, to, bottom);
  }
}
