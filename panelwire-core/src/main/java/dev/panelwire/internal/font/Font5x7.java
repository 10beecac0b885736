package dev.panelwire.internal.font;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A dot-matrix font for the Latin, Greek and Cyrillic alphabets of Europe, with common signs. It is
 * no device's character ROM. The basic set is drawn as text in {@code font5x7.txt}, and the rest in
 * {@code font5x7-extended.txt}.
 *
 * <p>No two characters have the same shape, so text can be read back from its dots.
 */
public final class Font5x7 {
  /** Dots across a glyph. */
  public static final int WIDTH = 5;

  /** Dots down a glyph. */
  public static final int HEIGHT = 7;

  private static final Set<Integer> BASIC = parse(resource("font5x7.txt")).keySet();

  /** The dot at (x, y) is bit {@code y * WIDTH + x}. */
  private static final Map<Integer, Long> GLYPHS =
      parse(resource("font5x7.txt") + resource("font5x7-extended.txt"));

  private Font5x7() {}

  /** Returns whether the font has a glyph for the character. */
  public static boolean has(int codePoint) {
    return GLYPHS.containsKey(codePoint);
  }

  /**
   * Returns whether the character is in the basic set: Latin-1, and what the HD44780's ROMs hold.
   * Character displays draw only these. Their few glyph slots cannot hold an alphabet, and users'
   * snapshots hold the look-alikes that they show for the rest, so this set must not grow.
   */
  public static boolean isBasic(int codePoint) {
    return BASIC.contains(codePoint);
  }

  /** Returns the code points that have a glyph, in ascending order. */
  public static IntStream codePoints() {
    return GLYPHS.keySet().stream().mapToInt(Integer::intValue).sorted();
  }

  /**
   * Returns whether a dot is lit, counting from the top left. Dots outside the glyph, and all dots
   * of a character that the font lacks, are not.
   */
  public static boolean dot(int codePoint, int x, int y) {
    boolean inside = x >= 0 && x < WIDTH && y >= 0 && y < HEIGHT;
    return inside && ((GLYPHS.getOrDefault(codePoint, 0L) >> (y * WIDTH + x)) & 1) != 0;
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Font5x7.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name, e);
    }
  }

  static Map<Integer, Long> parse(String art) {
    List<String[]> lines =
        art.lines()
            .filter(line -> !line.isBlank() && !line.startsWith(";"))
            .map(line -> line.strip().split(" +", -1))
            .toList();
    Map<Integer, Long> glyphs = new HashMap<>();
    for (int block = 0; block < lines.size(); block += 1 + HEIGHT) {
      String[] codes = lines.get(block);
      for (int i = 0; i < codes.length; i++) {
        long dots = 0;
        for (int y = 0; y < HEIGHT; y++) {
          int line = block + 1 + y;
          boolean whole = line < lines.size() && lines.get(line).length == codes.length;
          String row = whole ? lines.get(line)[i] : "";
          if (row.length() != WIDTH) {
            throw new IllegalStateException("row " + y + " of glyph " + codes[i] + " is malformed");
          }
          for (int x = 0; x < WIDTH; x++) {
            dots |= row.charAt(x) == '#' ? 1L << (y * WIDTH + x) : 0;
          }
        }
        if (glyphs.put(Integer.parseInt(codes[i], 16), dots) != null) {
          throw new IllegalStateException("glyph " + codes[i] + " is drawn twice");
        }
      }
    }
    return Map.copyOf(glyphs);
  }
}
