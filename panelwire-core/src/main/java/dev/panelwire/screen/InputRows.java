package dev.panelwire.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** The rows that inputs and menus are drawn from. All are plain characters, which cost least. */
final class InputRows {
  static final String CARET = "_";

  private InputRows() {}

  /** Returns the caret that stands round something that UP and DOWN change. */
  static String bracketed(Page page, String text) {
    return page.surface.hasAll("[]") ? "[" + text + "]" : CARET + text + CARET;
  }

  /** Returns the first form that fits wholly, or else {@code #} in every cell. */
  static String fitting(Page page, int width, List<String> forms) {
    return forms.stream()
        .filter(form -> page.split(form).size() <= width)
        .findFirst()
        .orElseGet(() -> (page.surface.has('#') ? "#" : "^").repeat(width));
  }

  /** Fills a row with the first form that fits wholly. */
  static void whole(Page page, int row, List<String> forms) {
    line(page, row, fitting(page, page.size().columns(), forms));
  }

  static void line(Page page, int row, String text) {
    page.field(row, 0, page.size().columns(), Align.LEFT, text);
  }

  /** Writes a note on the second row, if there is one. The last form may be empty. */
  static void note(Page page, List<String> forms) {
    if (page.size().rows() > 1) {
      whole(page, 1, forms);
    }
  }

  /** Writes a refusal on the second row, or in place of the only one. */
  static void refusal(Page page, List<String> forms) {
    whole(page, Math.min(1, page.size().rows() - 1), forms);
  }

  /**
   * Writes text round a caret on the first row. Where the caret would pass the edge, the text moves
   * by half a row, so that most keys still change only two cells. A mark stands where text is cut.
   */
  static void scrolled(Page page, String before, String caret, String after) {
    int columns = page.size().columns();
    List<String> cells = new ArrayList<>(page.split(before));
    int start = cells.size();
    cells.addAll(page.split(caret));
    int end = cells.size();
    cells.addAll(page.split(after));
    int jump = Math.max(1, columns / 2);
    int over = Math.max(0, end + (after.isEmpty() ? 0 : 1) - columns);
    int first = Math.min((over + jump - 1) / jump * jump, start);
    page.put(0, 0, cells.subList(first, cells.size()));
    if (first > 0 && first < start) {
      page.text(0, 0, page.surface.has('<') ? "<" : "-");
    }
    if (cells.size() - first > columns && end - first < columns) {
      page.text(0, columns - 1, page.surface.has('>') ? ">" : "-");
    }
  }

  /**
   * Draws the page of a list that has the marked item.
   *
   * @param spareMark the mark on a display without {@code >}; before a value, {@code -} is a sign
   */
  static void list(Page page, int count, int marked, String spareMark, IntFunction<String> label) {
    int rows = page.size().rows();
    int first = marked / rows * rows;
    String mark = page.surface.hasAll(">") ? ">" : spareMark;
    for (int i = first; i < Math.min(first + rows, count); i++) {
      line(page, i - first, (i == marked ? mark : " ") + label.apply(i));
    }
  }
}
