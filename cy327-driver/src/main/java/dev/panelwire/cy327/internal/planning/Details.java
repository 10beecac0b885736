package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import java.util.ArrayList;
import java.util.List;

/**
 * Finishes what shapes have left. Each small patch goes by raster lines, by plots, or by lines in
 * some columns and plots in the rest, whichever is quickest. No dot is spoiled on the way.
 */
final class Details {
  /** A raster line steps over fewer clean rows or columns more cheaply than it starts anew. */
  private static final int ROW_GAP = 2;

  private static final int COLUMN_GAP = 3;

  /** Plotting needs register 0 set and put back, and mostly an edge of the box. */
  private static final int PLOT_SETUP_COMMANDS = 3;

  private record Part(RasterLines lines, Plots plots) {
    long time() {
      return lines.time() + plots.time();
    }
  }

  private final List<Part> parts;
  private final long time;

  private Details(List<Part> parts, CommandTimes times) {
    this.parts = parts;
    long sum = 0;
    boolean plots = false;
    for (Part part : parts) {
      sum += part.time();
      plots |= !part.plots.isEmpty();
    }
    time = sum + (plots ? PLOT_SETUP_COMMANDS * times.command(false, 2 * times.argument(10)) : 0);
  }

  static Details plan(DotGrid grid, CommandTimes times, Region region) {
    List<Part> byLines = new ArrayList<>();
    List<Part> quickest = new ArrayList<>();
    for (Region patch : Patches.of(grid, region, ROW_GAP, COLUMN_GAP)) {
      RasterLines lines = new RasterLines(grid, times, patch, column -> RasterLines.NEVER);
      Part best = new Part(lines, new Plots(grid, times, patch, lines));
      byLines.add(best);
      long[] plotTimes = guessPlots(grid, times, patch);
      // The guess leaves out the start of each string, so it is also tried at twice its value.
      for (int factor = 1; factor <= 2 && mayPay(grid, plotTimes, patch, best); factor++) {
        long scale = factor;
        lines = new RasterLines(grid, times, patch, column -> scale * plotTimes[column]);
        Part mixed = new Part(lines, new Plots(grid, times, patch, lines));
        best = mixed.time() < best.time() ? mixed : best;
      }
      quickest.add(best);
    }
    Details plain = new Details(byLines, times);
    Details mixed = new Details(quickest, times);
    return mixed.time < plain.time ? mixed : plain;
  }

  /** Returns whether any dirty column looks quicker by plots than the average one is now. */
  private static boolean mayPay(DotGrid grid, long[] plotTimes, Region patch, Part best) {
    int first = grid.column(patch.left());
    for (int column = first; column < plotTimes.length; column++) {
      if (plotTimes[column] > 0 && plotTimes[column] <= best.time() / (plotTimes.length - first)) {
        return true;
      }
    }
    return false;
  }

  /** Returns, by column, the time of its wrong dots as points of strings. */
  private static long[] guessPlots(DotGrid grid, CommandTimes times, Region patch) {
    long[] guesses = new long[grid.column(patch.right()) + 1];
    for (int column = grid.column(patch.left()); column < guesses.length; column++) {
      for (int y = patch.top(); y <= patch.bottom(); y++) {
        guesses[column] += grid.wrongDots(y, column) * times.point();
      }
    }
    return guesses;
  }

  long time() {
    return time;
  }

  void send(CommandSink out) {
    for (Part part : parts) {
      part.lines.send(out);
      part.plots.send(out);
    }
  }
}
