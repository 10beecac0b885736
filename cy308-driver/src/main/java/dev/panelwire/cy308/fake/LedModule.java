package dev.panelwire.cy308.fake;

import dev.panelwire.Bitmap;
import dev.panelwire.internal.font.Font5x7;
import java.util.Arrays;

/** An intelligent display module, as its pins see it. Columns count from the left. */
abstract class LedModule {
  /** Stands for the symbols that modules have at the control codes, which differ between parts. */
  private static final Bitmap UNKNOWN = dots((x, y) -> (x + y) % 2 == 0);

  final int[] codes;

  LedModule(int width) {
    codes = new int[width];
    Arrays.fill(codes, ' ');
  }

  /** Takes a write strobe while the module is enabled. The address is ADDR0 to ADDR5. */
  abstract void write(int address, int data);

  int brightnessPercent() {
    return 100;
  }

  boolean isBlinking() {
    return false;
  }

  boolean isFlashing(int column) {
    return false;
  }

  char character(int column) {
    return printable(codes[column] & 0x7F);
  }

  Bitmap picture(int column) {
    char character = character(column);
    return Font5x7.has(character) ? dots((x, y) -> Font5x7.dot(character, x, y)) : UNKNOWN;
  }

  static Bitmap dots(Bitmap.Dots dots) {
    return Bitmap.of(Font5x7.WIDTH, Font5x7.HEIGHT, dots);
  }

  /** Returns ASCII as it is, a control code as its picture, and 80h up as a circled number. */
  static char printable(int code) {
    if (code >= 0x80) {
      int slot = code & 0x0F;
      return slot == 0 ? '⓪' : (char) ('①' + slot - 1);
    }
    return code == 0x7F ? '␡' : (char) (code < ' ' ? '␀' + code : code);
  }
}
