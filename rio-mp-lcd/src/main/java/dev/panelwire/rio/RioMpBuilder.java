package dev.panelwire.rio;

import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.internal.state.Wiring;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.Hd44780Builder;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Says which of the bridge's pins the board's posts are wired to, and opens the board.
 *
 * <p>Wire only what you need. Element i of a list is the device, or input, that the board numbers
 * i. A second call replaces the first, and an empty list unwires the device. Opening refuses a pin
 * that is used twice or that the bridge lacks, before any pin changes.
 */
public final class RioMpBuilder {
  private final Map<Wiring.Part, int[]> parts = new EnumMap<>(Wiring.Part.class);
  private @Nullable Function<Pins, Hd44780> lcd;
  private Polarity collectorPolarity = Polarity.ACTIVE_HIGH;
  private Duration debounce = Duration.ofMillis(20);
  private @Nullable String labels;
  private Recovery recovery = Recovery.none();

  RioMpBuilder() {}

  /** Wires an LCD with the default size and options. */
  public RioMpBuilder lcd(LcdPins pins) {
    return lcd(pins, Hd44780.builder());
  }

  /** Wires an LCD with a size and options of your own. */
  public RioMpBuilder lcd(LcdPins pins, Hd44780Builder options) {
    Objects.requireNonNull(options, "options");
    wire(Wiring.Part.LCD, pins.pins().stream().mapToInt(Integer::intValue).toArray());
    lcd = bridge -> options.open(bridge, pins);
    return this;
  }

  /** Wires up to 8 LEDs. */
  public RioMpBuilder leds(int... pins) {
    return wire(Wiring.Part.LEDS, pins);
  }

  /** Wires up to 10 push buttons. */
  public RioMpBuilder buttons(int... pins) {
    return wire(Wiring.Part.BUTTONS, pins);
  }

  /** Wires up to 8 DIP switches. */
  public RioMpBuilder switches(int... pins) {
    return wire(Wiring.Part.SWITCHES, pins);
  }

  /** Wires segments A to G of the high digit. */
  public RioMpBuilder highDigit(int... pins) {
    return wire(Wiring.Part.HIGH_DIGIT, pins);
  }

  /** Wires segments A to G of the low digit. */
  public RioMpBuilder lowDigit(int... pins) {
    return wire(Wiring.Part.LOW_DIGIT, pins);
  }

  /** Wires up to 8 potentiometers, by pin number: A0 is 14 on an Uno and 54 on a Mega. */
  public RioMpBuilder pots(int... pins) {
    return wire(Wiring.Part.POTS, pins);
  }

  /** Wires a keypad of up to four rows and four columns. */
  public RioMpBuilder keypad(int[] rows, int[] columns) {
    if (rows.length > 0 || columns.length > 0) {
      Wiring.Part.ROWS.take(rows);
      Wiring.Part.COLUMNS.take(columns);
    }
    return wire(Wiring.Part.ROWS, rows).wire(Wiring.Part.COLUMNS, columns);
  }

  /** Names the keys row by row, as in {@code 123A456B789C*0#D}. The default counts 0 to F. */
  public RioMpBuilder keypadLabels(String labels) {
    this.labels = Objects.requireNonNull(labels, "labels");
    return this;
  }

  /** Wires inputs 0 to 3 of stepper driver A, which are the manual's Q1 to Q4. */
  public RioMpBuilder stepperA(int... pins) {
    return wire(Wiring.Part.STEPPER_A, pins);
  }

  /** Wires inputs 0 to 3 of stepper driver B. */
  public RioMpBuilder stepperB(int... pins) {
    return wire(Wiring.Part.STEPPER_B, pins);
  }

  /** Wires up to 8 open collectors that conduct when their input is high. */
  public RioMpBuilder collectors(int... pins) {
    return collectors(Polarity.ACTIVE_HIGH, pins);
  }

  /** Wires up to 8 open collectors. */
  public RioMpBuilder collectors(Polarity polarity, int... pins) {
    Objects.requireNonNull(polarity, "polarity");
    wire(Wiring.Part.COLLECTORS, pins);
    collectorPolarity = polarity;
    return this;
  }

  /** Wires the amplifier's input. */
  public RioMpBuilder speaker(int pin) {
    return wire(Wiring.Part.SPEAKER, new int[] {pin});
  }

  /** Sets how long a button, switch or key must be steady to count: 20 ms by default. */
  public RioMpBuilder debounce(Duration time) {
    debounce = Checks.notNegative("debounce time", time);
    return this;
  }

  /**
   * Sets what happens after a loss, on a port or a link; {@link Pins} bring their own. Motors,
   * collectors and the speaker always come back off.
   */
  public RioMpBuilder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens the board through an Arduino that runs StandardFirmata on this port. */
  public RioMp open(String port) {
    wiring(); // Opening the port resets the Arduino.
    return open(Firmata.open(port, recovery));
  }

  /** Opens the board through Firmata on a link, which is closed with it or if opening fails. */
  public RioMp open(Link link) {
    Checks.orClose(link, this::wiring);
    return open(Firmata.open(link, recovery));
  }

  /** Opens the board on any pins, which are closed with it or if opening fails. */
  public RioMp open(Pins pins) {
    Wiring wiring;
    try {
      wiring = wiring();
      wiring.check(pins);
    } catch (RuntimeException e) {
      try (pins) {
        throw e;
      }
    }
    return new RioMp(pins, wiring, this);
  }

  Polarity collectorPolarity() {
    return collectorPolarity;
  }

  Duration debounceTime() {
    return debounce;
  }

  Optional<Hd44780> openLcd(Pins pins) {
    return Optional.ofNullable(lcd).map(opener -> opener.apply(pins));
  }

  /** Returns one label for each key, or none if there is no keypad. */
  String labels() {
    int[] rows = parts.get(Wiring.Part.ROWS);
    int[] columns = parts.get(Wiring.Part.COLUMNS);
    if (rows == null || columns == null) {
      return "";
    }
    int keys = rows.length * columns.length;
    String chosen = labels == null ? "0123456789ABCDEF".substring(0, keys) : labels;
    if (chosen.length() != keys) {
      throw new IllegalArgumentException(
          "the keypad has " + keys + " keys, but " + chosen.length() + " labels");
    }
    return chosen;
  }

  private Wiring wiring() {
    labels();
    return new Wiring(parts);
  }

  private RioMpBuilder wire(Wiring.Part part, int[] pins) {
    if (pins.length == 0) {
      parts.remove(part);
    } else {
      parts.put(part, part.take(pins));
    }
    return this;
  }
}
