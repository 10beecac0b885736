package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.planning.Outputs;
import dev.panelwire.rio.internal.wire.BoardPins;

/** Numbered outputs that are on or off: the LEDs, or the open collectors. All start off. */
public final class OutputBank {
  private final BoardPins board;
  private final String noun;
  private final Outputs outputs;

  OutputBank(BoardPins board, String noun, Outputs outputs) {
    this.board = board;
    this.noun = noun;
    this.outputs = outputs;
  }

  /** Returns how many are wired. They are numbered from 0. */
  public int count() {
    return outputs.count();
  }

  /** Switches one on. */
  public OutputBank on(int number) {
    int bit = bit(number);
    board.run(() -> outputs.set(outputs.get() | bit));
    return this;
  }

  /** Switches one off. */
  public OutputBank off(int number) {
    int bit = bit(number);
    board.run(() -> outputs.set(outputs.get() & ~bit));
    return this;
  }

  /** Switches one to its other state. */
  public OutputBank toggle(int number) {
    int bit = bit(number);
    board.run(() -> outputs.set(outputs.get() ^ bit));
    return this;
  }

  /** Sets them all: number i is on if bit i is set. */
  public OutputBank set(int bits) {
    Checks.range(noun + " bits", bits, 0, outputs.all());
    board.run(() -> outputs.set(bits));
    return this;
  }

  /** Returns which are on, bit i for number i. */
  public int bits() {
    return board.locked(outputs::get);
  }

  /** Returns whether one is on. */
  public boolean isOn(int number) {
    return (bits() & bit(number)) != 0;
  }

  private int bit(int number) {
    return 1 << Checks.range(noun, number, 0, count() - 1);
  }
}
