package dev.panelwire.rio.fake;

import dev.panelwire.LineSettings;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeys;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.keys.Key;
import dev.panelwire.rio.pins.Pins;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A RIO-MP in software, which has not been compared with a physical board. {@link #link()} reaches
 * it through an Arduino with StandardFirmata, at 57600 8N1; {@link #pins()} reaches it directly.
 * Moving a control lets the builder's settle time pass, so that a driver has noticed on return.
 *
 * <p>Its violations have these rules:
 *
 * <ul>
 *   <li>{@code overrun}, {@code baud}, {@code word-format}: the Arduino lost a byte. Bytes lost
 *       while it boots are no violation.
 *   <li>{@code syntax}, {@code pin}, {@code unsupported}: a broken Firmata message, a pin or mode
 *       that the Arduino lacks, or a command that the firmware or this fake lacks.
 *   <li>{@code setup}, {@code hold}, {@code enable}: the timing of the LCD's lines.
 *   <li>{@code busy}, {@code power-on}: the LCD lost a transfer that came too soon.
 *   <li>{@code address}, {@code stale-read}: data for a DDRAM address that does not exist, or a
 *       read straight after a write.
 *   <li>{@code contention}, {@code short}: two outputs meet on the LCD's bus or through keys, or a
 *       contact grounds a high output.
 *   <li>{@code coils}, {@code lost-step}: opposite windings are on, or a rotor slipped.
 * </ul>
 */
public final class FakeRioMp extends FakeDevice implements FakeKeys {
  /** The Arduino's pin layout. */
  public enum Arduino {
    /** Digital pins 2 to 19, of which 14 to 19 are A0 to A5. */
    UNO,
    /** Digital pins 2 to 69, of which 54 to 69 are A0 to A15. */
    MEGA
  }

  /** The version of StandardFirmata. */
  public enum Firmata {
    /** It ignores F5h and has no pull-up mode. */
    V2_4,
    /** The current one. */
    V2_5
  }

  /** The level that makes an open collector conduct. */
  public enum Polarity {
    /** High, as on a ULN2803. */
    ACTIVE_HIGH,
    /** Low, as the manual says. */
    ACTIVE_LOW
  }

  /** The seven-segment digits. */
  public enum Digit {
    /** The left one. */
    HIGH,
    /** The right one. */
    LOW
  }

  /**
   * How many of each control are wired.
   *
   * @param buttons 0 to 10
   * @param switches 0 to 8
   * @param pots 0 to 8
   * @param keypadRows 0 to 4
   * @param keypadColumns 0 to 4
   */
  public record Controls(int buttons, int switches, int pots, int keypadRows, int keypadColumns) {}

  private final Bench bench = new Bench(this::now, this::decoded, this::violate, this::locked);
  private final Board board;
  private final Uart uart;
  private final Firmware firmware;
  private final Random random;
  private final long bootNanos;
  private final boolean resetsOnOpen;
  private final long bounceNanos;
  private final Duration settleTime;
  private final String keypadLabels;

  /** Creates a board that is wired as {@link #uno()} says, which {@code RioMp.open} expects. */
  public FakeRioMp() {
    this(uno());
  }

  FakeRioMp(FakeRioMpBuilder setup) {
    super(LineSettings.of(Uart.BAUD));
    board = new Board(bench, setup);
    uart = new Uart(bench, new Cable());
    firmware = new Firmware(bench, board, uart, setup);
    random = new Random(setup.seed);
    bootNanos = setup.bootNanos;
    resetsOnOpen = setup.resetsOnOpen;
    bounceNanos = setup.bounceNanos;
    settleTime = setup.settleTime;
    int keys = board.header.count(Part.KEY_ROWS) * board.header.count(Part.KEY_COLUMNS);
    keypadLabels =
        setup.keypadLabels == null ? "0123456789ABCDEF".substring(0, keys) : setup.keypadLabels;
    if (keypadLabels.length() != keys) {
      throw new IllegalArgumentException(
          "the keypad has " + keys + " keys, but " + keypadLabels.length() + " labels");
    }
  }

  /** Starts a fake with only its LCD wired. */
  public static FakeRioMpBuilder builder() {
    return new FakeRioMpBuilder();
  }

  /** Starts a fake on an Uno, wired as {@link dev.panelwire.rio.RioMp#uno()} expects. */
  public static FakeRioMpBuilder uno() {
    return builder().stepperA(span(8, 11)).speaker(12).leds(13).pots(14, 15).buttons(span(16, 19));
  }

  /** Starts a fake on a Mega, wired as {@link dev.panelwire.rio.RioMp#mega()} expects. */
  public static FakeRioMpBuilder mega() {
    return builder()
        .arduino(Arduino.MEGA)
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

  private static int[] span(int first, int last) {
    return IntStream.rangeClosed(first, last).toArray();
  }

  /**
   * Returns pins 0 to 127 in place of the Arduino's. They have every mode, float at first, and keep
   * their levels when closed. A call takes 1 µs, and changes all its pins at once.
   */
  public Pins pins() {
    return locked(
        () -> {
          firmware.detach();
          return new DirectPins(bench, board, this::clock);
        });
  }

  /**
   * Returns the LCD. Like the other devices, it throws {@link IllegalStateException} if unwired.
   */
  public FakeHd44780 lcd() {
    if (board.lcd == null) {
      throw new IllegalStateException("this fake was built with no LCD");
    }
    return board.lcd;
  }

  /** Returns {@link FakeHd44780#rows()}, or no rows if there is no LCD. */
  @Override
  public List<String> rows() {
    return board.lcd == null ? List.of() : board.lcd.rows();
  }

  /** Returns a picture of the LCD and whatever else is wired. */
  @Override
  public BufferedImage image() {
    return locked(() -> BoardPainter.draw(board, now()));
  }

  /** Returns whether an LED is lit, which it is while its pin is driven low. */
  public boolean isLedOn(int led) {
    return isOn(Part.LEDS, "LED", led);
  }

  /** Returns whether an open collector conducts. */
  public boolean isCollectorOn(int collector) {
    return isOn(Part.COLLECTORS, "collector", collector);
  }

  /** Returns a digit's lit segments, a in bit 0 to g in bit 6; none if it is not wired. */
  public int segments(Digit digit) {
    return locked(() -> board.on(digit == Digit.HIGH ? Part.HIGH_DIGIT : Part.LOW_DIGIT));
  }

  /** Reads both digits, such as {@code "4b"} or {@code " 7"}. A shape that is no character is ?. */
  public String digits() {
    return locked(
        () ->
            ""
                + Characters.ofSegments(segments(Digit.HIGH))
                + Characters.ofSegments(segments(Digit.LOW)));
  }

  /** Returns the motor on stepper A. */
  public FakeStepper stepperA() {
    board.header.require(Part.STEPPER_A);
    return board.stepperA;
  }

  /** Returns the motor on stepper B. */
  public FakeStepper stepperB() {
    board.header.require(Part.STEPPER_B);
    return board.stepperB;
  }

  /** Returns the pitch in hertz over the last 16 periods, or 0 after two periods of silence. */
  public double speakerFrequency() {
    return locked(() -> speaker().frequency(now()));
  }

  /** Returns the pitch in hertz of the latest tone, even if it has ended; 0 before the first. */
  public double lastToneFrequency() {
    return locked(speaker()::lastFrequency);
  }

  /** Returns how many times the speaker's pin has gone high. */
  public long speakerPulses() {
    return locked(() -> speaker().pulses);
  }

  /** Returns how many of each control are wired. */
  public Controls controls() {
    Header header = board.header;
    return new Controls(
        header.count(Part.BUTTONS),
        header.count(Part.SWITCHES),
        header.count(Part.POTS),
        header.count(Part.KEY_ROWS),
        header.count(Part.KEY_COLUMNS));
  }

  /** Returns what is written on the keypad's keys, row by row; nothing if there is no keypad. */
  public String keypadLabels() {
    return keypadLabels;
  }

  /**
   * Returns the {@code keypad} and then the {@code buttons}, each if the host has set up its pins.
   * Button 0 is soft key 1.
   */
  @Override
  public List<FakeKeys.Group> liveKeys() {
    List<FakeKeys.Group> groups = new ArrayList<>();
    if (isSetUp(Part.KEY_ROWS) || isSetUp(Part.KEY_COLUMNS)) {
      int columns = board.header.count(Part.KEY_COLUMNS);
      Map<Key, Contact> keys = new LinkedHashMap<>();
      for (int i = 0; i < keypadLabels.length(); i++) {
        keys.putIfAbsent(FakeKeys.keypadKey(keypadLabels.charAt(i)), key(i / columns, i % columns));
      }
      groups.add(new ContactGroup(this, "keypad", keys, settleTime));
    }
    if (isSetUp(Part.BUTTONS)) {
      Map<Key, Contact> buttons = new LinkedHashMap<>();
      for (int i = 0; i < board.header.count(Part.BUTTONS); i++) {
        buttons.put(Key.soft(i + 1), button(i));
      }
      groups.add(new ContactGroup(this, "buttons", buttons, settleTime));
    }
    return List.copyOf(groups);
  }

  private boolean isSetUp(Part part) {
    return locked(
        () ->
            Arrays.stream(board.header.pins(part))
                .anyMatch(pin -> board.header.drive(pin) == Header.Drive.PULLED_UP));
  }

  /** Returns whether a switch is on. */
  public boolean isSwitchOn(int number) {
    return locked(
        board.inputs.switches[board.header.check(Part.SWITCHES, "switch", number)]::isPressed);
  }

  /** Returns where a potentiometer stands, 0 to 1. */
  public double pot(int pot) {
    board.header.check(Part.POTS, "potentiometer", pot);
    return locked(() -> board.inputs.pots[pot]);
  }

  /** Holds a button for the settle time, and releases it. */
  public void pressButton(int button) {
    holdButton(button);
    releaseButton(button);
  }

  /** Pushes a button and keeps it down. */
  public void holdButton(int button) {
    move(button(button), true);
  }

  /** Lets go of a button. */
  public void releaseButton(int button) {
    move(button(button), false);
  }

  /** Sets a switch. One that is on grounds its pin. */
  public void setSwitch(int number, boolean on) {
    move(board.inputs.switches[board.header.check(Part.SWITCHES, "switch", number)], on);
  }

  /** Turns a potentiometer, from 0 for ground to 1 for the supply. */
  public void setPot(int pot, double fraction) {
    board.header.check(Part.POTS, "potentiometer", pot);
    Checks.fraction("fraction", fraction);
    operate(() -> board.inputs.pots[pot] = fraction);
  }

  /** Holds a key for the settle time, and releases it. Rows and columns count from 0. */
  public void pressKey(int row, int column) {
    holdKey(row, column);
    releaseKey(row, column);
  }

  /** Pushes a key and keeps it down. The keypad has no diodes, so three keys can fake a fourth. */
  public void holdKey(int row, int column) {
    move(key(row, column), true);
  }

  /** Lets go of a key. */
  public void releaseKey(int row, int column) {
    move(key(row, column), false);
  }

  @Override
  protected void receive(int value) {
    firmware.receive(value);
  }

  @Override
  protected void linkOpened() {
    if (resetsOnOpen) {
      firmware.boot(bootNanos);
    } else {
      firmware.attach();
    }
  }

  @Override
  protected void powerOn() {
    board.powerOn();
    if (firmware.isAttached()) {
      firmware.boot(bootNanos);
    }
  }

  @Override
  protected long idleAt() {
    return Math.max(uart.idleAt(), board.idleAt());
  }

  private boolean isOn(Part part, String name, int number) {
    board.header.check(part, name, number);
    return locked(() -> (board.on(part) >> number & 1) != 0);
  }

  private Speaker speaker() {
    board.header.require(Part.SPEAKER);
    return board.speaker;
  }

  private Contact button(int button) {
    return board.inputs.buttons[board.header.check(Part.BUTTONS, "button", button)];
  }

  private Contact key(int row, int column) {
    return board.inputs.key(
        board.header.check(Part.KEY_ROWS, "row", row),
        board.header.check(Part.KEY_COLUMNS, "column", column));
  }

  private void move(Contact contact, boolean down) {
    operate(() -> bounce(contact, down));
  }

  /** Moves a contact, and lets no time pass. */
  void moveAtOnce(Contact contact, boolean down) {
    locked(
        () -> {
          bounce(contact, down);
          inputsChanged();
          return contact;
        });
  }

  private void bounce(Contact contact, boolean down) {
    for (long edge : contact.move(down, now(), bounceNanos, random)) {
      soon(edge, this::inputsChanged);
    }
  }

  private void operate(Runnable change) {
    act(
        () -> {
          change.run();
          inputsChanged();
        });
    advance(settleTime);
  }

  private void inputsChanged() {
    board.inputs.checkForShorts();
    firmware.checkInputs();
  }

  private final class Cable implements Uart.Cable {
    @Override
    public LineSettings line() {
      return FakeRioMp.this.line();
    }

    @Override
    public void transmit(byte[] bytes) {
      FakeRioMp.this.transmit(now(), bytes);
    }

    @Override
    public void soon(long time, Runnable action) {
      FakeRioMp.this.soon(time, action);
    }

    @Override
    public void timer(long time, Runnable action) {
      FakeRioMp.this.timer(time, action);
    }
  }
}
