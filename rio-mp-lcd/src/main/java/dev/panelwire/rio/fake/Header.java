package dev.panelwire.rio.fake;

import dev.panelwire.internal.check.Checks;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/** The host's pins: what each is wired to, and what the host does with it. */
final class Header {
  static final int PINS = 128;

  /** What the host does with a pin. */
  enum Drive {
    FLOATING,
    PULLED_UP,
    LOW,
    HIGH;

    static Drive output(boolean high) {
      return high ? HIGH : LOW;
    }
  }

  private final Map<Part, int[]> wires = new EnumMap<>(Part.class);
  private final Drive[] drives = new Drive[PINS];

  Header(Map<Part, int[]> wiring) {
    Part[] owners = new Part[PINS];
    for (Part part : Part.values()) {
      wires.put(part, wiring.getOrDefault(part, new int[0]));
      for (int pin : pins(part)) {
        if (owners[pin] != null) {
          throw new IllegalArgumentException(
              "pin " + pin + " is wired to both " + owners[pin].label + " and " + part.label);
        }
        owners[pin] = part;
      }
    }
    release();
  }

  void release() {
    Arrays.fill(drives, Drive.FLOATING);
  }

  void set(int pin, Drive drive) {
    drives[pin] = drive;
  }

  Drive drive(int pin) {
    return drives[pin];
  }

  int[] pins(Part part) {
    return Objects.requireNonNull(wires.get(part));
  }

  int count(Part part) {
    return pins(part).length;
  }

  /** Returns which of a part's posts a pin is wired to, or -1. */
  int indexOf(Part part, int pin) {
    int[] pins = pins(part);
    int index = pins.length - 1;
    while (index >= 0 && pins[index] != pin) {
      index--;
    }
    return index;
  }

  /** Returns a bit for each of a part's posts that is driven so. */
  int mask(Part part, Drive drive) {
    int[] pins = pins(part);
    int mask = 0;
    for (int i = 0; i < pins.length; i++) {
      mask |= drives[pins[i]] == drive ? 1 << i : 0;
    }
    return mask;
  }

  void require(Part part) {
    if (count(part) == 0) {
      throw new IllegalStateException("no pin is wired to " + part.label + "; see the builder");
    }
  }

  /** Returns a device's number if it is wired. */
  int check(Part part, String name, int number) {
    require(part);
    return Checks.range(name, number, 0, count(part) - 1);
  }
}
