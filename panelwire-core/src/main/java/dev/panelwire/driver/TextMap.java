package dev.panelwire.driver;

import dev.panelwire.Size;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Lookalikes;
import dev.panelwire.internal.text.Unicode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Turns any string into one device's character codes.
 *
 * <p>Text is taken one grapheme at a time, so a letter with its accents, or an emoji with its
 * modifiers, is one character. Each is tried as it is, then as a look-alike, then without its
 * accents; failing that it becomes the replacement. Control characters never reach the device's
 * table. A tab is spaces up to the next multiple of eight.
 *
 * <pre>{@code
 * TextMap ascii = new TextMap(c -> c <= '~' ? c : TextMap.NONE, '?', false);
 * ascii.encode("Café");                          // C, a, f, e
 * int[] cells = ascii.encodeCells("Total\n4.20", size);   // for TextDisplay.show
 * ascii.encodeInto(cells, size, 1, 5, "EUR");             // for TextDisplay.write
 * }</pre>
 *
 * <p>A strict map throws {@link IllegalArgumentException} wherever another would replace or clip. A
 * map is as thread-safe as its table.
 */
public final class TextMap {
  /** What a device's table returns for a character that it lacks. */
  public static final int NONE = -1;

  private static final Pattern INVISIBLE = Pattern.compile("[\\p{M}\\p{Cf}]");
  private final IntUnaryOperator table;
  private final int replacement;
  private final boolean strict;

  /**
   * Creates a map.
   *
   * @param table from a code point to the device's code, or {@link #NONE}
   * @param replacement the code for a character with no look-alike
   * @param strict whether to throw rather than replace or clip
   */
  public TextMap(IntUnaryOperator table, int replacement, boolean strict) {
    this.table = table;
    this.replacement = replacement;
    this.strict = strict;
  }

  /** Returns whether the device has the character itself. */
  public boolean has(int codePoint) {
    return lookUp(codePoint) != NONE;
  }

  /** Returns the codes of one line. A line end in it counts as any other control character. */
  public int[] encode(String line) {
    if (isPlain(line)) {
      return line.chars().map(table).toArray();
    }
    List<Integer> codes = new ArrayList<>();
    Map<String, int[]> known = new HashMap<>();
    for (Matcher grapheme = Unicode.graphemeMatcher(Unicode.setApart(line, this::has));
        grapheme.find(); ) {
      if (grapheme.group().equals("\t")) {
        do {
          codes.add(table.applyAsInt(' '));
        } while (codes.size() % Unicode.TAB_STOP != 0);
      } else {
        for (int code : known.computeIfAbsent(grapheme.group(), this::encodeGrapheme)) {
          codes.add(code);
        }
      }
    }
    return codes.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Returns the codes of one line, cut to the given number of cells. */
  public int[] encode(String line, int room) {
    int[] codes = encode(line);
    return Arrays.copyOf(codes, fit(codes.length, room, "columns"));
  }

  /** Returns the code for a character that has just one cell, whatever its look-alike's length. */
  public int encodeInOneCell(int codePoint) {
    int[] codes = encode(Character.toString(codePoint));
    // The start of "1/2" or "<=" would say something else.
    boolean cutsWell =
        codes.length > 0
            && (Character.isLetter(codePoint) || IntStream.of(codes).distinct().count() == 1);
    return cutsWell ? codes[0] : replacement;
  }

  /** Returns the codes of each line of a screen, cut to its size; there may be fewer than rows. */
  public List<int[]> encodeScreen(String text, Size size) {
    return screenLines(text, size.rows()).stream().map(l -> encode(l, size.columns())).toList();
  }

  /**
   * Returns a code for every cell of a screen, row after row, with spaces where there is no text.
   */
  public int[] encodeCells(String text, Size size) {
    int[] cells = new int[size.rows() * size.columns()];
    Arrays.fill(cells, table.applyAsInt(' '));
    List<int[]> rows = encodeScreen(text, size);
    for (int row = 0; row < rows.size(); row++) {
      System.arraycopy(rows.get(row), 0, cells, row * size.columns(), rows.get(row).length);
    }
    return cells;
  }

  /**
   * Puts one line, cut at the end of its row, into cells laid out as by {@link #encodeCells}.
   *
   * @throws IllegalArgumentException if the row or column is outside the size; no cell has changed
   */
  public void encodeInto(int[] cells, Size size, int row, int column, String line) {
    Checks.range("row", row, 0, size.rows() - 1);
    Checks.range("column", column, 0, size.columns() - 1);
    int[] codes = encode(line, size.columns() - column);
    System.arraycopy(codes, 0, cells, row * size.columns() + column, codes.length);
  }

  /** Returns the lines of a screen, at most as many as it has rows. A last line end adds none. */
  public List<String> screenLines(String text, int rows) {
    List<String> lines = Unicode.lines(text);
    int count = lines.size() - (lines.get(lines.size() - 1).isEmpty() ? 1 : 0);
    return lines.subList(0, fit(count, rows, "rows"));
  }

  /**
   * Returns how many of the needed rows or columns fit; in strict mode all must.
   *
   * @param unit what is counted, in the plural, for the error message
   */
  public int fit(int needed, int room, String unit) {
    if (strict && needed > room) {
      throw new IllegalArgumentException(
          "the text needs " + needed + " " + unit + ", but there is room for " + room);
    }
    return Math.min(needed, room);
  }

  private boolean isPlain(String line) {
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c < ' ' || c > '~' || table.applyAsInt(c) == NONE) {
        return false;
      }
    }
    return true;
  }

  private int[] encodeGrapheme(String grapheme) {
    if (grapheme.equals(Unicode.GUARD)) {
      return new int[0];
    }
    String composed = Unicode.composed(grapheme);
    int[] exact = lookUp(composed);
    if (complete(exact)) {
      return exact;
    }
    if (strict) {
      throw new IllegalArgumentException(
          String.format("the display has no character for U+%04X", composed.codePointAt(0)));
    }
    int[] similar = withLookalikes(INVISIBLE.matcher(composed).replaceAll(""));
    if (complete(similar)) {
      return similar;
    }
    String decomposed = Normalizer.normalize(composed, Normalizer.Form.NFKD);
    int[] plain = withLookalikes(INVISIBLE.matcher(decomposed).replaceAll(""));
    return complete(plain) ? plain : new int[] {replacement};
  }

  private int[] withLookalikes(String text) {
    return text.codePoints().flatMap(this::withLookalikes).toArray();
  }

  private IntStream withLookalikes(int codePoint) {
    int code = lookUp(codePoint);
    if (code == NONE) {
      for (String standIn : Lookalikes.of(codePoint)) {
        int[] codes = lookUp(standIn);
        if (complete(codes)) {
          return IntStream.of(codes);
        }
      }
    }
    return IntStream.of(code);
  }

  private int[] lookUp(String text) {
    return text.codePoints().map(this::lookUp).toArray();
  }

  private int lookUp(int codePoint) {
    return Character.isISOControl(codePoint) ? NONE : table.applyAsInt(codePoint);
  }

  private static boolean complete(int[] codes) {
    return Arrays.stream(codes).noneMatch(code -> code == NONE);
  }
}
