package dev.panelwire.rio;

import dev.panelwire.Link;
import dev.panelwire.rio.firmata.internal.lifecycle.FirmataTiming;
import dev.panelwire.rio.internal.lifecycle.BoardLifecycle;
import dev.panelwire.rio.internal.lifecycle.Devices;
import dev.panelwire.rio.internal.state.Wiring;
import dev.panelwire.rio.internal.state.Wiring.Part;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.internal.wire.SharedPins;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The RIO-MP board, through Firmata or any other {@link Pins}.
 *
 * <p>It and its devices are thread-safe. Listeners run one at a time on a worker of their own, and
 * may call the board; setting one replaces the last of its kind. Asking for a device that is not
 * wired throws {@link IllegalStateException}.
 */
public final class RioMp implements AutoCloseable {
  private final BoardPins board;
  private final BoardLifecycle lifecycle;
  private final Map<Part, Object> handles = new EnumMap<>(Part.class);

  RioMp(Pins pins, Wiring wiring, RioMpBuilder options) {
    board = new BoardPins(pins);
    try {
      FirmataTiming wire = pins instanceof Firmata firmata ? firmata.timing() : null;
      Devices devices = new Devices(board, wiring, wire);
      makeHandles(wiring, devices, options);
      lifecycle = new BoardLifecycle(board, wiring, devices);
      lifecycle.start();
    } catch (RuntimeException e) {
      BoardLifecycle.abandon(board, this::closeLcd, e);
      throw e;
    }
  }

  /** Loads come first, so that they are off soonest. Only the LCD changes pins, so it is last. */
  private void makeHandles(Wiring wiring, Devices devices, RioMpBuilder options) {
    Duration debounce = options.debounceTime();
    Polarity polarity = options.collectorPolarity();
    add(
        wiring,
        Part.COLLECTORS,
        pins -> new OutputBank(board, "collector", devices.collectors(pins, polarity)));
    add(wiring, Part.STEPPER_A, pins -> new Stepper(board, devices.motor("stepper A", pins)));
    add(wiring, Part.STEPPER_B, pins -> new Stepper(board, devices.motor("stepper B", pins)));
    add(wiring, Part.SPEAKER, pins -> new Speaker(board, devices.tones(pins)));
    add(wiring, Part.LEDS, pins -> new OutputBank(board, "LED", devices.lights(pins)));
    add(wiring, Part.HIGH_DIGIT, pins -> new Digit(board, devices.lights(pins)));
    add(wiring, Part.LOW_DIGIT, pins -> new Digit(board, devices.lights(pins)));
    add(wiring, Part.BUTTONS, pins -> new Buttons(devices.contacts("button", pins, debounce)));
    add(wiring, Part.SWITCHES, pins -> new Switches(devices.contacts("switch", pins, debounce)));
    int[] columns = wiring.parts().getOrDefault(Part.COLUMNS, new int[0]);
    add(
        wiring,
        Part.ROWS,
        rows -> new Keypad(devices.keypad(rows, columns, debounce), options.labels()));
    add(wiring, Part.POTS, pins -> new Pots(devices.pots(pins)));
    options.openLcd(new SharedPins(board.pins())).ifPresent(lcd -> handles.put(Part.LCD, lcd));
  }

  private void add(Wiring wiring, Part part, Function<int[], Object> makeHandle) {
    int[] pins = wiring.parts().get(part);
    if (pins != null) {
      handles.put(part, makeHandle.apply(pins));
    }
  }

  /** Returns a builder with nothing wired. */
  public static RioMpBuilder builder() {
    return new RioMpBuilder();
  }

  /**
   * Returns a builder with the default wiring for an Uno: the LCD on 2 to 7, stepper A on 8 to 11,
   * the speaker on 12, LED 0 on 13, two potentiometers on A0 and A1, and four buttons on A2 to A5.
   */
  public static RioMpBuilder uno() {
    return builder()
        .lcd(LcdPins.DEFAULT)
        .stepperA(span(8, 11))
        .speaker(12)
        .leds(13)
        .pots(14, 15)
        .buttons(span(16, 19));
  }

