package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.driver.TextMap;
import dev.panelwire.rio.lcd.LcdRom;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Where each ROM keeps the characters of Unicode. */
public final class RomTable {
  /** Holds the place of a code that stands for no one character. */
  private static final char GAP = ' ';

  private static final RomTable JAPANESE = japanese();
  private static final RomTable EUROPEAN = european();

  private final Map<Integer, Integer> codes = new HashMap<>();

  private RomTable() {
    same(' ', '~');
    alike("\u00A0", " ");
    alike("АВЕКМНОРСТХ", "ABEKMHOPCTX");
    alike("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧο", "ABEZHIKMNOPTYXo");
  }

  /** Returns a ROM's table. */
  public static RomTable of(LcdRom rom) {
    return rom == LcdRom.A00 ? JAPANESE : EUROPEAN;
  }

  /** Returns the character's code, or {@link TextMap#NONE}. */
  public int code(int codePoint) {
    return codes.getOrDefault(codePoint, TextMap.NONE);
  }

  private static RomTable japanese() {
    RomTable rom = new RomTable();
    rom.codes.keySet().removeAll(List.of((int) '\\', (int) '~'));
    rom.from(0x5C, "¥");
    rom.from(0x7E, "→←");
    for (char half = '\uFF61'; half <= '\uFF9F'; half++) {
      int code = 0xA1 + half - '\uFF61';
      rom.from(code, String.valueOf(half));
      rom.from(code, Normalizer.normalize(String.valueOf(half), Normalizer.Form.NFKC));
    }
    rom.from(0xDF, "°αäβεμσρ √   ¢ ñö  θ∞ΩüΣπ  千万円÷ █");
    rom.alike("\u00B5∑·゛゜", "μΣ･\uFF9E\uFF9F");
    return rom;
  }

  private static RomTable european() {
    RomTable rom = new RomTable();
    rom.from(0x10, "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼");
    rom.from(0x7F, "⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩");
    rom.from(0xA0, "‖¡¢£¤¥¦§ƒ©ª«ЮЯ® °±²³ \u00B5¶·ω¹º»¼½¾¿");
    rom.same('À', 'ÿ');
    rom.alike("\u03BC∑ГΠФΦЁЬ", "\u00B5ΣΓПØØËb");
    return rom;
  }

  private void same(int first, int last) {
    IntStream.rangeClosed(first, last).forEach(code -> codes.put(code, code));
  }

  private void from(int firstCode, String characters) {
    int code = firstCode;
    for (int codePoint : characters.codePoints().toArray()) {
      if (codePoint != GAP) {
        codes.put(codePoint, code);
      }
      code++;
    }
  }

  private void alike(String characters, String twins) {
    for (int i = 0; i < characters.length(); i++) {
      codes.put((int) characters.charAt(i), code(twins.charAt(i)));
    }
  }
}
