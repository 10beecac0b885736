package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;

/** How a widget writes its value: with a fixed number of decimals, and a unit. */
record Readout(int decimals, String unit) {
  private static final int MAX_DECIMALS = 9;

  Readout {
    Checks.range("decimals", decimals, 0, MAX_DECIMALS);
    Objects.requireNonNull(unit, "unit");
  }

  /** Returns one with the fewest decimals that give the range a hundred steps. */
  static Readout suiting(Scale scale) {
    double decimals = Math.ceil(2 - Math.log10(scale.max() - scale.min()) - 1e-9);
    return new Readout((int) Math.max(0, Math.min(MAX_DECIMALS, decimals)), "");
  }

  /** Returns the value without its unit. NaN is dashes, and what rounds to zero has no sign. */
  String number(double value) {
    if (Double.isNaN(value)) {
      return decimals == 0 ? "--" : "-." + "-".repeat(decimals);
    }
    if (Double.isInfinite(value)) {
      return value > 0 ? "Inf" : "-Inf";
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Returns the longest number that a value in the range can give. */
  String longest(Scale scale) {
    String low = number(scale.min());
    String high = number(scale.max());
    return low.length() > high.length() ? low : high;
  }

  String withUnit(String number) {
    return unit.isEmpty() ? number : number + " " + unit;
  }

  /**
   * Writes the value in a field. Where room is short, the space goes and then the whole unit, since
   * a part of it could be another unit. A number that does not fit is {@code #} in every cell.
   */
  void write(Page page, int row, int column, int width, Align align, double value) {
    String number = number(value);
    boolean wouldJoin = !unit.isEmpty() && Character.isDigit(unit.charAt(0)); // As 1/min would.
    for (String text : List.of(withUnit(number), wouldJoin ? number : number + unit, number)) {
      if (page.split(text).size() <= width) {
        page.field(row, column, width, align, text);
        return;
      }
    }
    page.field(row, column, width, align, (page.surface.has('#') ? "#" : "^").repeat(width));
  }
}
