package dev.panelwire.screen;

import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.font.Font5x7;
import java.util.Arrays;
import java.util.List;

/** Characters as dots in their cells, in our own font: we do not know a display's. */
final class CellShapes {
  /** By their dark quarters: 1 is the top left, 2 the top right, 4 and 8 those below. */
  private static final String BLOCKS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

  private static final TextMap OWN_FONT =
      new TextMap(c -> Font5x7.has(c) || BLOCKS.indexOf(c) >= 0 ? c : TextMap.NONE, '?', false);

  private CellShapes() {}

  /** Returns a code point that has a shape for each of the cells that {@link Splitter} made. */
  static int[] codePoints(List<String> cells) {
    int[] codePoints = new int[cells.size()];
    Arrays.fill(codePoints, ' ');
    for (int first = 0, end; first < cells.size(); first = end) {
      end = first + 1;
      while (end < cells.size() && cells.get(end).isEmpty()) {
        end++;
      }
      int[] shapes = OWN_FONT.encode(cells.get(first));
      if (shapes.length > end - first) {
        shapes = new int[] {OWN_FONT.encodeInOneCell(cells.get(first).codePointAt(0))};
      }
      System.arraycopy(shapes, 0, codePoints, first, shapes.length);
    }
    return codePoints;
  }

  /** Returns whether a dot of a character's cell is dark. Blocks reach the cell's edges. */
  static boolean isDark(int codePoint, int x, int y, int cellWidth, int cellHeight) {
    int quarters = BLOCKS.indexOf(codePoint);
    if (quarters < 0) {
      return Font5x7.dot(codePoint, x, y);
    }
    int quarter = (x < cellWidth / 2 ? 1 : 2) << (y < cellHeight / 2 ? 0 : 2);
    return (quarters & quarter) != 0;
  }
}
