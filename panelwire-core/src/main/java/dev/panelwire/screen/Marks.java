package dev.panelwire.screen;

/** The small signs for a value that has no place on a scale. */
final class Marks {
  private Marks() {}

  /** Draws the sign for a missing value around (x, y), {@code 2 * reach + 1} dots square. */
  static void cross(Drawing dots, int x, int y, int reach) {
    dots.line(x - reach, y - reach, x + reach, y + reach);
    dots.line(x - reach, y + reach, x + reach, y - reach);
  }

  /** Draws an arrowhead with its tip at (x, y), pointing up for -1 and down for 1. */
  static void upOrDown(Drawing dots, int x, int y, int reach, int direction) {
    for (int i = 0; i <= reach; i++) {
      dots.fillRectangle(x - i, y - i * direction, 2 * i + 1, 1);
    }
  }

  /** Draws an arrowhead with its tip at (x, y), pointing left for -1 and right for 1. */
  static void leftOrRight(Drawing dots, int x, int y, int reach, int direction) {
    for (int i = 0; i <= reach; i++) {
      dots.fillRectangle(x - i * direction, y - i, 1, 2 * i + 1);
    }
  }
}
