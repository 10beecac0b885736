package dev.panelwire.cy327.fake;

import java.util.ArrayList;
import java.util.List;

/** Reads the labels in the six soft keys' windows, which are viewports 1 to 6. */
final class KeyWindows {
  private KeyWindows() {}

  /**
   * Returns each window's text, or nothing if the windows are blank or their row has other text.
   */
  static List<String> read(Lcd lcd, Setup setup) {
    List<String> rows = lcd.textRows();
    int row = rows.size() == 2 * Viewports.HALF_ROWS ? rows.size() - 1 : Viewports.HALF_ROWS - 1;
    if (row >= rows.size() || rows.get(row).isBlank()) {
      return List.of();
    }
    String line = rows.get(row);
    StringBuilder outside = new StringBuilder(line);
    List<String> labels = new ArrayList<>();
    for (int key = 1; key <= 6; key++) {
      Area window = Viewports.cells(key, setup, lcd.allCells());
      if (window == null || window.right() >= line.length()) {
        return List.of();
      }
      String text = line.substring(window.left(), window.right() + 1);
      labels.add(text.strip());
      outside.replace(window.left(), window.right() + 1, " ".repeat(text.length()));
    }
    return outside.toString().isBlank() ? labels : List.of();
  }
}
