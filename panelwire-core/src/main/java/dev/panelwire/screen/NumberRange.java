package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** The values that a {@link NumberInput} takes: those from low to high that have its decimals. */
record NumberRange(BigDecimal low, BigDecimal high, int decimals, String unit) {
  static final int MAX_DECIMALS = 9;

  /** A double keeps every decimal number of this many digits apart from its neighbours. */
  static final int MAX_DIGITS = 15;

  static NumberRange of(BigDecimal min, BigDecimal max, int decimals, String unit) {
    Checks.range("decimals", decimals, 0, MAX_DECIMALS);
    NumberRange range =
        new NumberRange(
            min.setScale(decimals, RoundingMode.CEILING),
            max.setScale(decimals, RoundingMode.FLOOR),
            decimals,
            unit);
    String asked = min + " to " + max + " with " + decimals + " decimals";
    if (range.low.compareTo(range.high) > 0) {
      throw new IllegalArgumentException(asked + " has no value; allow more decimals");
    }
    if (range.wholeDigits() + decimals > MAX_DIGITS) {
      throw new IllegalArgumentException(
          asked + " takes over " + MAX_DIGITS + " digits; narrow it, or use fewer decimals");
    }
    return range;
  }

  static int wholeDigits(BigDecimal value) {
    return value.abs().toBigInteger().toString().length();
  }

  /** Returns the most digits that a value has before its point. */
  int wholeDigits() {
    return Math.max(wholeDigits(low), wholeDigits(high));
  }

  boolean isSigned() {
    return low.signum() < 0;
  }

  boolean contains(BigDecimal value) {
    return value.compareTo(low) >= 0 && value.compareTo(high) <= 0;
  }

  BigDecimal nearest(BigDecimal value) {
    return value.setScale(decimals, RoundingMode.HALF_UP).max(low).min(high);
  }

  /** Returns the ways to write a number, longest first. A part of a unit could be another unit. */
  List<String> forms(String number) {
    return List.of(withUnit(number), number);
  }

  /** Returns the ways to write the range, longest first. */
  List<String> note() {
    return List.of(withUnit(span(" to ")), span(" to "), span(".."), "");
  }

  /** Returns the ways to refuse a value, longest first. The shortest give the limit it passed. */
  List<String> refusal(BigDecimal value) {
    boolean over = value.compareTo(high) > 0;
    String limit = brief(over ? high : low);
    return List.of(
        "Only " + withUnit(span(" to ")),
        "Only " + span(" to "),
        span(" to ") + "!",
        span("..") + "!",
        (over ? "Max " : "Min ") + limit,
        (over ? "<=" : ">=") + limit);
  }

  /**
   * Draws an entry at the left of the first row, and then as room allows the unit and the value
   * that it would replace. Those two keep their places while the entry grows.
   */
  void drawEntry(Page page, List<String> forms, BigDecimal before) {
    int columns = page.size().columns();
    String entry = InputRows.fitting(page, columns, forms);
    InputRows.line(page, 0, entry);
    int room = wholeDigits() + decimals + 5; // A sign, a digit too many, a point, a caret, a gap.
    int unitWidth = page.split(unit).size();
    int unitColumn = Math.min(room, columns - unitWidth);
    if (unitWidth > 0 && page.split(entry).size() < unitColumn) {
      page.text(0, unitColumn, unit);
    }
    String old = "(" + before.toPlainString() + ")";
    int oldColumn = room + (unitWidth == 0 ? 0 : unitWidth + 1);
    if (oldColumn + page.split(old).size() <= columns) {
      page.text(0, oldColumn, old);
    } else if (page.size().rows() > 2) {
      InputRows.whole(page, 2, List.of(old, ""));
    }
  }

  private String withUnit(String text) {
    return unit.isEmpty() ? text : text + " " + unit;
  }

  private String span(String between) {
    return brief(low) + between + brief(high);
  }

  private static String brief(BigDecimal value) {
    return value.stripTrailingZeros().toPlainString();
  }
}
