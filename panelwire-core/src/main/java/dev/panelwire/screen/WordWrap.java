package dev.panelwire.screen;

import static dev.panelwire.screen.Splitter.BLANK;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;

/** Breaks a line's cells into rows, between words where it can. */
final class WordWrap {
  /** What changes the value of the digits after it. */
  private static final Set<String> NUMBER_PREFIXES = Set.of("-", "+", "−", ".", " .");

  private WordWrap() {}

  /**
   * One row of a line.
   *
   * @param rest the line from the row's first cell on
   * @param length how many of those cells the row has
   */
  record Row(List<String> rest, int length) {
    /** Returns a copy of its cells, with blanks for a wide character that its end cuts. */
    List<String> cells() {
      List<String> kept = new ArrayList<>(rest.subList(0, length));
      for (int i = length; i > 0 && i < rest.size() && rest.get(i).isEmpty(); i--) {
        kept.set(i - 1, BLANK);
      }
      return kept;
    }
  }

  /** Returns the first rows of a line, at least one. The spaces at a break are in neither row. */
  static List<Row> rows(List<String> line, int width, int mostRows) {
    List<Row> rows = new ArrayList<>();
    int from = 0;
    do {
      List<String> rest = line.subList(from, line.size());
      int length = rest.size() <= width ? rest.size() : breakIn(rest, width);
      from += length;
      // A character wider than the row leaves cells that belong to nothing.
      while (from < line.size() && (line.get(from).equals(BLANK) || line.get(from).isEmpty())) {
        from++;
      }
      boolean onlyIndent = rest.subList(0, length).stream().allMatch(BLANK::equals);
      if (!onlyIndent || from == line.size()) {
        rows.add(new Row(rest, length));
      }
    } while (from < line.size() && rows.size() < mostRows);
    return rows;
  }

  /** Returns how many cells go in the first row, of more than it holds. */
  private static int breakIn(List<String> cells, int width) {
    for (int at = width; at > 0; at--) {
      if (endsWord(cells, at) && CutNumber.start(cells, at) == at) {
        return at;
      }
    }
    int whole = width;
    while (whole > 0 && cells.get(whole).isEmpty()) {
      whole--;
    }
    if (whole == 0) {
      return width;
    }
    int beforeNumber = CutNumber.start(cells, whole);
    if (startsWith(cells, beforeNumber, Character::isDigit)) {
      for (int i = 0; i < 2 && beforeNumber > 0; i++) {
        beforeNumber -= NUMBER_PREFIXES.contains(cells.get(beforeNumber - 1)) ? 1 : 0;
      }
    }
    return beforeNumber > 0 ? beforeNumber : whole;
  }

  /** A word ends at a space, and after a hyphen between letters. */
  private static boolean endsWord(List<String> cells, int at) {
    return cells.get(at).equals(BLANK)
        || cells.get(at - 1).equals(BLANK)
        || (at > 1
            && cells.get(at - 1).equals("-")
            && startsWith(cells, at - 2, Character::isLetter)
            && startsWith(cells, at, Character::isLetter));
  }

  private static boolean startsWith(List<String> cells, int at, IntPredicate kind) {
    return !cells.get(at).isEmpty() && kind.test(cells.get(at).codePointAt(0));
  }
}
