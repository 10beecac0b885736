package dev.panelwire.screen;

import dev.panelwire.internal.text.Unicode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The latest lines of a log, wrapped, with the newest lowest. It keeps 256. Thread-safe. */
public final class Log implements Widget {
  private static final int KEPT = 256;

  private final Deque<String> lines = new ArrayDeque<>();
  private boolean byWords;

  /** Creates an empty log. */
  public Log() {}

  /** Breaks long lines between words, as {@link Page#wrapped} does, and not at the last column. */
  public synchronized Log wrapWords() {
    byWords = true;
    return this;
  }

  /** Adds a line, or several. */
  public synchronized Log add(String text) {
    List<String> added = Unicode.lines(text);
    boolean ended = added.size() > 1 && added.get(added.size() - 1).isEmpty();
    for (String line : added.subList(0, added.size() - (ended ? 1 : 0))) {
      if (lines.size() == KEPT) {
        lines.removeLast();
      }
      lines.addFirst(line);
    }
    return this;
  }

  @Override
  public synchronized void draw(Page area) {
    int width = area.size().columns();
    int height = area.size().rows();
    List<List<String>> rows = new ArrayList<>();
    for (String line : lines) {
      if (rows.size() >= height) {
        break;
      }
      List<String> cells = area.split(line);
      rows.addAll(0, byWords ? wordRows(cells, width) : wrap(cells, width));
    }
    int shown = Math.min(height, rows.size());
    for (int row = 0; row < shown; row++) {
      area.put(row, 0, rows.get(rows.size() - shown + row));
    }
  }

  private static List<List<String>> wordRows(List<String> cells, int width) {
    return WordWrap.rows(cells, width, Integer.MAX_VALUE).stream()
        .map(WordWrap.Row::cells)
        .toList();
  }

  /** Cuts cells into rows. A character of several cells moves to the next row whole. */
  private static List<List<String>> wrap(List<String> cells, int width) {
    List<List<String>> rows = new ArrayList<>();
    int from = 0;
    while (cells.size() - from > width) {
      int to = from + width;
      while (to > from && cells.get(to).isEmpty()) {
        to--;
      }
      to = to == from ? from + width : to;
      rows.add(new WordWrap.Row(cells.subList(from, cells.size()), to - from).cells());
      from = to;
    }
    rows.add(cells.subList(from, cells.size()));
    return rows;
  }
}
