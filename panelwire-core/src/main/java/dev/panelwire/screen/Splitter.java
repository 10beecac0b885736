package dev.panelwire.screen;

import static dev.panelwire.internal.text.Unicode.GUARD;

import dev.panelwire.internal.text.Unicode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Cuts one line into a string for each cell that it takes. A page joins its cells into text again
 * for the display, so each must take the same room whatever comes to stand beside it.
 */
final class Splitter {
  static final String BLANK = " ";

  /** A cell that belongs to the wide character on its left. */
  static final String TAIL = "";

  /** Half a surrogate pair, and the powers and fractions that a digit before them would widen. */
  private static final Pattern LOOSE = Pattern.compile("[\\p{Cs}\\p{No}⁺⁻]");

  /** A grapheme as it goes into cells. Marks, such as the Cherry's period, can share a cell. */
  private record Piece(String text, int width, boolean marks) {}

  private final Surface surface;
  private final Map<String, Piece> pieces = new HashMap<>();
  private final Map<String, Integer> widths = new HashMap<>();
  private final List<String> cells = new ArrayList<>();

  /** Where the last character starts. */
  private int head = -1;

  private Splitter(Surface surface) {
    this.surface = surface;
  }

  static List<String> cells(Surface surface, String line) {
    Splitter splitter = new Splitter(surface);
    String apart = surface.isOurs() ? Unicode.setApart(line, surface::has) : line;
    Unicode.graphemes(apart).forEach(splitter::add);
    return splitter.cells;
  }

  private void add(String grapheme) {
    if (grapheme.equals("\t")) {
      do {
        append(BLANK, 1);
      } while (cells.size() % Unicode.TAB_STOP != 0);
      return;
    }
    Piece piece = pieces.computeIfAbsent(grapheme, this::measure);
    if (piece.marks()) {
      // Several marks are an ellipsis.
      Collections.nCopies(piece.width(), piece.width() == 1 ? piece.text() : ".")
          .forEach(this::addMark);
    } else if (piece.width() > 0) {
      append(piece.text(), piece.width());
    }
  }

  private Piece measure(String grapheme) {
    if (Unicode.lines(grapheme).size() > 1) {
      return new Piece(BLANK, 1, false);
    }
    int width = width(grapheme);
    String text = surface.isOurs() && mayFuse(grapheme) ? GUARD + grapheme + GUARD : grapheme;
    return new Piece(text, width, width(BLANK + text) == width);
  }

  /** Returns whether a neighbour could be read as one with it, as two halves of a flag are. */
  private static boolean mayFuse(String grapheme) {
    // A Korean syllable takes on every kind of mark, and loose letters of its own script too.
    return LOOSE.matcher(grapheme).lookingAt()
        || Unicode.graphemes("가" + grapheme + grapheme).size() < 3;
  }

  private void addMark(String mark) {
    if (head >= 0 && width(cells.get(head) + mark) == cells.size() - head) {
      cells.set(head, cells.get(head) + mark);
    } else {
      append(BLANK + mark, 1); // A mark with nothing to join must not join another field.
    }
  }

  private void append(String text, int width) {
    head = cells.size();
    cells.add(text);
    for (int i = 1; i < width; i++) {
      cells.add(TAIL);
    }
  }

  private int width(String text) {
    return widths.computeIfAbsent(text, surface::width);
  }
}
