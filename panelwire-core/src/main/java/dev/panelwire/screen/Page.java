package dev.panelwire.screen;

import static dev.panelwire.screen.Splitter.BLANK;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Unicode;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One frame being drawn, or a part of one. It counts cells as its display does, so fields line up
 * even where a period shares a cell or a character takes several. What passes the right edge is
 * clipped, even for a driver in strict mode.
 *
 * <p>All is drawn back to front. Text replaces the characters and the {@linkplain #dots dots} in
 * its cells, dots lie over text, and a cell that dots cover wholly loses its character.
 */
public final class Page {
  final Surface surface;
  private final String[][] cells;
  private final Map<Integer, Bitmap> glyphs;
  private final @Nullable DotLayer layer;
  private final int top;
  private final int left;
  private final Size size;

  Page(Surface surface) {
    this(
        surface,
        new String[surface.size.rows()][surface.size.columns()],
        new HashMap<>(),
        surface.newDotLayer(),
        0,
        0,
        surface.size);
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, BLANK));
  }

  private Page(
      Surface surface,
      String[][] cells,
      Map<Integer, Bitmap> glyphs,
      @Nullable DotLayer layer,
      int top,
      int left,
      Size size) {
    this.surface = surface;
    this.cells = cells;
    this.glyphs = glyphs;
    this.layer = layer;
    this.top = top;
    this.left = left;
    this.size = size;
  }

  /** Returns its columns and rows. */
  public Size size() {
    return size;
  }

  /** Returns a part of this page, with its own top left. */
  public Page area(int row, int column, Size size) {
    check(row, column, size.columns());
    Checks.range("rows", size.rows(), 1, this.size.rows() - row);
    return new Page(surface, cells, glyphs, layer, top + row, left + column, size);
  }

  /** Draws a widget in a part of this page. */
  public Page add(int row, int column, Size size, Widget widget) {
    widget.draw(area(row, column, size));
    return this;
  }

  /** Draws a widget over all of this page. */
  public Page add(Widget widget) {
    widget.draw(this);
    return this;
  }

  /** Blanks all its cells and dots. On an {@link #area}, this makes room for a pop-up. */
  public Page clear() {
    for (int row = 0; row < size.rows(); row++) {
      put(row, 0, Collections.nCopies(size.columns(), BLANK));
    }
    return this;
  }

  /** Returns whether the display has dots as well as cells, so that {@link #dots} works. */
  public boolean hasDots() {
    return layer != null;
  }

  /**
   * Returns its dots, to draw on with dark ink.
   *
   * @throws UnsupportedOperationException if the display shows only characters
   */
  public Drawing dots() {
    DotLayer dots = layer;
    if (dots == null) {
      throw new UnsupportedOperationException(
          surface.display
              + " shows only characters, so its pages have no dots; ask hasDots() first");
    }
    Region area =
        new Region(
            left * dots.cellWidth,
            top * dots.cellHeight,
            size.columns() * dots.cellWidth,
            size.rows() * dots.cellHeight);
    return new Drawing(dots, area, () -> look(dots, area), true);
  }

  /** Writes text from a cell; further lines go below the first. */
  public Page text(int row, int column, String text) {
    check(row, column, 1);
    List<String> lines = Unicode.lines(text);
    for (int i = 0; i < lines.size() && row + i < size.rows(); i++) {
      put(row + i, column, split(lines.get(i)));
    }
    return this;
  }

  /**
   * Writes text from a cell, in rows that end between words and all start in that column. A word
   * that is longer than a row is broken, but a number only if it alone is longer. Rows past the
   * bottom are left out; if that cuts a number, what shows of it becomes {@code #}.
   *
   * @throws IllegalArgumentException if the row or column is outside the page
   */
  public Page wrapped(int row, int column, String text) {
    check(row, column, 1);
    int next = row;
    for (String line : Unicode.lines(text)) {
      if (next == size.rows()) {
        break;
      }
      for (WordWrap.Row part :
          WordWrap.rows(split(line), size.columns() - column, size.rows() - next)) {
        boolean last = next == size.rows() - 1;
        put(next++, column, last ? cut(part.rest(), part.length()) : part.cells());
      }
    }
    return this;
  }

  /**
   * Writes text that stands out, in the cells that {@link #text} would use. On a display with dots
   * it is clear on dark, in Panelwire's own font. Elsewhere it is plain, except that a space at the
   * start of a line becomes {@code [} and one at its end {@code ]}: pass {@code " OK "} to have it
   * marked on every display.
   *
   * @throws IllegalArgumentException if the row or column is outside the page
   */
  public Page inverseText(int row, int column, String text) {
    check(row, column, 1);
    List<String> lines = Unicode.lines(text);
    for (int i = 0; i < lines.size() && row + i < size.rows(); i++) {
      InverseText.draw(this, row + i, column, split(lines.get(i)));
    }
    return this;
  }

  /**
   * Fills a field with one line of text. Text that is too long is cut at its end, but a number is
   * never cut into another: what fits of it becomes {@code #}.
   */
  public Page field(int row, int column, int width, Align align, String text) {
    check(row, column, width);
    List<String> content = split(text);
    if (content.size() > width) {
      content = cut(content, width);
    }
    int spare = Math.max(0, width - content.size());
    int indent =
        switch (align) {
          case LEFT -> 0;
          case CENTRE -> spare / 2;
          case RIGHT -> spare;
        };
    Page field = area(row, column, new Size(width, 1));
    field.put(0, 0, Collections.nCopies(width, BLANK));
    field.put(0, indent, content);
    return this;
  }

  /** Returns the first cells of a line, with no part of a number or of a wide character. */
  private List<String> cut(List<String> line, int width) {
    List<String> kept = new WordWrap.Row(line, width).cells();
    int number = CutNumber.start(line, width);
    Collections.fill(kept.subList(number, width), surface.hasAll("#") ? "#" : "^");
    return kept;
  }

  /**
   * Draws a bar that fills a fraction of its width; one outside 0 to 1 is held at the end. A cell
   * has a step for each dot column where the display has glyphs, and two steps elsewhere.
   */
  public Page bar(int row, int column, int width, double fraction) {
    check(row, column, width);
    if (Double.isNaN(fraction)) {
      throw new IllegalArgumentException("a bar's fraction must be a number, but was NaN");
    }
    put(row, column, Bar.cells(this, width, Math.max(0, Math.min(1, fraction))));
    return this;
  }

  /**
   * Returns how many rows {@link #bigDigits} take: two where the display has glyphs, else three.
   */
  public int bigDigitRows() {
    return BigDigits.rows(surface);
  }

  /**
   * Draws digits and minus signs three cells wide, with a cell between them that a point or colon
   * takes. A space is a blank digit. Text that is too wide becomes as many minus signs as fit.
   *
   * @throws IllegalArgumentException if the text has other characters, or there is no room for one
   */
  public Page bigDigits(int row, int column, String text) {
    check(row, column, BigDigits.COLUMNS);
    Checks.range("the rows that the digits need", bigDigitRows(), 1, size.rows() - row);
    int room = size.columns() - column;
    List<List<String>> rows = BigDigits.cells(this, text);
    if (rows.get(0).size() > room) {
      rows = BigDigits.cells(this, "-".repeat((room + 1) / (BigDigits.COLUMNS + 1)));
    }
    for (int i = 0; i < rows.size(); i++) {
      put(row + i, column, rows.get(i));
    }
    BigDigits.enlargePoints(this, row, column, rows);
    return this;
  }

  /** Returns the page's rows as text, without its dots. */
  @Override
  public String toString() {
    return joined(uncoveredCells()).replace(Unicode.GUARD, "");
  }

  private String joined(String[][] shown) {
    return Arrays.stream(shown, top, top + size.rows())
        .map(row -> String.join("", Arrays.asList(row).subList(left, left + size.columns())))
        .collect(Collectors.joining("\n"));
  }

  /** Returns a copy of all that is drawn, which later drawing does not change. */
  Surface.Frame frame() {
    String[][] shown = uncoveredCells();
    return new Surface.Frame(
        joined(shown),
        Map.copyOf(glyphs),
        layer == null || layer.isUnused() ? null : layer.snapshot(shown));
  }

  /** Returns the whole page's cells, with blanks for the characters that dots cover wholly. */
  private String[][] uncoveredCells() {
    if (layer == null || layer.isUnused()) {
      return cells;
    }
    String[][] shown = new String[cells.length][];
    for (int row = 0; row < cells.length; row++) {
      String[] line = cells[row].clone();
      for (int first = 0, end; first < line.length; first = end) {
        end = first + 1;
        while (end < line.length && line[end].isEmpty()) {
          end++;
        }
        if (layer.covers(row, first, end - first)) {
          Arrays.fill(line, first, end, BLANK);
        }
      }
      shown[row] = line;
    }
    return shown;
  }

  /** Returns what this area shows, with our own font standing in for the display's. */
  private Bitmap look(DotLayer dots, Region area) {
    Bitmap.Dots[][] characters =
        Arrays.stream(cells, top, top + size.rows())
            .map(row -> surface.shapes(Arrays.asList(row)))
            .toArray(Bitmap.Dots[][]::new);
    int width = dots.cellWidth;
    int height = dots.cellHeight;
    return Bitmap.of(
        area.width(),
        area.height(),
        (x, y) ->
            dots.isDrawn(area.x() + x, area.y() + y)
                ? dots.isDark(area.x() + x, area.y() + y)
                : characters[y / height][left + x / width].isOn(x % width, y % height));
  }

  /** Returns a cell that shows a picture, under a code point of the private use area. */
  String glyph(int codePoint, Bitmap picture) {
    glyphs.put(codePoint, picture);
    return Character.toString(codePoint);
  }

  /** Returns a line as one string for each cell that it takes. */
  List<String> split(String line) {
    return Splitter.cells(surface, line);
  }

  /** Writes cells, blanking what is left of any wide character that they or the edge cut. */
  void put(int row, int column, List<String> content) {
    String[] line = cells[top + row];
    int from = left + column;
    int count = Math.min(content.size(), size.columns() - column);
    if (count == 0) {
      return;
    }
    if (layer != null) {
      layer.uncover(top + row, from, count);
    }
    breakAt(line, from);
    breakAt(line, from + count);
    for (int i = 0; i < count; i++) {
      line[from + i] = content.get(i);
    }
    for (int i = 0; i < count && content.get(i).isEmpty(); i++) {
      line[from + i] = BLANK;
    }
    for (int i = count; i < content.size() && i > 0 && content.get(i).isEmpty(); i--) {
      line[from + i - 1] = BLANK;
    }
  }

  private static void breakAt(String[] line, int cell) {
    if (cell < line.length && line[cell].isEmpty()) {
      int first = cell;
      while (line[first].isEmpty()) {
        first--;
      }
      line[first] = BLANK;
      for (int i = first + 1; i < line.length && line[i].isEmpty(); i++) {
        line[i] = BLANK;
      }
    }
  }

  private void check(int row, int column, int width) {
    Checks.range("row", row, 0, size.rows() - 1);
    Checks.range("column", column, 0, size.columns() - 1);
    Checks.range("width", width, 1, size.columns() - column);
  }
}
