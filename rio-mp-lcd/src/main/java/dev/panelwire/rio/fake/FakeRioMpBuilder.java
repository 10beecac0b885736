package dev.panelwire.rio.fake;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Wires a {@link FakeRioMp}. Pins are 0 to 127, each wired once, and element i of a list is device
 * number i; an empty list unwires a device other than the LCD. At first only the LCD is wired: a
 * 20x4 with RS on 2, E on 3 and DB4 to DB7 on 4 to 7.
 */
public final class FakeRioMpBuilder {
  final Map<Part, int[]> wires = new EnumMap<>(Part.class);
  Glass glass = Glass.DEFAULT;
  FakeHd44780.Start start = FakeHd44780.Start.RESET;
  FakeRioMp.Polarity polarity = FakeRioMp.Polarity.ACTIVE_HIGH;
  FakeRioMp.Arduino arduino = FakeRioMp.Arduino.UNO;
  FakeRioMp.Firmata firmata = FakeRioMp.Firmata.V2_5;
  long bootNanos = 2200 * Bench.MILLISECOND;
  boolean resetsOnOpen = true;
  long bounceNanos = 5 * Bench.MILLISECOND;
  Duration settleTime = Duration.ofMillis(100);
  long seed;
  int stepperLimit = 2000;
  @Nullable String keypadLabels;

  FakeRioMpBuilder() {
    lcd(2, 3, 4, 5, 6, 7);
  }

  /** Wires the LCD: RS, E, and DB4 to DB7 or DB0 to DB7. */
  public FakeRioMpBuilder lcd(int rs, int e, int... data) {
    if (data.length != 4 && data.length != 8) {
      throw new IllegalArgumentException("an LCD has 4 or 8 data pins, but got " + data.length);
    }
    return wire(Part.LCD_DATA, 4, 8, data)
        .wire(Part.LCD_RS, 1, 1, rs)
        .wire(Part.LCD_ENABLE, 1, 1, e);
  }

  /** Wires the LCD's R/W, which is otherwise grounded. */
  public FakeRioMpBuilder lcdReadWrite(int pin) {
    return wire(Part.LCD_READ_WRITE, 1, 1, pin);
  }

  /** Wires the E of the lower two rows of an LCD with over 80 cells. */
  public FakeRioMpBuilder lcdSecondEnable(int pin) {
    return wire(Part.LCD_SECOND_ENABLE, 1, 1, pin);
  }

  /** Takes the LCD off, and frees its pins. */
  public FakeRioMpBuilder noLcd() {
    wires.keySet().removeAll(EnumSet.range(Part.LCD_RS, Part.LCD_DATA));
    return this;
  }

  /** Sets 8 to 40 columns and 1, 2 or 4 rows. */
  public FakeRioMpBuilder size(int columns, int rows) {
    glass = glass.withSize(columns, rows);
    return this;
  }

  /** Sets the LCD's character ROM; by default, A00. */
  public FakeRioMpBuilder rom(FakeHd44780.Rom rom) {
    glass = glass.with(rom);
    return this;
  }

  /** Sets the kind of a 16x1 LCD; by default, split. */
  public FakeRioMpBuilder layout(FakeHd44780.Layout layout) {
    glass = glass.with(layout);
    return this;
  }

  /** Sets how slow the LCD is; by default, normal. */
  public FakeRioMpBuilder timing(FakeHd44780.Timing timing) {
    glass = glass.with(timing);
    return this;
  }

  /** Sets the state that the LCD is found in; by default, reset. */
  public FakeRioMpBuilder start(FakeHd44780.Start start) {
    this.start = Objects.requireNonNull(start, "start");
    return this;
  }

  /** Wires up to 8 LEDs. */
  public FakeRioMpBuilder leds(int... pins) {
    return wire(Part.LEDS, 1, 8, pins);
  }

  /** Wires up to 10 push buttons. */
  public FakeRioMpBuilder buttons(int... pins) {
    return wire(Part.BUTTONS, 1, 10, pins);
  }

  /** Wires up to 8 switches, which start off. */
  public FakeRioMpBuilder switches(int... pins) {
    return wire(Part.SWITCHES, 1, 8, pins);
  }

  /** Wires segments a to g of the left digit. */
  public FakeRioMpBuilder highDigit(int... pins) {
    return wire(Part.HIGH_DIGIT, 7, 7, pins);
  }

  /** Wires segments a to g of the right digit. */
  public FakeRioMpBuilder lowDigit(int... pins) {
    return wire(Part.LOW_DIGIT, 7, 7, pins);
  }

