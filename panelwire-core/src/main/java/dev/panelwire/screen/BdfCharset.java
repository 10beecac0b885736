package dev.panelwire.screen;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/** Turns a BDF font's character codes into code points, by the X11 name of its character set. */
final class BdfCharset {
  /** What a code that stands for no character gives. */
  static final int NONE = -1;

  /** Java's names for the sets whose two-byte codes are those of EUC without their top bits. */
  private static final Map<String, String> SEVEN_BIT_PAIRS =
      Map.of("JISX0208", "EUC-JP", "GB2312", "GB2312", "KSC5601", "EUC-KR", "KSX1001", "EUC-KR");

  private static final Map<String, String> OTHER_NAMES =
      Map.of("JISX0201", "JIS_X0201", "ISO646", "US-ASCII", "APPLE", "x-MacRoman");

  private BdfCharset() {}

  /**
   * Returns the mapping for a set, such as ISO8859 and 5, unless Java does not know it. The codes
   * of a font that names no set, or a set of its own, are taken as they are.
   */
  static Optional<IntUnaryOperator> named(String registry, String encoding) {
    // A registry may end in a year or a maker, as JISX0208.1983 does.
    String set = registry.toUpperCase(Locale.ROOT).replaceFirst("\\..*", "");
    String part = encoding.toUpperCase(Locale.ROOT);
    if (set.matches("|ISO-?10646.*|UNICODE.*|FONTSPECIFIC") || part.equals("FONTSPECIFIC")) {
      return Optional.of(code -> Character.isValidCodePoint(code) ? code : NONE);
    }
    String pairs = SEVEN_BIT_PAIRS.get(set);
    String isoName = set.equals("ISO8859") ? "ISO-8859-" + part : "";
    return Stream.of(
            pairs == null ? OTHER_NAMES.getOrDefault(set, "") : pairs,
            isoName,
            "x-" + isoName,
            set + "-" + part,
            set,
            part)
        .filter(name -> name.matches("\\p{Alpha}[\\w-]*") && Charset.isSupported(name))
        .findFirst()
        .map(Charset::forName)
        .map(
            charset ->
                code -> decode(charset, pairs != null && code > 0xFF ? code | 0x8080 : code));
  }

  private static int decode(Charset charset, int code) {
    byte[] bytes =
        code > 0xFF ? new byte[] {(byte) (code >> 8), (byte) code} : new byte[] {(byte) code};
    int[] decoded = new String(bytes, charset).codePoints().toArray();
    return code <= 0xFFFF && decoded.length == 1 && decoded[0] != 0xFFFD ? decoded[0] : NONE;
  }
}
