package dev.panelwire.cy327.internal.state;

import dev.panelwire.driver.TextMap;
import java.util.ArrayList;
import java.util.List;

/** The chip's character set, and giant characters built from its special font. */
public final class Cy327Characters {
  public static final int GIANT_COLUMNS = 3;
  public static final int GIANT_ROWS = 4;

  private static final int FIRST_SPECIAL = 0xA4;

  /** By pattern: 8 is the top left quarter, 4 top right, 2 bottom left and 1 bottom right. */
  private static final String QUADRANTS = " ▗▖▄▝▐▞▟▘▚▌▙▀▜▛█";

  private Cy327Characters() {}

  /** Returns the chip's code for a character, or {@link TextMap#NONE}. */
  static int code(int codePoint) {
    if (codePoint >= ' ' && codePoint <= '~') {
      return codePoint;
    }
    int pattern = QUADRANTS.indexOf(codePoint);
    return pattern < 0 ? TextMap.NONE : FIRST_SPECIAL + pattern;
  }

  /** Returns the 8-bit code for what a character shows while the special font is on. */
  public static int shifted(int code) {
    return code >= '@' && code <= 'O' ? FIRST_SPECIAL + code - '@' : code;
  }

  /** Turns the manual's spelling of the special font into Unicode. */
  public static String quadrants(String letters) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < letters.length(); i++) {
      char letter = letters.charAt(i);
      if (letter >= '@' && letter <= 'O') {
        text.append(QUADRANTS.charAt(letter - '@'));
      } else if (letter == ' ' || letter == '\n' || letter == '\r') {
        text.append(letter);
      } else {
        throw new IllegalArgumentException(
            String.format("a special character must be @ to O, but was U+%04X", (int) letter));
      }
    }
    return text.toString();
  }

  /**
   * Returns the four rows of codes that draw a line of giant characters, given as {@link CellDots}.
   */
  public static List<int[]> giant(long[] shapes) {
    List<int[]> rows = new ArrayList<>();
    for (int row = 0; row < GIANT_ROWS; row++) {
      int[] codes = new int[shapes.length * GIANT_COLUMNS];
      for (int i = 0; i < codes.length; i++) {
        long glyph = shapes[i / GIANT_COLUMNS];
        int x = i % GIANT_COLUMNS * 2;
        int y = row * 2;
        int pattern =
            8 * dot(glyph, x, y)
                + 4 * dot(glyph, x + 1, y)
                + 2 * dot(glyph, x, y + 1)
                + dot(glyph, x + 1, y + 1);
        codes[i] = code(QUADRANTS.charAt(pattern));
      }
      rows.add(codes);
    }
    return rows;
  }

  private static int dot(long glyph, int x, int y) {
    return CellDots.isOn(glyph, x, y) ? 1 : 0;
  }
}
