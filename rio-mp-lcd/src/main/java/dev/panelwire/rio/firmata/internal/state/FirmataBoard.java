package dev.panelwire.rio.firmata.internal.state;

import dev.panelwire.rio.pins.Pins.Mode;
import dev.panelwire.rio.protocol.firmata.Report;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a Firmata board says that it has. */
public record FirmataBoard(
    Report.Version version, List<Map<Mode, Integer>> pins, Map<Integer, Integer> channels) {
  /** A message has seven bits for a pin's number. */
  public static final int MAX_PINS = 128;

  private static final int MAX_CHANNEL = 15;

  public boolean supports(int pin, Mode mode) {
    if (pin < 0 || pin >= Math.min(MAX_PINS, pins.size())) {
      return false;
    }
    return switch (mode) {
      case INPUT, OUTPUT -> lists(pin, mode);
      case INPUT_PULL_UP -> lists(pin, mode) || lists(pin, Mode.INPUT);
      case ANALOG -> lists(pin, mode) && channel(pin) <= MAX_CHANNEL;
    };
  }

  /** Returns whether the firmware has the mode as such. Version 2.4 lists no pull-ups. */
  public boolean lists(int pin, Mode mode) {
    return pins.get(pin).containsKey(mode);
  }

  /** Returns whether the mode is a pull-up that only a one in a port write can turn on. */
  public boolean pullsUpByWrite(int pin, @Nullable Mode mode) {
    return mode == Mode.INPUT_PULL_UP && !lists(pin, mode);
  }

  public int channel(int pin) {
    return channels.getOrDefault(pin, Integer.MAX_VALUE);
  }

  /** Returns what an analog pin measures at the supply voltage. */
  public int fullScale(int pin) {
    int bits = pins.get(pin).getOrDefault(Mode.ANALOG, 10);
    return (1 << Math.max(1, Math.min(14, bits))) - 1;
  }

  /** Lists the pins that have a mode, as in "2 to 13, 18". */
  public String pinsWith(Mode mode) {
    List<String> runs = new ArrayList<>();
    int first = 0;
    for (int pin = 0; pin <= pins.size(); pin++) {
      if (!supports(pin, mode)) {
        if (first < pin) {
          runs.add(first == pin - 1 ? String.valueOf(first) : first + " to " + (pin - 1));
        }
        first = pin + 1;
      }
    }
    return runs.isEmpty() ? "none" : String.join(", ", runs);
  }
}
