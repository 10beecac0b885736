package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.dots.DotFrames;
import dev.panelwire.internal.font.Font5x7;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Characters as dots in their cells: the user's glyphs, or else our font for the display's. */
final class CellShapes {
  static final Bitmap.Dots BLANK = (x, y) -> false;

  /** By their dark quarters: 1 is the top left, 2 the top right, 4 and 8 those below. */
  private static final String BLOCKS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

  private CellShapes() {}

  /** Returns the dots of each of the cells that {@link Splitter} made, from its own top left. */
  static Bitmap.Dots[] of(List<String> cells, DotFrames display) {
    TextMap text = new TextMap(c -> hasShape(c, display) ? c : TextMap.NONE, '?', false);
    Bitmap.Dots[] shapes = new Bitmap.Dots[cells.size()];
    Arrays.fill(shapes, BLANK);
    for (int first = 0, end; first < cells.size(); first = end) {
      end = first + 1;
      while (end < cells.size() && cells.get(end).isEmpty()) {
        end++;
      }
      int[] codePoints = text.encode(cells.get(first));
      for (int i = 0; i < Math.min(codePoints.length, end - first); i++) {
        shapes[first + i] = shape(codePoints[i], display);
      }
    }
    return shapes;
  }

  private static boolean hasShape(int codePoint, DotFrames display) {
    return Font5x7.has(codePoint)
        || BLOCKS.indexOf(codePoint) >= 0
        || display.glyph(codePoint).isPresent();
  }

  private static Bitmap.Dots shape(int codePoint, DotFrames display) {
    Optional<Bitmap> glyph = display.glyph(codePoint);
    if (glyph.isPresent()) {
      return glyph.get()::isOn;
    }
    int quarters = BLOCKS.indexOf(codePoint);
    if (quarters < 0) {
      return (x, y) -> Font5x7.dot(codePoint, x, y);
    }
    int middleX = display.cellWidth() / 2;
    int middleY = display.cellHeight() / 2;
    return (x, y) -> (quarters & ((x < middleX ? 1 : 2) << (y < middleY ? 0 : 2))) != 0;
  }
}
