package dev.panelwire.cy327.fake;

import dev.panelwire.internal.font.Font5x7;

/** The shapes of the characters: printable ASCII, and the special font of section 13. */
final class Glyphs {
  static final int FIRST_SPECIAL = 0xA4;
  static final int LAST_SPECIAL = 0xB3;

  /** By special-font number, in which 8 is top left, 4 top right, 2 bottom left, 1 bottom right. */
  private static final String QUADRANTS = " ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█";

  private static final boolean[][] NARROW = draw(6);
  private static final boolean[][] WIDE = draw(8);

  private Glyphs() {}

  static boolean exists(int code) {
    return (code >= ' ' && code <= '~') || (code >= FIRST_SPECIAL && code <= LAST_SPECIAL);
  }

  /** Returns the character that stands for the code in text. */
  static char symbol(int code) {
    return code >= FIRST_SPECIAL ? QUADRANTS.charAt(code - FIRST_SPECIAL) : (char) code;
  }

  /** Returns the pixels of a whole cell, line by line. The array is shared. */
  static boolean[] pixels(int code, int cellWidth) {
    return (cellWidth == 6 ? NARROW : WIDE)[code];
  }

  /**
   * Returns whether nothing can be seen of a character: all its dots are clear, or dark dots cover
   * its whole place.
   *
   * @param symbol the character, as {@link #symbol} gives it
   * @param dots its cell, as {@link Lcd#dots} gives it
   */
  static boolean isHidden(char symbol, long dots, int cellWidth) {
    boolean special = symbol > '~';
    boolean[] glyph =
        pixels(special ? FIRST_SPECIAL + QUADRANTS.indexOf(symbol) : symbol, cellWidth);
    boolean anyDotLeft = false;
    boolean anyGapLeft = false;
    boolean hasGaps = false;
    for (int y = 0; y < (special ? Lcd.CELL_HEIGHT : Font5x7.HEIGHT); y++) {
      for (int x = 0; x < (special ? cellWidth : Font5x7.WIDTH); x++) {
        int i = y * cellWidth + x;
        boolean dark = ((dots >> i) & 1) != 0;
        anyDotLeft |= glyph[i] && dark;
        anyGapLeft |= !dark;
        hasGaps |= !glyph[i];
      }
    }
    return !anyDotLeft || (hasGaps && !anyGapLeft);
  }

  private static boolean[][] draw(int width) {
    boolean[][] glyphs = new boolean[LAST_SPECIAL + 1][width * Lcd.CELL_HEIGHT];
    for (int code = ' '; code <= LAST_SPECIAL; code++) {
      for (int y = 0; y < Lcd.CELL_HEIGHT; y++) {
        for (int x = 0; x < width; x++) {
          int quarter = (y < Lcd.CELL_HEIGHT / 2 ? 8 : 2) >> (x < width / 2 ? 0 : 1);
          glyphs[code][y * width + x] =
              code < FIRST_SPECIAL
                  ? Font5x7.dot(code, x, y)
                  : ((code - FIRST_SPECIAL) & quarter) != 0;
        }
      }
    }
    return glyphs;
  }
}
