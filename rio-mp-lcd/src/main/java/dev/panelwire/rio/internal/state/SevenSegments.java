package dev.panelwire.rio.internal.state;

import dev.panelwire.internal.check.Checks;
import java.util.HashMap;
import java.util.Map;

/** The segments that draw each character: bits 0 to 6 are A to G. */
public final class SevenSegments {
  /** Each entry is a character and the segments that draw it. */
  private static final String SHAPES =
      "0abcdef 1bc 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 8abcdefg 9abcdfg Aabcefg bcdefg Cadef"
          + " cdeg dbcdeg Eadefg Faefg Gacdef Hbcefg hcefg Ief Jbcde Ldef nceg Oabcdef ocdeg"
          + " Pabefg qabcfg reg Sacdfg tdefg Ubcdef ucde ybcdfg -g _d =dg °abfg";

  private static final Map<Character, Integer> FONT = font();

  private SevenSegments() {}

  public static int shape(int value) {
    return shape("0123456789AbCdEF".charAt(Checks.range("digit", value, 0, 15)));
  }

  public static int shape(char c) {
    for (char form : new char[] {c, Character.toUpperCase(c), Character.toLowerCase(c)}) {
      Integer shape = FONT.get(form);
      if (shape != null) {
        return shape;
      }
    }
    throw new IllegalArgumentException(
        String.format(
            "seven segments show digits, space, -_=° and letters other than KMVWXZ, but not U+%04X",
            (int) c));
  }

  private static Map<Character, Integer> font() {
    Map<Character, Integer> font = new HashMap<>(Map.of(' ', 0));
    for (String entry : SHAPES.split(" ", -1)) {
      font.put(entry.charAt(0), entry.chars().skip(1).map(segment -> 1 << (segment - 'a')).sum());
    }
    return Map.copyOf(font);
  }
}
