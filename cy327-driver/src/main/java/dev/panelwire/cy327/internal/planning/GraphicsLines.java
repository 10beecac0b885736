package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.protocol.Cy327Command.GraphicsCursor;
import dev.panelwire.cy327.protocol.Cy327Command.GraphicsLine;
import dev.panelwire.internal.check.Checks;
import java.util.Arrays;

/** Sends rows of pixels with the G command. */
public final class GraphicsLines {
  private static final int PER_COMMAND = 9;

  private GraphicsLines() {}

  /** The chip steps down a row by itself but never across, so the rows go in upright strips. */
  public static void send(DirectCommands out, int top, int left, int[][] rows) {
    out.finishFrames();
    Panel panel = out.panel();
    Checks.range("pixel row", top, 0, panel.height() - 1);
    Checks.range("column", left, 0, panel.columns() - 1);
    Checks.range("the number of lines", rows.length, 0, panel.height() - top);
    int widest = 0;
    for (int[] row : rows) {
      widest =
          Math.max(widest, Checks.range("a line's length", row.length, 0, panel.columns() - left));
      for (int value : row) {
        Checks.range("a graphics byte", value, 0, (1 << panel.cellWidth()) - 1);
      }
    }
    for (int from = 0; from < widest; from += PER_COMMAND) {
      for (int i = 0; i < rows.length; i++) {
        int to = Math.min(rows[i].length, from + PER_COMMAND);
        if (to > from) {
          if (out.registers().graphicsRow() != top + i
              || out.registers().graphicsColumn() != left + from) {
            out.emit(new GraphicsCursor(top + i, left + from));
          }
          out.emit(new GraphicsLine(Arrays.stream(rows[i], from, to).boxed().toList()));
        }
      }
    }
  }
}
