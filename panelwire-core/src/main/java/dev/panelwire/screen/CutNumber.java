package dev.panelwire.screen;

import dev.panelwire.internal.text.Unicode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the number that the end of a field would cut into another. */
final class CutNumber {
  /** What takes a number on by a digit: nothing, a point, the gap before a group, an exponent. */
  private static final Pattern LINK =
      Pattern.compile("(?<=\\d)(?:[.,]|(?<!\\d{4})[ '’](?=\\d{3}(?!\\d))|[Ee^][-+−]?)?\\d");

  /** The cells past the end that can belong to a link, or decide one. */
  private static final int LOOK_AHEAD = 6;

  private CutNumber() {}

  /** Returns the first cell of a number that goes on past the width, or the width if none does. */
  static int start(List<String> cells, int width) {
    StringBuilder text = new StringBuilder();
    List<Integer> cellOfChar = new ArrayList<>();
    for (int cell = 0; cell < Math.min(cells.size(), width + LOOK_AHEAD); cell++) {
      String plain = plain(cells.get(cell));
      text.append(plain);
      cellOfChar.addAll(Collections.nCopies(plain.length(), cell));
    }
    int first = 0;
    int end = -1;
    for (Matcher link = LINK.matcher(text); link.find(); end = link.end()) {
      first = link.start() == end ? first : cellOfChar.get(link.start() - 1);
      if (cellOfChar.get(link.end() - 1) >= width) {
        return Math.min(first, width);
      }
    }
    return width;
  }

  /** Returns a cell's text with digits and spaces of every width as those of ASCII. */
  private static String plain(String cell) {
    String start = cell.replace(Unicode.GUARD, "");
    return Normalizer.normalize(
        start.substring(0, Math.min(2, start.length())), Normalizer.Form.NFKD);
  }
}
