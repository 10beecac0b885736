package dev.panelwire.rio;

import dev.panelwire.internal.check.Checks;
import java.util.HashMap;
import java.util.Map;

/** One seven-segment digit. It has no decimal point. */
public final class Digit {
  /** Each entry is a character and the segments that draw it. */
  private static final String SHAPES =
      "0abcdef 1bc 2abdeg 3abcdg 4bcfg 5acdfg 6acdefg 7abc 8abcdefg 9abcdfg Aabcefg bcdefg Cadef"
          + " cdeg dbcdeg Eadefg Faefg Gacdef Hbcefg hcefg Ief Jbcde Ldef nceg Oabcdef ocdeg"
          + " Pabefg qabcfg reg Sacdfg tdefg Ubcdef ucde ybcdfg -g _d =dg °abfg";

  private static final Map<Character, Integer> FONT = font();

  private final Bus bus;
  private final Outputs outputs;

  Digit(Bus bus, Outputs outputs) {
    this.bus = bus;
    this.outputs = outputs;
  }

  /** Shows 0 to 15 as a hexadecimal digit. */
  public Digit show(int value) {
    return segments(shape(value));
  }

  /** Shows a digit, a space, one of {@code -_=°}, or any letter but K, M, V, W, X and Z. */
  public Digit show(char character) {
    return segments(shape(character));
  }

  /** Lights any segments: bits 0 to 6 are A to G. */
  public Digit segments(int bits) {
    Checks.range("segments", bits, 0, 0x7F);
    bus.run(() -> outputs.set(bits));
    return this;
  }

  /** Returns the segments that are lit. */
  public int segments() {
    return bus.locked(outputs::get);
  }

  /** Blanks the digit. */
  public Digit clear() {
    return segments(0);
  }

  static int shape(int value) {
    return shape("0123456789AbCdEF".charAt(Checks.range("digit", value, 0, 15)));
  }

  static int shape(char c) {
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
