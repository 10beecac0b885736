package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.protocol.Cy327Command.GraphicsCursor;
import dev.panelwire.cy327.protocol.Cy327Command.GraphicsLine;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Sends, by G, the spans of pixel rows that differ from the panel. They go in upright strips of
 * nine cells, since the chip steps down a row by itself and only a new start costs a command.
 */
final class PixelRows {
  private static final int STRIP = 9;

  /** What starting anew costs, in data bytes. */
  private static final int RESTART = 4;

  private final CommandSink out;
  private final int top;
  private final int left;
  private final int[][] wanted;

  /** Takes the bytes of each pixel row from a place; a negative one is to be left alone. */
  PixelRows(CommandSink out, int top, int left, int[][] wanted) {
    this.out = out;
    this.top = top;
    this.left = left;
    this.wanted = wanted;
  }

  private boolean differs(IntBinaryOperator panel, int y, int column) {
    return wanted[y][column] >= 0 && wanted[y][column] != panel.applyAsInt(top + y, left + column);
  }

  void send(IntBinaryOperator panel) {
    int columns = wanted[0].length;
    boolean[][] dirty = new boolean[wanted.length][columns];
    boolean[] dirtyColumn = new boolean[columns];
    for (int y = 0; y < wanted.length; y++) {
      for (int column = 0; column < columns; column++) {
        dirty[y][column] = differs(panel, y, column);
        dirtyColumn[column] |= dirty[y][column];
      }
    }
    for (int from = 0; from < columns; from += dirtyColumn[from] ? STRIP : 1) {
      if (dirtyColumn[from]) {
        for (int y = 0; y < wanted.length; y++) {
          sendRow(dirty[y], y, from, Math.min(columns, from + STRIP));
        }
      }
    }
  }

  private void sendRow(boolean[] dirty, int y, int from, int to) {
    for (int first = from; first < to; first++) {
      if (dirty[first]) {
        int end = first + 1;
        for (int column = end; column < to && wanted[y][column] >= 0; column++) {
          end = dirty[column] ? column + 1 : end;
        }
        int start = startFor(y, from, first);
        if (out.registers().graphicsRow() != top + y
            || out.registers().graphicsColumn() != left + start) {
          out.emit(new GraphicsCursor(top + y, left + start));
        }
        out.emit(new GraphicsLine(Arrays.stream(wanted[y], start, end).boxed().toList()));
        first = end - 1;
      }
    }
  }

  /** Starts at the chip's graphics cursor if that is near, or else at the strip's near edge. */
  private int startFor(int y, int from, int first) {
    int cursor =
        out.registers().graphicsRow() == top + y ? out.registers().graphicsColumn() - left : -1;
    if (cursor >= from && canRewrite(y, cursor, first, RESTART)) {
      return cursor;
    }
    return canRewrite(y, from, first, 1) ? from : first;
  }

  private boolean canRewrite(int y, int from, int to, int most) {
    return from <= to
        && to - from <= most
        && Arrays.stream(wanted[y], from, to).allMatch(b -> b >= 0);
  }
}
