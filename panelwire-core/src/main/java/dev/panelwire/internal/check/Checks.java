package dev.panelwire.internal.check;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.WordFormat;
import java.time.Duration;
import java.util.function.Supplier;

/** Argument checks whose messages give the value and the valid range. */
public final class Checks {
  /** Far enough for any wait, and small enough to add to a clock reading: 100 years. */
  private static final Duration FOREVER = Duration.ofDays(36_525);

  private Checks() {}

  /** Returns the value if it lies from {@code min} to {@code max}, both included. */
  public static int range(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw new IllegalArgumentException(
          name + " must be " + min + " to " + max + ", but was " + value);
    }
    return value;
  }

  /** Returns the value if it is 0 to 255. */
  public static int unsignedByte(String name, int value) {
    return range(name, value, 0, 255);
  }

  /** Throws unless the line has eight data bits and no parity. A second stop bit is harmless. */
  public static void eightBitsNoParity(LineSettings line) {
    if (line.format().dataBits() != 8 || line.format().parity() != WordFormat.Parity.NONE) {
      throw new IllegalArgumentException("word format must be 8N1, but was " + line.format());
    }
  }

  /** Returns the value if it is 0 to 1. */
  public static double fraction(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new IllegalArgumentException(name + " must be 0 to 1, but was " + value);
    }
    return value;
  }

  /** Returns the time if it is zero or more. */
  public static Duration notNegative(String name, Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException(name + " must be zero or more, but was " + time);
    }
    return time;
  }

  /** Returns the time if it is more than zero. */
  public static Duration positive(String name, Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new IllegalArgumentException(name + " must be more than zero, but was " + time);
    }
    return time;
  }

  /** Returns the time in nanoseconds, held between zero and a century. */
  public static long nanos(Duration time) {
    if (time.isNegative()) {
      return 0;
    }
    return (time.compareTo(FOREVER) > 0 ? FOREVER : time).toNanos();
  }

  /**
   * Returns a builder's checked options. If they are refused, closes the link that it was given.
   */
  public static <T> T orClose(Link link, Supplier<T> options) {
    try {
      return options.get();
    } catch (IllegalArgumentException e) {
      try (link) {
        throw e;
      }
    }
  }
}
