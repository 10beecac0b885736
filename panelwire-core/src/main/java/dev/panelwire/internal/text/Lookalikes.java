package dev.panelwire.internal.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stand-ins for characters that Unicode's own decompositions do not reduce to something plain. */
public final class Lookalikes {
  private static final Map<Integer, List<String>> TABLE = new HashMap<>();

  static {
    all("‘’‛′´ʼʹ", "'");
    all("‚", ",");
    all("“”„‟″¨", "\"");
    all("«", "<<");
    all("»", ">>");
    all("‹〈⟨◀◄", "<");
    all("›〉⟩▶►", ">");
    all("←", "<");
    all("→", ">");
    all("↑▲", "^");
    all("↓▼", "v");
    all("‐‑‒–—―−─━═¬¯", "-");
    all("│┃║¦", "|");
    all("┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬╭╮╯╰", "+");
    all("•●∙★☆∗", "*");
    all("·⋅", "･", ".");
    all("×✕✗", "x");
    all("÷⁄∕", "/");
    all("█▓▒░■", "█", "#");
    all("°º˚", "°", "o");
    all("℃", "°C", "C");
    all("℉", "°F", "F");
    all("µμ", "μ", "µ", "u");
    all("\u03A9\u2126", "\u03A9", "Ohm");
    all("¡", "!");
    all("¿", "?");
    pairs("±+/- ≤<= ≥>= ≠!= ≈~ ©(c) ®(R) €EUR £GBP ¥JPY ¢c §S");
    pairs("ßss ẞSS æae ÆAE œoe ŒOE øo ØO łl ŁL đd ĐD ðd ÐD þth ÞTh ıi ħh ĦH");
    // Cyrillic and Greek letters that have the shape of a Latin one.
    pairs("АA ВB ЕE КK МM НH ОO РP СC ТT ХX аa еe оo рp сc уy хx");
    pairs("ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX οo");
  }

  private Lookalikes() {}

  /** Returns the stand-ins for a character, best first. */
  public static List<String> of(int codePoint) {
    return TABLE.getOrDefault(codePoint, List.of());
  }

  private static void all(String characters, String... standIns) {
    characters.codePoints().forEach(c -> TABLE.put(c, List.of(standIns)));
  }

  private static void pairs(String entries) {
    for (String entry : entries.split(" ", -1)) {
      all(entry.substring(0, 1), entry.substring(1));
    }
  }
}
