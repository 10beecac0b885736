package dev.panelwire.rio.internal.state;

import dev.panelwire.rio.pins.Pins;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which pins each device is on.
 *
 * @param parts the pins of each part that is wired; element i is its number i
 */
public record Wiring(Map<Part, int[]> parts) {
  /** A group of posts, with what it needs of its pins. */
  public enum Part {
    LCD("the LCD", "lcd", 1, 16, Pins.Mode.OUTPUT),
    LEDS("LED", "leds", 1, 8, Pins.Mode.OUTPUT),
    BUTTONS("button", "buttons", 1, 10, Pins.Mode.INPUT_PULL_UP),
    SWITCHES("switch", "switches", 1, 8, Pins.Mode.INPUT_PULL_UP),
    HIGH_DIGIT("high digit segment", "highDigit", 7, 7, Pins.Mode.OUTPUT),
    LOW_DIGIT("low digit segment", "lowDigit", 7, 7, Pins.Mode.OUTPUT),
    POTS("potentiometer", "pots", 1, 8, Pins.Mode.ANALOG),
    ROWS("keypad row", "keypad", 1, 4, Pins.Mode.INPUT_PULL_UP),
    COLUMNS("keypad column", "keypad", 1, 4, Pins.Mode.OUTPUT, Pins.Mode.INPUT),
    STEPPER_A("stepper A input", "stepperA", 4, 4, Pins.Mode.OUTPUT),
    STEPPER_B("stepper B input", "stepperB", 4, 4, Pins.Mode.OUTPUT),
    COLLECTORS("collector", "collectors", 1, 8, Pins.Mode.OUTPUT),
    SPEAKER("the speaker", "speaker", 1, 1, Pins.Mode.OUTPUT);

    private final String noun;
    private final String method;
    private final int fewest;
    private final int most;

    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it so.
    private final List<Pins.Mode> modes;

    Part(String noun, String method, int fewest, int most, Pins.Mode... modes) {
      this.noun = noun;
      this.method = method;
      this.fewest = fewest;
      this.most = most;
      this.modes = List.of(modes);
    }

    /** Returns the name of the builder's method that wires it. */
    public String method() {
      return method;
    }

    /** Returns a copy of the pins if there are as many as the part can have. */
    public int[] take(int[] pins) {
      if (pins.length < fewest || pins.length > most) {
        String range = fewest == most ? String.valueOf(most) : fewest + " to " + most;
        throw new IllegalArgumentException(
            "there must be " + range + " " + noun + " pins, but there were " + pins.length);
      }
      return pins.clone();
    }

    private String use(int index) {
      return switch (this) {
        case LCD, SPEAKER -> noun;
        case HIGH_DIGIT, LOW_DIGIT -> noun + " " + (char) ('A' + index);
        default -> noun + " " + index;
      };
    }
  }

  /** Refuses a pin that is used twice. */
  public Wiring {
    parts = new EnumMap<>(parts);
    Map<Integer, String> uses = new HashMap<>();
    parts.forEach(
        (part, pins) -> {
          for (int i = 0; i < pins.length; i++) {
            String other = uses.put(pins[i], part.use(i));
            if (other != null) {
              throw new IllegalArgumentException(
                  "pin " + pins[i] + " is wired to both " + other + " and " + part.use(i));
            }
          }
        });
  }

  /** Refuses a pin that the bridge lacks, or cannot use as its device needs. */
  public void check(Pins bridge) {
    parts.forEach(
        (part, pins) -> {
          for (int i = 0; i < pins.length; i++) {
            for (Pins.Mode mode : part.modes) {
              if (!bridge.supports(pins[i], mode)) {
                throw new IllegalArgumentException(
                    String.format(
                        "%s is wired to pin %s, but %s has no such pin with mode %s",
                        part.use(i), pins[i], bridge, mode));
              }
            }
          }
        });
  }
}
