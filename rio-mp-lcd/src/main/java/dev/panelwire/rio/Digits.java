package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.state.SevenSegments;
import dev.panelwire.rio.internal.wire.BoardPins;

/** The high and the low digit as one display. */
public final class Digits {
  private final BoardPins board;
  private final Digit high;
  private final Digit low;

  Digits(BoardPins board, Digit high, Digit low) {
    this.board = board;
    this.high = high;
    this.low = low;
  }

  /** Shows -9 to 99, aligned right. Any other number shows as {@code --}. */
  public Digits show(long number) {
    return show(number < -9 || number > 99 ? "--" : Long.toString(number));
  }

  /**
   * Shows one character on the low digit, as {@link Digit#show(char)} does, and blanks the high.
   */
  public Digits show(char character) {
    return light(0, SevenSegments.shape(character));
  }

  /** Shows 0 to 255 as two hexadecimal digits. Any other number shows as {@code --}. */
  public Digits showHex(int number) {
    return number < 0 || number > 255
        ? show("--")
        : light(SevenSegments.shape(number >> 4), SevenSegments.shape(number & 15));
  }

  /** Shows up to two of the characters that {@link Digit#show(char)} takes, aligned right. */
  public Digits show(String text) {
    String both = " ".repeat(2 - Checks.range("text length", text.length(), 0, 2)) + text;
    return light(SevenSegments.shape(both.charAt(0)), SevenSegments.shape(both.charAt(1)));
  }

  /** Blanks both digits. */
  public Digits clear() {
    return light(0, 0);
  }

  private Digits light(int left, int right) {
    Runnable both =
        () -> {
          high.segments(left);
          low.segments(right);
        };
    board.run(
        () -> {
          if (!board.unlessDown(() -> board.pins().batch(both))) {
            both.run(); // Notes them for the recovery.
          }
        });
    return this;
  }
}
