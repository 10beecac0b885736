package dev.panelwire.rio.pins;

import dev.panelwire.Clock;
import java.time.Duration;

/**
 * Numbered input and output pins: a Firmata board, a fake, or a few lines over Pi4J or diozero.
 *
 * <p>Only {@link #mode}, {@link #write} and {@link #read} are required; the rest lets a bridge be
 * faster or say what it lacks. Drivers make one call at a time, and close their pins when closed.
 * Where several pins are given, bit i of the levels belongs to {@code pins[i]}.
 */
public interface Pins extends AutoCloseable {
  /** What a pin is for. */
  enum Mode {
    /** Driven, at the level last written to it. */
    OUTPUT,
    /** Not driven. */
    INPUT,
    /** Not driven, and high unless something pulls it low. */
    INPUT_PULL_UP,
    /** Measured by {@link Pins#readAnalog}. */
    ANALOG
  }

  /** Sets what a pin is for. */
  void mode(int pin, Mode mode);

  /** Sets an output. */
  void write(int pin, boolean high);

  /** Returns an input's level, measured after all earlier calls have taken effect. */
  boolean read(int pin);

  /** Makes a pin an output at a given level, with as brief a glitch as the bridge allows. */
  default void output(int pin, boolean high) {
    mode(pin, Mode.OUTPUT);
    write(pin, high);
  }

  /** Sets up to 32 outputs. They change in the order given, or neighbours in it at once. */
  default void writeAll(int[] pins, int levels) {
    for (int i = 0; i < pins.length; i++) {
      write(pins[i], (levels >> i & 1) != 0);
    }
  }

  /** Reads up to 32 inputs as {@link #read} does. */
  default int readAll(int[] pins) {
    int levels = 0;
    for (int i = 0; i < pins.length; i++) {
      levels |= (read(pins[i]) ? 1 : 0) << i;
    }
    return levels;
  }

  /** Returns the levels last reported for some inputs. It may be quicker than {@link #readAll}. */
  default int latest(int[] pins) {
    return readAll(pins);
  }

  /** Returns the voltage last measured on an analog pin, from 0 for ground to 1 for the supply. */
  default double readAnalog(int pin) {
    throw new UnsupportedOperationException(this + " has no analog inputs");
  }

  /** Returns whether the bridge has the pin, and the pin the mode; by default all but analog. */
  default boolean supports(int pin, Mode mode) {
    return pin >= 0 && mode != Mode.ANALOG;
  }

  /** Lets at least this much time pass at the pins before the next change reaches them. */
  default void pause(Duration time) {
    clock().sleep(time);
  }

  /** Runs calls whose bytes a bridge may send together, at the latest when the last has run. */
  default void batch(Runnable calls) {
    calls.run();
  }

  /**
   * Returns how many times a second a pin can be changed at an even pace. A tone takes two. A board
   * allows less if it finds the writes or the clock too slow for that.
   */
  default int changesPerSecond() {
    return 2000;
  }

  /** Returns the clock that waits, debouncing and motors run on. */
  default Clock clock() {
    return Clock.system();
  }

  /** Sets the level that an output falls back to after a loss. At first that is low. */
  default void restLevel(int pin, boolean high) {}

  /** Counts the losses and restarts so far. After each, outputs fall back to their rest levels. */
  default long losses() {
    return 0;
  }

  /** Returns whether the bridge is lost and being reconnected. Meanwhile its calls fail at once. */
  default boolean isDown() {
    return false;
  }

  /**
   * Adds an action to run after each loss, recovery and refresh, outside any other call. It is how
   * a driver knows to send again what should be shown.
   */
  default void watch(Runnable action) {}

  /** Releases the bridge. The pins keep their levels, if it can leave them so. */
  @Override
  default void close() {}
}
