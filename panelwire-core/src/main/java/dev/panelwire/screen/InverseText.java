package dev.panelwire.screen;

import static dev.panelwire.screen.Splitter.BLANK;

import dev.panelwire.Bitmap;
import java.util.ArrayList;
import java.util.List;

/** One line of {@link Page#inverseText}, in the form that the display has. */
final class InverseText {
  private InverseText() {}

  static void draw(Page page, int row, int column, List<String> cells) {
    if (cells.isEmpty()) {
      return;
    }
    if (!page.hasDots()) {
      page.put(row, column, page.surface.hasAll("[]") ? bracketed(cells) : cells);
      return;
    }
    page.put(row, column, cells); // Blanks what is left of a wide character that these cells cut.
    Drawing dots = page.dots();
    int width = dots.cellWidth();
    int height = dots.cellHeight();
    int count = Math.min(cells.size(), page.size().columns() - column);
    Bitmap.Dots[] shapes = page.surface.shapes(cells);
    // As in plain text, a wide character that the edge cuts is left out.
    for (int i = count; i < cells.size() && i > 0 && cells.get(i).isEmpty(); i--) {
      shapes[i - 1] = CellShapes.BLANK;
    }
    Bitmap letters =
        Bitmap.of(count * width, height, (x, y) -> shapes[x / width].isOn(x % width, y));
    dots.fillRectangle(column * width, row * height, count * width, height)
        .erasing()
        .bitmap(column * width, row * height, letters);
  }

  private static List<String> bracketed(List<String> cells) {
    List<String> marked = new ArrayList<>(cells);
    if (marked.get(0).equals(BLANK)) {
      marked.set(0, "[");
    }
    if (marked.get(marked.size() - 1).equals(BLANK)) {
      marked.set(marked.size() - 1, "]");
    }
    return marked;
  }
}
