package dev.panelwire.cy308.fake;

import dev.panelwire.Bitmap;
import dev.panelwire.internal.font.Font5x7;
import java.util.Arrays;

/** An HDSP-211x. ADDR5 low selects its flash memory; high, ADDR4 and ADDR3 select the rest. */
final class Hdsp211x extends LedModule {
  static final int WIDTH = 8;
  static final int SLOTS = 16;
  static final int GLYPH_ADDRESS = 0x20;
  static final int GLYPH_ROWS = 0x28;

  private static final int CONTROL_WORD = 0x30;
  private static final int CHARACTERS = 0x38;
  private static final int[] PERCENT = {100, 80, 53, 40, 27, 20, 13, 0};
  private static final int FLASH = 0x08;
  private static final int BLINK = 0x10;
  private static final int CLEAR = 0x80;

  private final boolean[] flash = new boolean[WIDTH];

  /** The eighth row of each glyph can be addressed, but has no LEDs. */
  private final int[][] glyphs = new int[SLOTS][8];

  private int slot;
  private int control;

  Hdsp211x() {
    super(WIDTH);
  }

  @Override
  void write(int address, int data) {
    int low = address & 7;
    switch (address - low) {
      case GLYPH_ADDRESS -> slot = data % SLOTS;
      case GLYPH_ROWS -> glyphs[slot][low] = data;
      case CONTROL_WORD -> control(data);
      case CHARACTERS -> codes[low] = data;
      default -> flash[low] = (data & 1) != 0;
    }
  }

  private void control(int data) {
    control = data;
    if ((data & CLEAR) != 0) {
      Arrays.fill(codes, ' ');
      Arrays.fill(flash, false);
    }
  }

  Bitmap glyph(int number) {
    return dots((x, y) -> ((glyphs[number][y] >> (Font5x7.WIDTH - 1 - x)) & 1) != 0);
  }

  @Override
  int brightnessPercent() {
    return PERCENT[control & 7];
  }

  @Override
  boolean isBlinking() {
    return (control & BLINK) != 0;
  }

  @Override
  boolean isFlashing(int column) {
    return (control & FLASH) != 0 && flash[column];
  }

  @Override
  char character(int column) {
    return printable(codes[column]);
  }

  @Override
  Bitmap picture(int column) {
    return codes[column] >= 0x80 ? glyph(codes[column] % SLOTS) : super.picture(column);
  }
}
