package dev.panelwire.cy327.internal.keys;

import dev.panelwire.cy327.ModeBit.KeyMode;
import java.util.function.IntPredicate;

/** How the chip reports and releases keys in each key mode. */
public enum KeyProtocol {
  SOFT(KeyMode.SOFT_KEYS, "123456"),
  /** The manual gives their pins but not their messages; we assume those of the soft keys. */
  CURSOR(KeyMode.CURSOR_KEYS, "1234"),
  ASCII(KeyMode.ASCII_KEYS, ""),
  MATRIX(KeyMode.MATRIX, "0123456789ABCDEF");

  static final int NO_KEY = -1;

  /** The pins, and register 4, with no key down. */
  static final int ALL_HIGH = 0xFF;

  /** Pins 1 to 7 high, and Key_sent low. */
  private static final int KEY_SENT = 0x7F;

  private final KeyMode mode;
  private final String codes;

  KeyProtocol(KeyMode mode, String codes) {
    this.mode = mode;
    this.codes = codes;
  }

  /** Returns the key that a message names. */
  int keyOf(int code) {
    if (this == ASCII) {
      return code < 0x7F ? code : NO_KEY; // 7Fh is the idle state of the pins.
    }
    return codes.indexOf(code) < 0 ? NO_KEY : Character.digit(code, 16);
  }

  /** Returns whether each key has a pin of its own, which is held low until it is acknowledged. */
  public boolean hasPinPerKey() {
    return this == SOFT || this == CURSOR;
  }

  /**
   * Returns whether a key that stays down may be reported again. The manual can be read either way
   * for the matrix; an ASCII key must be let go before the next.
   */
  boolean mayRepeat() {
    return this != ASCII;
  }

  /** Returns whether register 4 shows a key's own pin low while the keyboard is locked. */
  boolean isLow(int key, int image) {
    return hasPinPerKey() && image >> 6 == KEY_SENT >> 6 && (image & pin(key)) == 0;
  }

  /**
   * Returns the key that register 4 shows to be waiting. Only the manual's six images are keys:
   * Key_sent and one pin low. The pins of keys that are known to be held may be low as well.
   */
  int keyInImage(int image, IntPredicate held) {
    int heldPins = 0;
    int firstHeld = NO_KEY;
    for (int key = codes.length(); key >= 1; key--) {
      if (isLow(key, image) && held.test(key)) {
        heldPins |= pin(key);
        firstHeld = key;
      }
    }
    int rest = image | heldPins;
    for (int key = 1; key <= codes.length() && hasPinPerKey(); key++) {
      if (rest == (KEY_SENT & ~pin(key))) {
        return key;
      }
    }
    return rest == KEY_SENT ? firstHeld : NO_KEY;
  }

  private static int pin(int key) {
    return 1 << (key - 1);
  }

  /** Returns K's argument. ASCII keys may need none, but K 0 is harmless if so. */
  int acknowledgement(int key) {
    return hasPinPerKey() && key != NO_KEY ? key : 0;
  }

  KeyMode mode() {
    return mode;
  }
}
