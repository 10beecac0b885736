package dev.panelwire.screen;

import dev.panelwire.Size;
import dev.panelwire.internal.text.Unicode;
import java.util.BitSet;
import java.util.List;

/** Finds the cells in which two frames differ, counted row by row. */
final class ChangedCells {
  private ChangedCells() {}

  static BitSet ofText(String before, String after, Size size) {
    BitSet changed = new BitSet();
    List<String> oldLines = Unicode.lines(before);
    List<String> newLines = Unicode.lines(after);
    for (int row = 0; row < size.rows(); row++) {
      List<String> oldCells = Unicode.graphemes(orBlank(oldLines, row));
      List<String> newCells = Unicode.graphemes(orBlank(newLines, row));
      for (int column = 0; column < size.columns(); column++) {
        if (!orBlank(oldCells, column).equals(orBlank(newCells, column))) {
          changed.set(row * size.columns() + column);
        }
      }
    }
    return changed;
  }

  static BitSet ofDots(Surface.Dots before, Surface.Dots after, Size size) {
    BitSet changed = new BitSet();
    int width = Math.min(before.dark().width(), after.dark().width());
    int height = Math.min(before.dark().height(), after.dark().height());
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (before.dark().isOn(x, y) != after.dark().isOn(x, y)
            || before.light().isOn(x, y) != after.light().isOn(x, y)) {
          changed.set(y * size.rows() / height * size.columns() + x * size.columns() / width);
        }
      }
    }
    return changed;
  }

  private static String orBlank(List<String> texts, int index) {
    return index < texts.size() ? texts.get(index) : " ";
  }
}
