package dev.panelwire.cy327.internal.provider;

import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.Control;
import dev.panelwire.fake.Controls;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The keys that a CY327 has in its present key mode. */
final class Cy327Controls {
  private static final int KEY_MODE_REGISTER = 2;

  /** The first of the five columns of each key's window. */
  private static final int[] KEY_COLUMNS = {1, 8, 14, 21, 27, 34};

  // The geometry of FakeCy327's picture.
  private static final int BORDER = 20;
  private static final int CELL = 24;

  private static final String ASCII =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
          + "0123456789!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~ \r\b\t\033";

  /** In the order of their bits in the register, of which the lowest that is set counts. */
  private enum Mode {
    SOFT,
    LOGIC,
    CURSOR,
    ASCII,
    MATRIX,
    NONE
  }

  private Cy327Controls() {}

  static Controls of(FakeCy327 fake) {
    int bit = Integer.numberOfTrailingZeros(fake.register(KEY_MODE_REGISTER) | 0x20);
    Mode mode = fake.isScanning() ? Mode.values()[bit] : Mode.NONE;
    List<Controls.SoftKey> softKeys = new ArrayList<>();
    for (int i = 0; i < KEY_COLUMNS.length; i++) {
      int middle = BORDER + KEY_COLUMNS[i] * CELL + 5 * CELL / 2;
      softKeys.add(new Controls.SoftKey(pin(fake, hex(i + 1), i + 1), middle));
    }
    return new Controls("CY327", softKeys, mode == Mode.SOFT, groups(fake, mode));
  }

  private static List<Control.Group> groups(FakeCy327 fake, Mode mode) {
    return switch (mode) {
      case SOFT, NONE -> List.of();
      case LOGIC -> List.of(Control.Group.of("Logic pins", 7, 7, i -> logicPin(fake, i + 1)));
      case CURSOR ->
          List.of(
              new Control.Group(
                  "Cursor keys",
                  3,
                  List.of(
                      new Control.Gap(),
                      pin(fake, "↑", 1),
                      new Control.Gap(),
                      pin(fake, "←", 3),
                      pin(fake, "↓", 2),
                      pin(fake, "→", 4))));
      case MATRIX -> List.of(Control.Group.of("Matrix", 4, 16, n -> matrixKey(fake, n)));
      case ASCII ->
          List.of(
              Control.Group.of("ASCII keys", 26, ASCII.length(), i -> ascii(fake, ASCII.charAt(i))),
              new Control.Group(
                  "Or type here", 1, List.of(new Control.Typing("Keyboard", c -> type(fake, c)))));
    };
  }

  private static Control.Key pin(FakeCy327 fake, String label, int pin) {
    return new Control.Key(label, () -> fake.pressKey(pin));
  }

  private static Control matrixKey(FakeCy327 fake, int key) {
    String label = fake.keypadLabels().substring(key, key + 1);
    return new Control.Key(label, () -> fake.pressMatrixKey(key));
  }

  private static Control logicPin(FakeCy327 fake, int pin) {
    return new Control.Key(hex(pin), false, () -> fake.holdKey(pin), () -> fake.releaseKey(pin));
  }

  private static Control ascii(FakeCy327 fake, char key) {
    String label =
        switch (key) {
          case ' ' -> "SP";
          case '\r' -> "CR";
          case '\b' -> "BS";
          case '\t' -> "HT";
          case '\033' -> "Esc";
          default -> String.valueOf(key);
        };
    return new Control.Key(label, () -> fake.typeKey(key));
  }

  /** Enter sends CR. The keyboard has no keys beyond code 126. */
  private static void type(FakeCy327 fake, char key) {
    if (key < 127) {
      fake.typeKey(key == '\n' ? '\r' : key);
    }
  }

  private static String hex(int digit) {
    return Integer.toHexString(digit).toUpperCase(Locale.ROOT);
  }
}
