package dev.panelwire.screen;

/**
 * The two axes of a chart in dots, and the places of values between them.
 *
 * @param column the first column of cells that the range's labels leave free
 * @param left the upright axis's x
 * @param bottom the level axis's y
 */
record Axes(Scale scale, int column, int left, int bottom) {
  /**
   * Draws axes in the first rows of a page. The range's ends are written beside them, unless that
   * would take over a third of the width, or leave fewer than {@code neededColumns}.
   */
  static Axes draw(Page page, Scale scale, int rows, int neededColumns) {
    String high = Scale.label(scale.max());
    String low = Scale.label(scale.min());
    int columns = page.size().columns();
    int labels = Math.max(high.length(), low.length());
    if (rows < 2 || labels > columns / 3 || columns - labels < neededColumns) {
      labels = 0;
    } else {
      page.field(0, 0, labels, Align.RIGHT, high).field(rows - 1, 0, labels, Align.RIGHT, low);
    }
    Drawing dots = page.dots();
    Axes axes = new Axes(scale, labels, labels * dots.cellWidth(), rows * dots.cellHeight() - 2);
    dots.line(axes.left, 0, axes.left, axes.bottom);
    dots.line(axes.left, axes.bottom, dots.width() - 1, axes.bottom);
    return axes;
  }

  /** Returns a value's y: 0 for the maximum, and just above the level axis for the minimum. */
  int y(double value) {
    return bottom - 1 - scale.position(value, bottom - 1);
  }

  /** Draws each limit as a dotted line across the chart. */
  void drawLimits(Drawing dots) {
    for (double limit : scale.limits()) {
      for (int x = left + 3; x < dots.width(); x += 3) {
        dots.dot(x, y(limit));
      }
    }
  }
}
