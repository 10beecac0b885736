package dev.panelwire.screen;

import dev.panelwire.Size;
import java.util.List;

/** Draws an input as an item of a {@link Menu}. */
final class InputItem {
  /** The cells that an open input keeps for itself in a single row. */
  private static final int LEAST_COLUMNS = 12;

  private InputItem() {}

  /** Draws the title at the left of a row, and the accepted value at its right. */
  static void drawClosed(Page row, Input input) {
    int width = row.clear().size().columns();
    int room = Math.max(1, width - 1 - Math.min(row.split(input.title()).size(), width / 3));
    String value = input.summary();
    if (input instanceof NumberInput number) {
      List<String> forms = number.summaries(); // Its digits matter more than its title.
      int digits = row.split(forms.get(forms.size() - 1)).size();
      room = digits <= width ? Math.max(room, digits) : room;
      value = InputRows.fitting(row, room, forms);
    }
    int cells = Math.min(room, row.split(value).size());
    int titleCells = cells == 0 ? width : width - cells - 1;
    if (titleCells > 0) {
      row.field(0, 0, titleCells, Align.LEFT, input.title());
    }
    if (cells > 0) {
      row.field(0, width - cells, cells, Align.RIGHT, value);
    }
  }

  /** Draws an open input under its title, or in one row after it if there is room. */
  static void drawOpen(Page area, Input input) {
    int columns = area.size().columns();
    int rows = area.size().rows();
    InputRows.line(area.clear(), 0, input.title());
    if (rows > 1) {
      area.add(1, 0, new Size(columns, rows - 1), input);
      return;
    }
    int indent = area.split(input.title()).size() + 1;
    indent = columns - indent >= LEAST_COLUMNS ? indent : 0;
    area.area(0, indent, new Size(columns - indent, 1)).clear().add(input);
  }
}
