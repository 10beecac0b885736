package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.planning.Outputs;
import dev.panelwire.rio.internal.state.SevenSegments;
import dev.panelwire.rio.internal.wire.BoardPins;

/** One seven-segment digit. It has no decimal point. */
public final class Digit {
  private final BoardPins board;
  private final Outputs outputs;

  Digit(BoardPins board, Outputs outputs) {
    this.board = board;
    this.outputs = outputs;
  }

  /** Shows 0 to 15 as a hexadecimal digit. */
  public Digit show(int value) {
    return segments(SevenSegments.shape(value));
  }

  /** Shows a digit, a space, one of {@code -_=°}, or any letter but K, M, V, W, X and Z. */
  public Digit show(char character) {
    return segments(SevenSegments.shape(character));
  }

  /** Lights any segments: bits 0 to 6 are A to G. */
  public Digit segments(int bits) {
    Checks.range("segments", bits, 0, 0x7F);
    board.run(() -> outputs.set(bits));
    return this;
  }

  /** Returns the segments that are lit. */
  public int segments() {
    return board.locked(outputs::get);
  }

  /** Blanks the digit. */
  public Digit clear() {
    return segments(0);
  }
}
