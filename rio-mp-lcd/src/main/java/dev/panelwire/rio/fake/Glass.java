package dev.panelwire.rio.fake;

import dev.panelwire.Size;
import dev.panelwire.internal.check.Checks;
import java.util.Objects;

/** How a module is built: which controller, line and position drives each cell. */
record Glass(Size size, FakeHd44780.Layout layout, FakeHd44780.Rom rom, FakeHd44780.Timing timing) {
  static final Glass DEFAULT =
      new Glass(
          new Size(20, 4),
          FakeHd44780.Layout.SPLIT,
          FakeHd44780.Rom.A00,
          FakeHd44780.Timing.NORMAL);

  Glass {
    Objects.requireNonNull(layout, "layout");
    Objects.requireNonNull(rom, "rom");
    Objects.requireNonNull(timing, "timing");
  }

  Glass withSize(int columns, int rows) {
    Checks.range("columns", columns, 8, 40);
    if (rows != 1 && rows != 2 && rows != 4) {
      throw new IllegalArgumentException("rows must be 1, 2 or 4, but was " + rows);
    }
    return new Glass(new Size(columns, rows), layout, rom, timing);
  }

  Glass with(FakeHd44780.Layout other) {
    return new Glass(size, other, rom, timing);
  }

  Glass with(FakeHd44780.Rom other) {
    return new Glass(size, layout, other, timing);
  }

  Glass with(FakeHd44780.Timing other) {
    return new Glass(size, layout, rom, other);
  }

  int controllers() {
    return size.columns() * size.rows() > Controller.CELLS ? 2 : 1;
  }

  boolean needsTwoLines() {
    return size.rows() > 1 || isSplit();
  }

  int controller(int row) {
    return controllers() == 2 ? row / 2 : 0;
  }

  int line(int column, int row) {
    return isSplit() ? column / 8 : row % 2;
  }

  int position(int column, int row) {
    if (isSplit()) {
      return column % 8;
    }
    return controllers() == 2 ? column : row / 2 * size.columns() + column;
  }

  private boolean isSplit() {
    return layout == FakeHd44780.Layout.SPLIT && size.columns() == 16 && size.rows() == 1;
  }
}