  /** Wires up to 8 potentiometers, which start at 0. A0 is pin 14 on an Uno and 54 on a Mega. */
  public FakeRioMpBuilder pots(int... pins) {
    return wire(Part.POTS, 1, 8, pins);
  }

  /** Wires a keypad of up to 4 rows and 4 columns. */
  public FakeRioMpBuilder keypad(int[] rows, int[] columns) {
    if ((rows.length == 0) != (columns.length == 0)) {
      throw new IllegalArgumentException(
          "a keypad needs rows and columns, but had " + rows.length + " and " + columns.length);
    }
    return wire(Part.KEY_ROWS, 1, 4, rows).wire(Part.KEY_COLUMNS, 1, 4, columns);
  }

  /**
   * Sets what is written on the keypad's keys, row by row, as in {@code 123A456B789C*0#D}; by
   * default 0 to F. Unless there is one for each key, {@link #build} throws {@link
   * IllegalArgumentException}.
   */
  public FakeRioMpBuilder keypadLabels(String labels) {
    keypadLabels = Objects.requireNonNull(labels, "labels");
    return this;
  }

  /** Wires Q1 to Q4 of stepper A. */
  public FakeRioMpBuilder stepperA(int... pins) {
    return wire(Part.STEPPER_A, 4, 4, pins);
  }

  /** Wires Q1 to Q4 of stepper B. */
  public FakeRioMpBuilder stepperB(int... pins) {
    return wire(Part.STEPPER_B, 4, 4, pins);
  }

  /** Sets how fast the rotors can turn; by default, 2,000 half steps a second. */
  public FakeRioMpBuilder stepperLimit(int halfStepsPerSecond) {
    stepperLimit = Checks.range("half steps a second", halfStepsPerSecond, 1, 1_000_000);
    return this;
  }

  /** Wires up to 8 open collectors. */
  public FakeRioMpBuilder collectors(int... pins) {
    return wire(Part.COLLECTORS, 1, 8, pins);
  }

  /** Sets the level that makes a collector conduct; by default high, as on a ULN2803. */
  public FakeRioMpBuilder collectorPolarity(FakeRioMp.Polarity polarity) {
    this.polarity = Objects.requireNonNull(polarity, "polarity");
    return this;
  }

  /** Wires the amplifier's input. */
  public FakeRioMpBuilder speaker(int pin) {
    return wire(Part.SPEAKER, 1, 1, pin);
  }

  /** Sets the Arduino at the end of the link; by default, an Uno. */
  public FakeRioMpBuilder arduino(FakeRioMp.Arduino arduino) {
    this.arduino = Objects.requireNonNull(arduino, "arduino");
    return this;
  }

  /** Sets the version of StandardFirmata; by default, 2.5. */
  public FakeRioMpBuilder firmata(FakeRioMp.Firmata firmata) {
    this.firmata = Objects.requireNonNull(firmata, "firmata");
    return this;
  }

  /** Sets how long the Arduino is deaf after each new link and power cycle; by default, 2.2 s. */
  public FakeRioMpBuilder bootTime(Duration time) {
    bootNanos = Checks.nanos(Checks.notNegative("boot time", time));
    return this;
  }

  /** Keeps the Arduino running when a link is opened, so that it does not announce itself. */
  public FakeRioMpBuilder noResetOnOpen() {
    resetsOnOpen = false;
    return this;
  }

  /** Sets the longest that a contact bounces; by default, 5 ms. */
  public FakeRioMpBuilder bounce(Duration time) {
    bounceNanos = Checks.nanos(Checks.notNegative("bounce", time));
    return this;
  }

  /**
   * Sets the time that passes after a control is moved, for a driver to notice; by default, 100 ms.
   */
  public FakeRioMpBuilder settleTime(Duration time) {
    settleTime = Checks.notNegative("settle time", time);
    return this;
  }

  /** Sets the seed of the bounces and of the noise on floating pins; by default, 0. */
  public FakeRioMpBuilder seed(long seed) {
    this.seed = seed;
    return this;
  }

  /** Returns a new fake that has been switched on for a while. */
  public FakeRioMp build() {
    return new FakeRioMp(this);
  }

  private FakeRioMpBuilder wire(Part part, int min, int max, int... pins) {
    if (pins.length > 0) {
      Checks.range("the number of pins for " + part.label, pins.length, min, max);
    }
    for (int pin : pins) {
      Checks.range("a pin for " + part.label, pin, 0, Header.PINS - 1);
    }
    wires.put(part, pins.clone());
    return this;
  }
}