  /**
   * Returns a builder with the default wiring for a Mega, which has pins for all but buttons 7 to
   * 9, switches 4 to 7 and potentiometers 4 to 7.
   */
  public static RioMpBuilder mega() {
    return builder()
        .lcd(LcdPins.DEFAULT)
        .leds(span(8, 15))
        .speaker(16)
        .buttons(span(17, 23))
        .stepperA(span(24, 27))
        .stepperB(span(28, 31))
        .collectors(span(32, 39))
        .keypad(span(40, 43), span(44, 47))
        .highDigit(span(48, 54))
        .lowDigit(span(55, 61))
        .pots(span(62, 65))
        .switches(span(66, 69));
  }

  /** Opens a board that is wired as {@link #uno()} says, through Firmata on this port. */
  public static RioMp open(String port) {
    return uno().open(port);
  }

  /** Opens a board that is wired as {@link #uno()} says, through Firmata on this link. */
  public static RioMp open(Link link) {
    return uno().open(link);
  }

  /** Returns the LCD, which closes with the board. */
  public Hd44780 lcd() {
    return handle(Part.LCD, Hd44780.class);
  }

  /** Returns the LEDs. */
  public OutputBank leds() {
    return handle(Part.LEDS, OutputBank.class);
  }

  /** Returns the push buttons. */
  public Buttons buttons() {
    return handle(Part.BUTTONS, Buttons.class);
  }

  /** Returns the DIP switches. */
  public Switches switches() {
    return handle(Part.SWITCHES, Switches.class);
  }

  /** Returns the left seven-segment digit. */
  public Digit highDigit() {
    return handle(Part.HIGH_DIGIT, Digit.class);
  }

  /** Returns the right seven-segment digit. */
  public Digit lowDigit() {
    return handle(Part.LOW_DIGIT, Digit.class);
  }

  /** Returns both digits as one display. */
  public Digits digits() {
    return new Digits(board, highDigit(), lowDigit());
  }

  /** Returns the potentiometers. */
  public Pots pots() {
    return handle(Part.POTS, Pots.class);
  }

  /** Returns the keypad. */
  public Keypad keypad() {
    return handle(Part.ROWS, Keypad.class);
  }

  /** Returns the motor on driver A. */
  public Stepper stepperA() {
    return handle(Part.STEPPER_A, Stepper.class);
  }

  /** Returns the motor on driver B. */
  public Stepper stepperB() {
    return handle(Part.STEPPER_B, Stepper.class);
  }

  /** Returns the open collectors; one that is on conducts. */
  public OutputBank collectors() {
    return handle(Part.COLLECTORS, OutputBank.class);
  }

  /** Returns the speaker. */
  public Speaker speaker() {
    return handle(Part.SPEAKER, Speaker.class);
  }

  /**
   * Switches off the collectors, the coils and the speaker without waiting for a move or a tone,
   * and closes the bridge. The LEDs, the digits and the LCD keep what they show. A second caller
   * waits until that is done.
   */
  @Override
  public void close() {
    lifecycle.close(this::closeLcd);
  }

  private void closeLcd() {
    if (handles.get(Part.LCD) instanceof Hd44780 lcd) {
      lcd.close();
    }
  }

  private <T> T handle(Part part, Class<T> type) {
    Object handle = handles.get(part);
    if (handle == null) {
      throw new IllegalStateException(
          this + " has no pins for that; give them to the builder's " + part.method() + "(...)");
    }
    return type.cast(handle);
  }

  private static int[] span(int first, int last) {
    return IntStream.rangeClosed(first, last).toArray();
  }

  /** Returns the board and its bridge. */
  @Override
  public String toString() {
    return board.toString();
  }
}
