package dev.panelwire.screen;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** A widget's range and the limits marked in it. It turns values into positions. */
record Scale(double min, double max, List<Double> limits) {
  /** Returns a range without limits, after checking it. */
  static Scale of(double min, double max) {
    if (!(min < max && Double.isFinite(max - min))) {
      throw new IllegalArgumentException(
          "a range must be finite, with min below max, but was " + min + " to " + max);
    }
    return new Scale(min, max, List.of());
  }

  /** Returns this range with other limits. One that is outside it has no place, and is left out. */
  Scale withLimits(double... values) {
    return new Scale(min, max, Arrays.stream(values).filter(this::contains).boxed().toList());
  }

  boolean contains(double value) {
    return value >= min && value <= max;
  }

  /** Returns 0 for the minimum or less, and {@code last} for the maximum or more. */
  int position(double value, int last) {
    return (int) Math.round(Math.max(0, Math.min(1, (value - min) / (max - min))) * last);
  }

  /** Returns an end of the range in its shortest exact form. */
  static String label(double end) {
    return BigDecimal.valueOf(end).stripTrailingZeros().toPlainString();
  }
}
