package dev.panelwire.screen;

/** A rectangle of dots, by its top left and its size. */
record Region(int x, int y, int width, int height) {
  boolean overlaps(long left, long top, long otherWidth, long otherHeight) {
    return left < (long) x + width
        && top < (long) y + height
        && left + otherWidth > x
        && top + otherHeight > y;
  }
}
