package dev.panelwire.cli.device;

import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.rio.fake.FakeRioMp;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * How typed characters press a fake's keys.
 *
 * @param help which characters do what
 * @param press takes a character; one that names no key may be an {@link IllegalArgumentException}
 * @param release lets go of it, for contacts that a program must see closed for a while
 * @param isContact whether a character is such a contact, as things stand
 * @param locked whether the device is waiting for the host, and would miss a press
 */
public record Keyboard(
    String help,
    IntConsumer press,
    Optional<IntConsumer> release,
    IntPredicate isContact,
    BooleanSupplier locked) {
  private static final int KEY_MODE = 2;
  private static final int ASCII_MODE = 3;
  private static final int MATRIX_MODE = 4;
  private static final int DELETE = 0x7F;

  /** Creates one whose keys are all alike, and which never locks. */
  public Keyboard(String help, IntConsumer press, Optional<IntConsumer> release) {
    this(help, press, release, key -> true, () -> false);
  }

  /** Returns the keyboard of a fake that has keys. */
  public static Optional<Keyboard> of(FakeDevice fake, Setup setup) {
    if (fake instanceof FakeCy327 lcd) {
      String help = "1 to 6; 0 to F for a matrix; any character for an ASCII keyboard";
      return Optional.of(
          new Keyboard(
              help,
              key -> press(lcd, key),
              Optional.of(key -> release(lcd, key)),
              key -> isContact(lcd, key),
              lcd::isKeyboardLocked));
    }
    int columns = RioParts.keypadColumns(setup);
    if (fake instanceof FakeRioMp board && (columns > 0 || RioParts.hasButtons(setup))) {
      String help = "digits for the buttons, from 0; letters for the keypad, row by row from A";
      return Optional.of(
          new Keyboard(
              help,
              key -> move(key, columns, board::holdButton, board::holdKey),
              Optional.of(key -> move(key, columns, board::releaseButton, board::releaseKey))));
    }
    return Optional.empty();
  }

  private static int mode(FakeCy327 lcd) {
    return Integer.numberOfTrailingZeros(lcd.register(KEY_MODE));
  }

  private static boolean isPin(int key) {
    return key >= '1' && key <= '6';
  }

  private static boolean isContact(FakeCy327 lcd, int key) {
    boolean exists = mode(lcd) == MATRIX_MODE ? Character.digit(key, 16) >= 0 : isPin(key);
    return exists && lcd.isScanning() && mode(lcd) != ASCII_MODE;
  }

  private static void press(FakeCy327 lcd, int key) {
    int digit = Character.digit(key, 16);
    if (mode(lcd) == ASCII_MODE) {
      lcd.typeKey((char) (key == '\n' ? '\r' : key == DELETE ? '\b' : key));
    } else if (mode(lcd) == MATRIX_MODE && digit >= 0) {
      lcd.pressMatrixKey(digit);
    } else if (isContact(lcd, key)) {
      lcd.holdKey(digit);
    } else if (isPin(key)) {
      lcd.pressKey(digit); // The trace says why it is not seen.
    }
  }

  private static void release(FakeCy327 lcd, int key) {
    if (isPin(key)) {
      lcd.releaseKey(key - '0');
    }
  }

  private static void move(
      int key, int columns, IntConsumer button, BiConsumer<Integer, Integer> keypad) {
    int index = Character.digit(key, Character.MAX_RADIX);
    if (index >= 10) {
      int width = Math.max(1, columns);
      keypad.accept((index - 10) / width, (index - 10) % width);
    } else if (index >= 0) {
      button.accept(index);
    }
  }
}
