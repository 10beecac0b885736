package dev.panelwire.c10607;

import dev.panelwire.internal.check.Checks;
import java.math.RoundingMode;
import java.util.Objects;

/**
 * How a number is laid out. Immutable; a style starts right-aligned, and rounds halves away from
 * zero.
 *
 * <pre>{@code
 * display.show(21.46, NumberStyle.decimals(1).suffix("°C"));
 * }</pre>
 */
public final class NumberStyle {
  /** Where a number stands, and what fills the digits that it leaves. */
  enum Padding {
    BLANKS_BEFORE,
    BLANKS_AFTER,
    ZEROS
  }

  static final int BEST_FIT = -1;

  final int decimals;
  final Padding padding;
  final RoundingMode rounding;
  final String suffix;

  private NumberStyle(int decimals, Padding padding, RoundingMode rounding, String suffix) {
    this.decimals = decimals;
    this.padding = padding;
    this.rounding = rounding;
    this.suffix = suffix;
  }

  /** Returns the style with as many decimals as fit, less any zeros at their end. */
  public static NumberStyle bestFit() {
    return new NumberStyle(BEST_FIT, Padding.BLANKS_BEFORE, RoundingMode.HALF_UP, "");
  }

  /** Returns the style with exactly 0 to 4 decimals. A number with no room for them overflows. */
  public static NumberStyle decimals(int decimals) {
    Checks.range("decimals", decimals, 0, Cell.COUNT - 1);
    return new NumberStyle(decimals, Padding.BLANKS_BEFORE, RoundingMode.HALF_UP, "");
  }

  /** Returns this style with the number at the left, in place of any zero padding. */
  public NumberStyle alignLeft() {
    return new NumberStyle(decimals, Padding.BLANKS_AFTER, rounding, suffix);
  }

  /** Returns this style with the number at the right, in place of any zero padding. */
  public NumberStyle alignRight() {
    return new NumberStyle(decimals, Padding.BLANKS_BEFORE, rounding, suffix);
  }

  /** Returns this style with zeros between the sign and the number: -7 is {@code -0007}. */
  public NumberStyle zeroPadded() {
    return new NumberStyle(decimals, Padding.ZEROS, rounding, suffix);
  }

  /** Returns this style with another rounding: any but {@link RoundingMode#UNNECESSARY}. */
  public NumberStyle rounding(RoundingMode rounding) {
    if (Objects.requireNonNull(rounding, "rounding") == RoundingMode.UNNECESSARY) {
      throw new IllegalArgumentException("rounding must be a mode that rounds, not UNNECESSARY");
    }
    return new NumberStyle(decimals, padding, rounding, suffix);
  }

  /** Returns this style with a unit, such as {@code °C}, that takes up to four of the digits. */
  public NumberStyle suffix(String suffix) {
    return new NumberStyle(decimals, padding, rounding, Objects.requireNonNull(suffix, "suffix"));
  }
}
