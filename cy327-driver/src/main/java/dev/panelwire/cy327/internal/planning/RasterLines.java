package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import dev.panelwire.cy327.protocol.Cy327Command.GraphicsCursor;
import dev.panelwire.cy327.protocol.Cy327Command.GraphicsLine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Loads a patch's dirty bytes by G. They go in upright strips, since the chip steps down a row by
 * itself and only a new start costs a command. The strips' edges are those that take least time.
 */
final class RasterLines {
  /** The most bytes in one G. */
  static final int MOST_BYTES = 9;

  /** The time of what cannot be done. */
  private static final long NEVER = Long.MAX_VALUE / 1024;

  private record Strip(int first, int last) {}

  private final DotGrid grid;
  private final CommandTimes times;
  private final Region patch;
  private final List<Strip> strips = new ArrayList<>();
  private long time;

  /** Bit n is set if column n is in a strip. */
  private long covered;

  /** For each pixel row of the patch: bit n is set if G is needed in column n. */
  private final long[] needed;

  /** The time of each strip that has been timed, by its first column and its width less one. */
  private final long[][] stripTimes;

  /** Loads every dirty byte that G can reach. */
  RasterLines(DotGrid grid, CommandTimes times, Region patch) {
    this.grid = grid;
    this.times = times;
    this.patch = patch;
    int left = grid.column(patch.left());
    int end = grid.column(patch.right()) + 1;
    needed = new long[patch.height() + 1];
    stripTimes = new long[end][MOST_BYTES];
    for (int y = patch.top(); y <= patch.bottom(); y++) {
      for (int column = left; column < end; column++) {
        needed[y - patch.top()] |=
            grid.isDirty(y, column) && grid.canLoad(y, column) ? 1L << column : 0;
      }
    }
    chooseStrips(column -> NEVER);
  }

  /** Loads the same patch, but for the columns in which the time {@code otherwise} is less. */
  RasterLines(RasterLines all, IntToLongFunction otherwise) {
    grid = all.grid;
    times = all.times;
    patch = all.patch;
    needed = all.needed;
    stripTimes = all.stripTimes;
    chooseStrips(otherwise);
  }

  private long timeOf(Strip strip) {
    long[] byWidth = stripTimes[strip.first];
    if (byWidth[strip.last - strip.first] == 0) {
      byWidth[strip.last - strip.first] = walk(strip, null);
    }
    return byWidth[strip.last - strip.first];
  }

  private void chooseStrips(IntToLongFunction otherwise) {
    int left = grid.column(patch.left());
    int end = stripTimes.length;
    long anywhere = Arrays.stream(needed).reduce(0, (a, b) -> a | b);
    long[] least = new long[end + 1]; // For the columns from here to the right.
    int[] width = new int[end];
    for (int first = end - 1; first >= left; first--) {
      boolean dirty = (anywhere >> first & 1) != 0;
      least[first] = least[first + 1] + (dirty ? otherwise.applyAsLong(first) : 0);
      for (int last = first; dirty && last < Math.min(end, first + MOST_BYTES); last++) {
        if ((anywhere >> last & 1) != 0) {
          long total = timeOf(new Strip(first, last)) + least[last + 1];
          if (total < least[first]) {
            least[first] = total;
            width[first] = last - first + 1;
          }
        }
      }
    }
    for (int first = left; first < end; first += Math.max(1, width[first])) {
      if (width[first] > 0) {
        Strip strip = new Strip(first, first + width[first] - 1);
        strips.add(strip);
        time += timeOf(strip);
        covered |= columnsOf(strip);
      }
    }
  }

  long time() {
    return time;
  }

  /** Returns whether a dirty byte is put right by these lines. */
  boolean loads(int y, int column) {
    return (covered >> column & 1) != 0 && grid.canLoad(y, column);
  }

  void send(CommandSink out) {
    strips.forEach(strip -> walk(strip, out));
  }

  private static long columnsOf(Strip strip) {
    return (2L << strip.last) - (1L << strip.first);
  }

  /** Returns the time of a strip's lines, and sends them if there is somewhere to send them. */
  private long walk(Strip strip, @Nullable CommandSink out) {
    long columns = columnsOf(strip);
    long total = 0;
    int cursorRow = -2;
    int cursorColumn = strip.first;
    for (int y = patch.top(); y <= patch.bottom(); y++) {
      long rest = needed[y - patch.top()] & columns;
      boolean goesOn = (needed[y - patch.top() + 1] & columns) != 0;
      while (rest != 0) {
        int first = Long.numberOfTrailingZeros(rest);
        int last = first;
        for (int column = first; rest >> column != 0 && grid.canLoad(y, column); column++) {
          last = (rest >> column & 1) != 0 ? column : last;
        }
        long restart = cursorTime(y, first);
        boolean reaches = cursorColumn <= first && canLoad(y, cursorColumn, first);
        if (reaches
            && cursorRow == y - 1
            && grid.canLoad(cursorRow, cursorColumn)
            && line(cursorRow, cursorColumn, cursorColumn, null) < restart) {
          total += line(cursorRow++, cursorColumn, cursorColumn, out); // Steps over a clean row.
        }
        if (!reaches || cursorRow != y) {
          cursorColumn = goesOn && canLoad(y, strip.first, first) ? strip.first : first;
          total += restart;
        }
        total += line(y, cursorColumn, last, out);
        cursorRow = y + 1;
        rest &= -2L << last;
      }
    }
    return total;
  }

  private boolean canLoad(int y, int from, int end) {
    for (int column = from; column < end; column++) {
      if (!grid.canLoad(y, column)) {
        return false;
      }
    }
    return true;
  }

  private long cursorTime(int y, int column) {
    return times.command(false, times.argument(0) + times.argument(y) + times.argument(column));
  }

  private long line(int y, int first, int last, @Nullable CommandSink out) {
    if (out != null) {
      if (out.registers().graphicsRow() != y || out.registers().graphicsColumn() != first) {
        out.emit(new GraphicsCursor(y, first));
      }
      out.emit(
          new GraphicsLine(
              IntStream.rangeClosed(first, last).mapToObj(c -> grid.wanted(y, c)).toList()));
    }
    int bytes = times.argument(1);
    for (int column = first; column <= last; column++) {
      bytes += times.argument(grid.wanted(y, column));
    }
    return times.command(false, bytes);
  }
}
