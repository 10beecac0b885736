package dev.panelwire.c10607;

import dev.panelwire.c10607.internal.state.Cell;
import dev.panelwire.c10607.internal.state.NumberOptions;
import dev.panelwire.c10607.internal.state.NumberOptions.Padding;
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
  private final NumberOptions options;

  private NumberStyle(NumberOptions options) {
    this.options = options;
  }

  NumberOptions options() {
    return options;
  }

  private NumberStyle with(Padding padding, RoundingMode rounding, String suffix) {
    return new NumberStyle(new NumberOptions(options.decimals(), padding, rounding, suffix));
  }

  /** Returns the style with as many decimals as fit, less any zeros at their end. */
  public static NumberStyle bestFit() {
    return new NumberStyle(NumberOptions.of(NumberOptions.BEST_FIT));
  }

  /** Returns the style with exactly 0 to 4 decimals. A number with no room for them overflows. */
  public static NumberStyle decimals(int decimals) {
    Checks.range("decimals", decimals, 0, Cell.COUNT - 1);
    return new NumberStyle(NumberOptions.of(decimals));
  }

  /** Returns this style with the number at the left, in place of any zero padding. */
  public NumberStyle alignLeft() {
    return with(Padding.BLANKS_AFTER, options.rounding(), options.suffix());
  }

  /** Returns this style with the number at the right, in place of any zero padding. */
  public NumberStyle alignRight() {
    return with(Padding.BLANKS_BEFORE, options.rounding(), options.suffix());
  }

  /** Returns this style with zeros between the sign and the number: -7 is {@code -0007}. */
  public NumberStyle zeroPadded() {
    return with(Padding.ZEROS, options.rounding(), options.suffix());
  }

  /** Returns this style with another rounding: any but {@link RoundingMode#UNNECESSARY}. */
  public NumberStyle rounding(RoundingMode rounding) {
    if (Objects.requireNonNull(rounding, "rounding") == RoundingMode.UNNECESSARY) {
      throw new IllegalArgumentException("rounding must be a mode that rounds, not UNNECESSARY");
    }
    return with(options.padding(), rounding, options.suffix());
  }

  /** Returns this style with a unit, such as {@code °C}, that takes up to four of the digits. */
  public NumberStyle suffix(String suffix) {
    return with(options.padding(), options.rounding(), Objects.requireNonNull(suffix, "suffix"));
  }
}
