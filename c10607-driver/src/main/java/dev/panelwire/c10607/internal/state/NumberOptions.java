package dev.panelwire.c10607.internal.state;

import java.math.RoundingMode;

/**
 * What a user's number style holds.
 *
 * @param decimals 0 to 4, or {@link #BEST_FIT}
 */
public record NumberOptions(int decimals, Padding padding, RoundingMode rounding, String suffix) {
  /** Stands for as many decimals as fit. */
  public static final int BEST_FIT = -1;

  /** Where a number stands, and what fills the digits that it leaves. */
  public enum Padding {
    BLANKS_BEFORE,
    BLANKS_AFTER,
    ZEROS
  }

  /** Returns the options that a style starts with. */
  public static NumberOptions of(int decimals) {
    return new NumberOptions(decimals, Padding.BLANKS_BEFORE, RoundingMode.HALF_UP, "");
  }
}
