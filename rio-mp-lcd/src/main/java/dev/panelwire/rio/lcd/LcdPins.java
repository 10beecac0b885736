package dev.panelwire.rio.lcd;

import dev.panelwire.rio.lcd.internal.wire.PinWiring;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which of a bridge's pins the LCD's lines are wired to. Immutable; no pin can be used twice. */
public final class LcdPins {
  /** RS on 2, E on 3, and DB4 to DB7 on 4 to 7, which is one Firmata port. R/W is grounded. */
  public static final LcdPins DEFAULT = fourBit(2, 3, 4, 5, 6, 7);

  private final PinWiring wiring;

  private LcdPins(int rs, List<Integer> enables, List<Integer> data, OptionalInt readWrite) {
    wiring = new PinWiring(rs, enables, data, readWrite);
    Set<Integer> seen = new HashSet<>();
    for (int pin : pins()) {
      if (pin < 0) {
        throw new IllegalArgumentException("a pin must be 0 or more, but was " + pin);
      }
      if (!seen.add(pin)) {
        throw new IllegalArgumentException("pin " + pin + " is wired twice: " + this);
      }
    }
  }

  /** Returns a 4-bit bus, with R/W grounded and DB0 to DB3 left open. */
  public static LcdPins fourBit(int rs, int e, int d4, int d5, int d6, int d7) {
    return new LcdPins(rs, List.of(e), List.of(d4, d5, d6, d7), OptionalInt.empty());
  }

  /** Returns an 8-bit bus, with R/W grounded. */
  public static LcdPins eightBit(int rs, int e, int... d0to7) {
    if (d0to7.length != 8) {
      throw new IllegalArgumentException("an 8-bit bus needs 8 data pins, but had " + d0to7.length);
    }
    return new LcdPins(rs, List.of(e), IntStream.of(d0to7).boxed().toList(), OptionalInt.empty());
  }

  /** Returns these pins with R/W wired too, for the busy flag and for reading memory. */
  public LcdPins withReadWrite(int pin) {
    return new LcdPins(
        wiring.registerSelect(), wiring.enables(), wiring.data(), OptionalInt.of(pin));
  }

  /** Returns these pins with the E of a 40x4's lower two rows. */
  public LcdPins withSecondEnable(int pin) {
    List<Integer> enables = List.of(wiring.enables().get(0), pin);
    return new LcdPins(wiring.registerSelect(), enables, wiring.data(), wiring.readWrite());
  }

  /** Returns every pin in use: RS, E, the data lines from the lowest, then any R/W and second E. */
  public List<Integer> pins() {
    return wiring.pins();
  }

  PinWiring wiring() {
    return wiring;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LcdPins that && wiring.equals(that.wiring);
  }

  @Override
  public int hashCode() {
    return pins().hashCode();
  }

  @Override
  public String toString() {
    return wiring.toString();
  }
}
