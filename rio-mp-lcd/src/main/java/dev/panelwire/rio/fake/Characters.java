package dev.panelwire.rio.fake;

import dev.panelwire.internal.font.Font5x7;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Between character codes, dots and Unicode. Dots come a row an int, with bit 4 at the left. */
final class Characters {
  private static final String A00_FROM_E0 = "αäβεµσρg√⁻jˣ¢£ñöpqθ∞ΩüΣπẋy千万円÷ █";
  private static final String A02_FROM_10 = "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼";
  private static final String A02_FROM_7F =
      "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ⍾ΘΩδ∞♥ε∩‖¡¢£¤¥¦§ƒ©ª«ЮЯ®‘°±²³₧µ¶·ω";
  private static final String SLOTS = "⓪①②③④⑤⑥⑦";
  private static final char BLOCK = '█';
  private static final Map<Long, Character> BY_SHAPE = shapes();

  /** Each character, and then its segments. Some have two usual shapes. */
  private static final List<String> SEGMENTS =
      List.of(
          " ",
          "0abcdef",
          "1bc",
          "2abdeg",
          "3abcdg",
          "4bcfg",
          "5acdfg",
          "6acdefg",
          "7abc",
          "7abcf",
          "8abcdefg",
          "9abcdfg",
          "9abcfg",
          "Aabcefg",
          "bcdefg",
          "Cadef",
          "cdeg",
          "dbcdeg",
          "Eadefg",
          "Faefg",
          "Gacdef",
          "Hbcefg",
          "hcefg",
          "Ief",
          "Jbcde",
          "Ldef",
          "nceg",
          "ocdeg",
          "Pabefg",
          "reg",
          "tdefg",
          "Ubcdef",
          "ucde",
          "ybcdfg",
          "-g",
          "_d",
          "=dg",
          "°abfg");

  private Characters() {}

  /** Reads a seven-segment digit, with segment a in bit 0. */
  static char ofSegments(int segments) {
    return SEGMENTS.stream()
        .filter(entry -> entry.chars().skip(1).map(c -> 1 << (c - 'a')).sum() == segments)
        .map(entry -> entry.charAt(0))
        .findFirst()
        .orElse('?');
  }

  /** Returns the character at a code from 10h up. */
  static char inRom(FakeHd44780.Rom rom, int code) {
    return rom == FakeHd44780.Rom.A00 ? japanese(code) : european(code);
  }

  private static char japanese(int code) {
    if (code >= 0xE0) {
      return A00_FROM_E0.charAt(code - 0xE0);
    }
    if (code > 0xA0) {
      return code == 0xDF ? '°' : (char) (0xFF61 + code - 0xA1);
    }
    return switch (code) {
      case 0x5C -> '¥';
      case 0x7E -> '→';
      case 0x7F -> '←';
      default -> code < 0x20 || code > 0x7F ? ' ' : (char) code;
    };
  }

  private static char european(int code) {
    if (code < 0x20) {
      return A02_FROM_10.charAt(code - 0x10);
    }
    int index = code - 0x7F;
    return index >= 0 && index < A02_FROM_7F.length() ? A02_FROM_7F.charAt(index) : (char) code;
  }

  /** Returns the character of the font that has these dots, or else the slot's circled number. */
  static char recognise(int[] dots, int slot) {
    Character match = BY_SHAPE.get(shape(dots));
    for (int y = Font5x7.HEIGHT; match != null && y < dots.length; y++) {
      if (dots[y] != 0 && !(match == BLOCK && dots[y] == 0x1F)) {
        match = null;
      }
    }
    return match == null ? SLOTS.charAt(slot) : match;
  }

  /** Draws a character in a cell of the given height. */
  static int[] dots(char character, int height) {
    int[] rows = new int[height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < Font5x7.WIDTH; x++) {
        rows[y] = rows[y] << 1 | (character == BLOCK || Font5x7.dot(character, x, y) ? 1 : 0);
      }
    }
    return rows;
  }

  private static long shape(int[] dots) {
    long shape = 0;
    for (int y = 0; y < Font5x7.HEIGHT; y++) {
      shape = shape << Font5x7.WIDTH | dots[y];
    }
    return shape;
  }

  private static Map<Long, Character> shapes() {
    Map<Long, Character> shapes = new HashMap<>();
    for (char c = ' '; c < Character.MAX_VALUE; c++) {
      if (Font5x7.isBasic(c)) {
        shapes.putIfAbsent(shape(dots(c, Font5x7.HEIGHT)), c);
      }
    }
    return shapes;
  }
}
