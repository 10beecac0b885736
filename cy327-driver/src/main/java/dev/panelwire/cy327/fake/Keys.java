package dev.panelwire.cy327.fake;

import static dev.panelwire.cy327.fake.Registers.KEY_IMAGE;

import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.fake.Registers.Flag;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Pins 1 to 8 and their scanning (sections 9 and 10). Bit 0 is pin 1. A pin is low if the chip or
 * the outside pulls it low. Whoever changes anything here then calls {@link #scan}.
 */
final class Keys {
  static final int ALL_HIGH = 0xFF;

  private static final int KEY_SENT = 0x80;
  private static final int SEVEN_PINS = 0x7F;

  /** We assume that a chip which never repeats a matrix key takes a shorter gap for bounce. */
  private static final long MATRIX_DEBOUNCE = 10_000_000;

  /** In the order of their bits in register 2. */
  enum Mode {
    SOFT,
    LOGIC,
    CURSOR,
    ASCII,
    MATRIX,
    NONE;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private static final Mode[] MODES = Mode.values();

  /** What the keyboard is waiting for. */
  private enum Lock {
    NOTHING,
    ANY_K,
    K_ZERO
  }

  /** The kinds of keyboard that a user may be at. */
  enum Kind {
    PIN,
    MATRIX,
    ASCII
  }

  /** A key of one of those keyboards. */
  record Press(Kind kind, int code) {}

  private final Log log;
  private final Registers registers;
  private final Outputs outputs;
  private final IntConsumer waves;
  private final boolean asciiLocks;
  private @Nullable Finger finger;
  private @Nullable Press touched;
  private int inside = ALL_HIGH;
  private int outside = ALL_HIGH;
  private int lastSample = SEVEN_PINS;
  private boolean scanning;
  private Lock lock = Lock.NOTHING;

  /** Whether an ASCII or matrix key has been reported, and has yet to be let go. */
  private boolean down;

  private int lastMatrixKey = -1;
  private long matrixOpenedAt;

  Keys(Setup setup, Log log, Registers registers, Outputs outputs, IntConsumer waves) {
    this.log = log;
    this.registers = registers;
    this.outputs = outputs;
    this.waves = waves;
    asciiLocks = setup.reads(Cy327Reading.ASCII_KEYS_LOCK);
  }

  Mode mode() {
    return MODES[Integer.numberOfTrailingZeros(registers.get(Registers.KEY_MODE) | 0x20)];
  }

  int pins() {
    return inside & levelsFromOutside() & (down && mode() == Mode.ASCII ? SEVEN_PINS : ALL_HIGH);
  }

  private int levelsFromOutside() {
    Press press = touched;
    if (press == null || !sees(press)) {
      return outside;
    }
    return outside
        & switch (press.kind()) {
          case PIN -> ~bit(press.code());
          case MATRIX -> matrixLines(press.code());
          case ASCII -> KEY_SENT | press.code();
        };
  }

  private static int matrixLines(int key) {
    return ALL_HIGH & ~(0x10 << (key % 4)) & ~(1 << (key / 4));
  }

  /** Sets who presses the keys, and is told of each scan and report. */
  void attach(Finger finger) {
    this.finger = finger;
  }

  /** Takes over what is outside the chip, which a reset does not change. */
  void takeOver(Keys old) {
    finger = old.finger;
    outside = old.outside;
    touched = old.touched;
  }

  /** Closes the contact of a key, or with null opens it. */
  void touch(@Nullable Press press) {
    touched = press;
  }

  boolean isPulledLow(int pin) {
    return (outside & bit(pin)) == 0;
  }

  void pull(int pin, boolean low) {
    outside = low ? outside & ~bit(pin) : outside | bit(pin);
  }

  void driveFromOutside(int levels) {
    outside = levels;
  }

  boolean isScanning() {
    return scanning;
  }

  void setScanning(boolean scanning) {
    if (scanning && !this.scanning && finger != null) {
      finger.scanStarted();
    }
    this.scanning = scanning;
  }

  boolean isScanningMatrix() {
    return scanning && mode() == Mode.MATRIX;
  }

  boolean isLocked() {
    return lock != Lock.NOTHING || (scansKeyPins() && (pins() & KEY_SENT) == 0);
  }

  /** Returns whether a key that went down now would be reported. */
  boolean isReady() {
    return !isLocked() && (!down || scansKeyPins());
  }

  boolean scansKeyPins() {
    return scanning && (mode() == Mode.SOFT || mode() == Mode.CURSOR);
  }

  /** Carries out {@code I 8}. */
  void output(int levels) {
    inside = levels;
    if (lock == Lock.ANY_K && (levels & KEY_SENT) != 0) {
      lock = Lock.NOTHING;
    }
  }

  /** Carries out {@code /K}. */
  void lower(int pin) {
    if (pin < 1 || pin > 7) {
      log.violate(Rule.RANGE, "'/K' takes pin 1 to 7, not " + pin);
    } else {
      inside &= ~bit(pin);
    }
  }

  /** Carries out {@code K}. After the wrong number the key's pin stays low, and so it repeats. */
  void acknowledge(int pin) {
    if (pin > 7) {
      log.violate(Rule.RANGE, "'K' takes 0 to 7, not " + pin);
    } else if (pin != 0 && lock == Lock.K_ZERO) {
      log.violate(Rule.KEYS, "this key is acknowledged by 'K 0', not 'K " + pin + "'");
    } else {
      inside |= pin == 0 ? ALL_HIGH : bit(pin);
      if (pin == 0 || isLocked()) {
        inside |= KEY_SENT;
        lock = Lock.NOTHING;
        registers.set(KEY_IMAGE, ALL_HIGH);
      }
    }
  }

  /** Has the finger press a key for so many nanoseconds, if the chip could see it. */
  void press(Press press, long nanos) {
    if (scanning && mode() == Mode.LOGIC && press.kind() == Kind.PIN) {
      sample(pins() & ~bit(press.code()));
    } else if (!scanning || !sees(press)) {
      missed(press);
    } else if (finger != null) {
      finger.press(this, press, nanos);
    }
  }

  /** Says why the chip cannot see a press, but not which key it was. */
  void missed(Press press) {
    String needed =
        switch (press.kind()) {
          case PIN -> press.code() <= 4 ? "soft or cursor" : "soft";
          case MATRIX -> "matrix";
          case ASCII -> "ascii";
        };
    if (finger != null) {
      finger.missed(
          scanning
              ? "it needs key mode " + needed + ", but the mode is " + mode().label()
              : "not scanning",
          scanning);
    }
  }

  boolean sees(Press press) {
    return switch (press.kind()) {
      case PIN -> mode() == Mode.SOFT || (mode() == Mode.CURSOR && press.code() <= 4);
      case MATRIX -> mode() == Mode.MATRIX;
      case ASCII -> mode() == Mode.ASCII;
    };
  }

  /** Reports what there is to report, starting at the given clock reading. */
  void scan(long at) {
    sense(at);
    if (scanning && finger != null) {
      finger.scanned(this, at);
    }
  }

  /** Like {@link #scan}, but starts no press that is waiting. */
  void sense(long at) {
    if (!scanning) {
      return;
    }
    switch (mode()) {
      case SOFT -> scanPins(6, at);
      case CURSOR -> scanPins(4, at);
      case LOGIC -> sample(pins());
      case ASCII -> scanAscii(at);
      case MATRIX -> scanMatrix(at);
      case NONE -> {}
    }
  }

  private void sample(int levels) {
    if ((levels & SEVEN_PINS) != lastSample) {
      lastSample = levels & SEVEN_PINS;
      waves.accept(lastSample);
    }
  }

  private void scanPins(int count, long at) {
    int pin = Integer.numberOfTrailingZeros(~pins()) + 1;
    if (pin <= count && !isLocked()) {
      reportPin(pin, at);
    }
  }

  private void scanAscii(long at) {
    int code = pins() & SEVEN_PINS;
    if (code == SEVEN_PINS) {
      down = false;
    } else if (!down && !isLocked()) {
      down = true;
      reportAscii(code, at);
    }
  }

  /** Takes a low Y line and a low X line, as in the manual's table, for a closed switch. */
  private void scanMatrix(long at) {
    int y = (~levelsFromOutside() >> 4) & 15;
    int x = ~levelsFromOutside() & 15;
    int key = 4 * Integer.numberOfTrailingZeros(x) + Integer.numberOfTrailingZeros(y);
    if (y == 0 || x == 0) {
      matrixOpenedAt = down ? at : matrixOpenedAt;
      down = false;
    } else if (key == lastMatrixKey && at - matrixOpenedAt < MATRIX_DEBOUNCE) {
      down = true;
    } else if (!down && !isLocked()) {
      down = true;
      lastMatrixKey = key;
      reportMatrix(key, at);
    }
  }

  private void reportPin(int pin, long at) {
    inside &= ~(bit(pin) | KEY_SENT);
    lock = Lock.ANY_K;
    report(new Press(Kind.PIN, pin), (char) ('0' + pin), pins(), at);
  }

  private void reportMatrix(int key, long at) {
    inside = matrixLines(key);
    lock = Lock.K_ZERO;
    report(new Press(Kind.MATRIX, key), "0123456789ABCDEF".charAt(key), inside, at);
  }

  private void reportAscii(int code, long at) {
    if (asciiLocks) {
      inside &= ~KEY_SENT;
      lock = Lock.K_ZERO;
    }
    report(new Press(Kind.ASCII, code), (char) code, code, at);
  }

  private void report(Press press, char key, int image, long at) {
    if (finger != null) {
      finger.reported(press);
    }
    registers.set(KEY_IMAGE, image);
    // What is typed may be a PIN.
    log.decoded(press.kind() == Kind.PIN ? "key #" + key : "key (" + mode().label() + ")");
    if (registers.is(Flag.KEY_TO_TXD)) {
      outputs.message(Port.SERIAL, "#" + key, at);
    }
    if (registers.is(Flag.KEY_TO_BUS)) {
      outputs.message(Port.BUS, "#" + key, at);
    }
  }

  static int bit(int pin) {
    return 1 << (pin - 1);
  }
}
