package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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

  /** A patch, and which of its dots are wrong. */
  private record Problem(Region patch, IntBuffer wrong) {}

  private record Solutions(Part byLines, Part quickest) {}

  private final DotGrid grid;
  private final CommandTimes times;

  /** Plans that differ by one shape leave mostly the same patches. */
  private final Map<Problem, Solutions> solved = new HashMap<>();

  Details(DotGrid grid, CommandTimes times) {
    this.grid = grid;
    this.times = times;
  }

  /** Returns the time of finishing a region as the grid now is. */
  long time(Region region) {
    return timeOf(plan(region));
  }

  /** Returns, more quickly, a time that {@link #time} cannot be under. */
  long leastTime(Region region) {
    return Arrays.stream(grid.save(region)).filter(dots -> dots != 0).count() * times.byteNanos();
  }

  /** Finishes the whole grid. */
  void send(CommandSink out) {
    for (Part part : plan(grid.all())) {
      part.lines.send(out);
      part.plots.send(out);
    }
  }

  private long timeOf(List<Part> parts) {
    long sum = 0;
    boolean plots = false;
    for (Part part : parts) {
      sum += part.time();
      plots |= !part.plots.isEmpty();
    }
    return sum + (plots ? PLOT_SETUP_COMMANDS * times.command(false, 2 * times.argument(10)) : 0);
  }

  private List<Part> plan(Region region) {
    List<Part> byLines = new ArrayList<>();
    List<Part> quickest = new ArrayList<>();
    for (Region patch : Patches.of(grid, region, ROW_GAP, COLUMN_GAP)) {
      Problem problem = new Problem(patch, IntBuffer.wrap(grid.save(patch)));
      Solutions solutions = solved.computeIfAbsent(problem, key -> solve(patch));
      byLines.add(solutions.byLines);
      quickest.add(solutions.quickest);
    }
    return timeOf(quickest) < timeOf(byLines) ? quickest : byLines;
  }

  private Solutions solve(Region patch) {
    RasterLines all = new RasterLines(grid, times, patch);
    Part byLines = new Part(all, new Plots(grid, times, patch, all));
    Part best = byLines;
    long[] plotTimes = guessPlots(patch);
    // The guess leaves out the start of each string, so it is also tried at twice its value.
    for (int factor = 1; factor <= 2 && mayPay(plotTimes, patch, best); factor++) {
      long scale = factor;
      RasterLines some = new RasterLines(all, column -> scale * plotTimes[column]);
      Part mixed = new Part(some, new Plots(grid, times, patch, some));
      best = mixed.time() < best.time() ? mixed : best;
    }
    return new Solutions(byLines, best);
  }

  /** Returns whether any dirty column looks quicker by plots than the average one is now. */
  private boolean mayPay(long[] plotTimes, Region patch, Part best) {
    int first = grid.column(patch.left());
    for (int column = first; column < plotTimes.length; column++) {
      if (plotTimes[column] > 0 && plotTimes[column] <= best.time() / (plotTimes.length - first)) {
        return true;
      }
    }
    return false;
  }

  /** Returns, by column, the time of its wrong dots as points of strings. */
  private long[] guessPlots(Region patch) {
    long[] guesses = new long[grid.column(patch.right()) + 1];
    for (int column = grid.column(patch.left()); column < guesses.length; column++) {
      for (int y = patch.top(); y <= patch.bottom(); y++) {
        guesses[column] += grid.wrongDots(y, column) * times.point();
      }
    }
    return guesses;
  }
}
