package dev.panelwire.rio.firmata.internal.state;

import dev.panelwire.rio.pins.Pins.Mode;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The settings that users have asked for. They outlast a loss; an output's level does not. */
public final class WantedPins {
  private final @Nullable Mode[] modes = new Mode[FirmataBoard.MAX_PINS];

  private final BitSet analog = new BitSet();
  private final BitSet restLevels = new BitSet();
  private final BitSet reportedPorts = new BitSet();

  /** Returns a pin's mode, or null if it has never been given one. */
  public @Nullable Mode mode(int pin) {
    return modes[pin];
  }

  public void setMode(int pin, Mode mode) {
    modes[pin] = mode;

    analog.set(pin, mode == Mode.ANALOG);
  }

  /** Returns the pins that have a mode. */
  public IntStream inUse() {
    return IntStream.range(0, modes.length).filter(pin -> modes[pin] != null);
  }

  public int[] analogPins() {
    return analog.stream().toArray();
  }

  public BitSet restLevels() {
    return (BitSet) restLevels.clone();
  }

  public void setRestLevel(int pin, boolean high) {
    restLevels.set(pin, high);
  }

  /** Returns the ports whose every change the board should report. */
  public BitSet reportedPorts() {
    return (BitSet) reportedPorts.clone();
  }

  public void report(BitSet ports) {
    reportedPorts.or(ports);
  }
}
