package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.TextDisplay.Glyphs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Seven-segment digits several cells large: from glyphs, from half blocks, or from ASCII. */
final class BigDigits {
  static final int COLUMNS = 3;

  private static final int FIRST_GLYPH = 0xF8F0;
  private static final int POINT_GLYPH = 0xF8F4;
  private static final String CHARACTERS = "0123456789- ";
  private static final List<String> SEGMENTS =
      List.of(
          "abcdef", "bc", "abdeg", "abcdg", "bcfg", "acdfg", "acdefg", "abc", "abcdefg", "abcdfg",
          "g", "");

  /** A 3x5 grid, with the segments that light each of its dots. */
  private static final String[][] DOTS = {
    {"af", "a", "ab"},
    {"f", "", "b"},
    {"efg", "g", "bcg"},
    {"e", "", "c"},
    {"de", "d", "cd"},
    {"", "", ""}
  };

  private static final String HALF_BLOCKS = " ▀▄█";

  private BigDigits() {}

  static int rows(Surface surface) {
    return surface.glyphs == null ? 3 : 2;
  }

  /** Returns the letters of the segments that a digit, minus or space lights. */
  static String segments(char character) {
    return SEGMENTS.get(CHARACTERS.indexOf(character));
  }

  /** Returns the columns that a number takes. Its point stands in a gap. */
  static int width(String number) {
    return number.replace(".", "").length() * (COLUMNS + 1) - 1;
  }

  /** Returns a point that is heavier than the display's own. */
  static String boldPoint(Page page) {
    Glyphs glyphs = page.surface.glyphs;
    if (glyphs == null) {
      return "o";
    }
    int width = glyphs.glyphWidth();
    int height = glyphs.glyphHeight();
    Bitmap.Dots dots = (x, y) -> x > 0 && x < width - 1 && y >= height - 3;
    return page.glyph(POINT_GLYPH, Bitmap.of(width, height, dots));
  }

  /** Where a page has dots, draws a square over each point of rows that were put at a cell. */
  static void enlargePoints(Page page, int top, int left, List<List<String>> rows) {
    if (!page.hasDots()) {
      return;
    }
    Drawing dots = page.dots();
    int width = dots.cellWidth();
    int height = dots.cellHeight();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < rows.get(row).size(); column++) {
        if (rows.get(row).get(column).equals(".")) {
          int x = (left + column) * width + 1;
          dots.fillRectangle(x, (top + row) * height + height / 2, width - 2, height / 2);
        }
      }
    }
  }

  /** Returns the cell that has only a stroke along its bottom. */
  static String lowStroke(Page page, Glyphs glyphs) {
    return fromGlyphs(page, glyphs, "d", 1, 1);
  }

  static List<List<String>> cells(Page page, String text) {
    List<List<String>> rows = new ArrayList<>();
    IntStream.range(0, rows(page.surface)).forEach(row -> rows.add(new ArrayList<>()));
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      int digit = CHARACTERS.indexOf(character);
      if (digit < 0 && ".,:".indexOf(character) < 0) {
        throw new IllegalArgumentException(
            "big digits are 0 to 9, minus, space, point, comma and colon, but not '"
                + character
                + "'");
      }
      for (int row = 0; row < rows.size(); row++) {
        if (digit < 0) {
          boolean dot = row == rows.size() - 1 || (character == ':' && row == rows.size() - 2);
          rows.get(row).add(dot ? "." : " ");
          continue;
        }
        if (gap) {
          rows.get(row).add(" ");
        }
        for (int column = 0; column < COLUMNS; column++) {
          rows.get(row).add(cell(page, SEGMENTS.get(digit), row, column));
        }
      }
      gap = digit >= 0;
    }
    return rows;
  }

  private static String cell(Page page, String lit, int row, int column) {
    Glyphs glyphs = page.surface.glyphs;
    if (glyphs != null) {
      return fromGlyphs(page, glyphs, lit, row, column);
    }
    if (page.surface.hasAll(HALF_BLOCKS)) {
      int index = any(lit, DOTS[2 * row][column]) + 2 * any(lit, DOTS[2 * row + 1][column]);
      return HALF_BLOCKS.substring(index, index + 1);
    }
    String segment = " a fgbedc".substring(3 * row + column, 3 * row + column + 1);
    String upright = page.surface.has('|') ? "|" : "I";
    return !lit.contains(segment) ? " " : column == 1 ? "_" : upright;
  }

  /** Three glyphs and the bar's full cell do, so that digits and bars share eight slots. */
  private static String fromGlyphs(Page page, Glyphs glyphs, String lit, int row, int column) {
    if (lit.contains((row == 0 ? "f b" : "e c").substring(column, column + 1))) {
      return Bar.glyph(page, glyphs, glyphs.glyphWidth());
    }
    int bars = row == 0 ? any(lit, "a") + 2 * any(lit, "g") : 2 * any(lit, "d");
    int height = glyphs.glyphHeight();
    Bitmap.Dots dots = (x, y) -> (y < 2 && bars % 2 == 1) || (y >= height - 2 && bars >= 2);
    return bars == 0
        ? " "
        : page.glyph(FIRST_GLYPH + bars, Bitmap.of(glyphs.glyphWidth(), height, dots));
  }

  private static int any(String lit, String segments) {
    return segments.chars().anyMatch(segment -> lit.indexOf(segment) >= 0) ? 1 : 0;
  }
}
