package dev.panelwire.c10607.internal.state;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/** Writes a number in a given count of digits, as board codes with '.' for the point. */
public final class Numbers {
  /** Every rounding treats anything nearer to zero as it treats this. */
  private static final BigDecimal TINY = new BigDecimal("1e-7");

  private Numbers() {}

  /** Returns the number, rounded once and never to a negative zero, or the overflow mark. */
  public static String decimal(BigDecimal value, NumberOptions style, int room) {
    long magnitude = (long) value.precision() - value.scale();
    if (value.signum() != 0 && magnitude > room) {
      return overflow(value.signum(), room);
    }
    // Rescaling by an extreme exponent would take minutes.
    boolean tiny = value.signum() == 0 || magnitude < -TINY.scale();
    BigDecimal tame = tiny ? TINY.multiply(BigDecimal.valueOf(value.signum())) : value;
    String text =
        style.decimals() == NumberOptions.BEST_FIT
            ? bestFit(tame, style, room)
            : fixed(tame, style, room);
    return Cell.width(text) <= room ? text : overflow(value.signum(), room);
  }

  private static String bestFit(BigDecimal value, NumberOptions style, int room) {
    for (int decimals = room - 1; ; decimals--) {
      String text = value.setScale(decimals, style.rounding()).stripTrailingZeros().toPlainString();
      if (decimals == 0 || Cell.width(text) <= room) {
        return text;
      }
    }
  }

  private static String fixed(BigDecimal value, NumberOptions style, int room) {
    String text = value.setScale(style.decimals(), style.rounding()).toPlainString();
    boolean zeroInTheWay = text.startsWith("-0.") && Cell.width(text) > room;
    return zeroInTheWay ? "-" + text.substring(2) : text;
  }

  /** Returns the number in base 16, after a minus sign if it is negative, or the overflow mark. */
  public static String hex(long value, int room) {
    String text = BigInteger.valueOf(value).toString(16).toUpperCase(Locale.ROOT);
    return text.length() <= room ? text : overflow(Long.signum(value), room);
  }

  /** Returns dashes for NaN, and the overflow mark for an infinity. */
  public static String notFinite(double value, int room) {
    return Double.isNaN(value) ? "-".repeat(room) : overflow(value < 0 ? -1 : 1, room);
  }

  /** Returns the top segments for too high, and the bottom ones for too low. */
  static String overflow(int sign, int room) {
    return (sign < 0 ? "_" : "^").repeat(room);
  }

  /** Returns the number and its suffix, filled out to the room. */
  static String pad(String number, String suffix, NumberOptions style, int room) {
    String text = number + suffix;
    int spare = room - Cell.width(text);
    int sign = text.startsWith("-") ? 1 : 0;
    return switch (style.padding()) {
      case BLANKS_BEFORE -> " ".repeat(spare) + text;
      case BLANKS_AFTER -> text + " ".repeat(spare);
      case ZEROS -> text.substring(0, sign) + "0".repeat(spare) + text.substring(sign);
    };
  }
}
