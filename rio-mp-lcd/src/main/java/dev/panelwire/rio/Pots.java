package dev.panelwire.rio;

import dev.panelwire.rio.internal.keys.Potentiometers;
import java.util.function.DoubleConsumer;

/** The potentiometers, numbered from 0. A reading runs from 0 at ground to 1 at the supply. */
public final class Pots {
  private final Potentiometers pots;

  Pots(Potentiometers pots) {
    this.pots = pots;
  }

  /** Returns how many are wired. */
  public int count() {
    return pots.count();
  }

  /** Returns the latest reading. */
  public double read(int number) {
    return pots.read(number);
  }

  /**
   * Sets one potentiometer's listener. It gets the present reading, then each that differs by half
   * a percent or reaches an end. A slow listener skips to the newest.
   */
  public Pots onChange(int number, DoubleConsumer listener) {
    pots.onChange(number, listener);
    return this;
  }

  /** Removes every listener, which stops the polling. */
  public Pots removeListeners() {
    pots.removeListeners();
    return this;
  }
}
