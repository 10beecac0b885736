package dev.panelwire.fake;

import dev.panelwire.internal.font.Font5x7;
import java.awt.image.BufferedImage;
import java.util.List;

/** Draws rows of text as a dot-matrix display would, for a fake with no picture of its own. */
final class DotMatrixPainter {
  /** Pixels from one dot to the next, of which the last is a gap. */
  private static final int PITCH = 4;

  private static final int MARGIN = 2 * PITCH;
  private static final int CELL_WIDTH = (Font5x7.WIDTH + 1) * PITCH;
  private static final int CELL_HEIGHT = (Font5x7.HEIGHT + 2) * PITCH;
  private static final int LIT = 0x60F0D0;
  private static final int UNLIT = 0x142422;

  private DotMatrixPainter() {}

  static BufferedImage paint(List<String> rows) {
    List<int[]> cells = rows.stream().map(row -> row.codePoints().toArray()).toList();
    int columns = cells.stream().mapToInt(row -> row.length).max().orElse(0);
    BufferedImage image =
        new BufferedImage(
            2 * MARGIN + columns * CELL_WIDTH - PITCH,
            2 * MARGIN + rows.size() * CELL_HEIGHT - 2 * PITCH,
            BufferedImage.TYPE_INT_RGB);
    for (int row = 0; row < cells.size(); row++) {
      int[] line = cells.get(row);
      for (int column = 0; column < line.length; column++) {
        paintCell(image, MARGIN + column * CELL_WIDTH, MARGIN + row * CELL_HEIGHT, line[column]);
      }
    }
    return image;
  }

  private static void paintCell(BufferedImage image, int left, int top, int codePoint) {
    boolean drawable = Font5x7.isBasic(codePoint) || Character.isSpaceChar(codePoint);
    for (int y = 0; y < Font5x7.HEIGHT * PITCH; y++) {
      for (int x = 0; x < Font5x7.WIDTH * PITCH; x++) {
        if (x % PITCH < PITCH - 1 && y % PITCH < PITCH - 1) {
          boolean lit = Font5x7.dot(drawable ? codePoint : '?', x / PITCH, y / PITCH);
          image.setRGB(left + x, top + y, lit ? LIT : UNLIT);
        }
      }
    }
  }
}
