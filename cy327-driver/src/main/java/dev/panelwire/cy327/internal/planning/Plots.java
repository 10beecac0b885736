package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import dev.panelwire.cy327.protocol.Cy327Command;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Plots the wrong dots of a patch that raster lines leave, by plot strings and single dots. A
 * string sets one dot in each pixel column, so the patch is crossed until every column is done.
 * Where a column has nothing left, a string goes on through a dot that should have its ink anyway.
 */
final class Plots {
  private static final int BOX_LEFT = 12;
  private static final int BOX_RIGHT = 14;
  private static final int NONE = -1;

  /** Dots in neighbouring pixel columns, as the chip's y values. A single one goes by P. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Stroke(int left, int[] values, boolean dark) {}

  private final DotGrid grid;
  private final CommandTimes times;
  private final Region patch;
  private final RasterLines raster;
  private final List<Stroke> strokes = new ArrayList<>();
  private long time;
  private int lastLeft = NONE;

  Plots(DotGrid grid, CommandTimes times, Region patch, RasterLines raster) {
    this.grid = grid;
    this.times = times;
    this.patch = patch;
    this.raster = raster;
    plan(false);
    plan(true);
  }

  long time() {
    return time;
  }

  boolean isEmpty() {
    return strokes.isEmpty();
  }

  private void plan(boolean dark) {
    int[][] pending = new int[patch.width()][];
    int[] counts = new int[patch.width()];
    int passes = 0;
    for (int y = patch.top(); y <= patch.bottom(); y++) {
      for (int column = grid.column(patch.left()); column <= grid.column(patch.right()); column++) {
        if (grid.needing(y, column, dark) == 0 || raster.loads(y, column)) {
          continue;
        }
        Region dots = grid.bytes(column, y, column, y);
        for (int x = dots.left(); x <= dots.right(); x++) {
          int i = x - patch.left();
          if (grid.needs(x, y, dark) && !fitsString(x, y)) {
            addDot(x, grid.flip(y), dark);
          } else if (grid.needs(x, y, dark)) {
            pending[i] = counts[i] == 0 ? new int[patch.height()] : pending[i];
            pending[i][counts[i]++] = grid.flip(y);
            passes = Math.max(passes, counts[i]);
          }
        }
      }
    }
    for (int pass = 0; pass < passes; pass++) {
      int[] values = new int[counts.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = pass < counts[i] ? pending[i][pass] : NONE;
      }
      cross(values, dark);
    }
  }

  /** A string starts right of the box's edge. Through a CY233, 0Dh would end the message. */
  private boolean fitsString(int x, int y) {
    return x > 0 && !(times.onRing() && grid.flip(y) == '\r');
  }

  /** Plots at most one value in each pixel column of the patch. */
  private void cross(int[] values, boolean dark) {
    long widestGap = dotTime(patch.left(), 0, dark) / times.point() + 1;
    for (int from = 0; from < values.length; from++) {
      if (values[from] != NONE) {
        int to = from;
        for (int i = from + 1;
            i < values.length && i - to <= widestGap && i - from < times.longestString();
            i++) {
          if (values[i] != NONE) {
            to = i;
          } else if (spare(patch.left() + i, dark) == NONE) {
            break;
          }
        }
        to -= times.onRing() && to - from + 1 == '\r' ? 1 : 0;
        addRun(patch.left() + from, Arrays.copyOfRange(values, from, to + 1), dark);
        from = to;
      }
    }
  }

  /** Returns a value that does no harm in a pixel column, or NONE. */
  private int spare(int x, boolean dark) {
    for (int y = 0; y <= grid.all().bottom(); y++) {
      if (grid.accepts(x, y, dark) && fitsString(x, y)) {
        return grid.flip(y);
      }
    }
    return NONE;
  }

  private void addRun(int left, int[] values, boolean dark) {
    long asString = (values.length + (dark ? 2 : 3)) * times.point();
    if (left != lastLeft) {
      asString += times.command(false, times.argument(BOX_LEFT) + times.argument(left));
    }
    long asDots = 0;
    for (int i = 0; i < values.length; i++) {
      asDots += values[i] == NONE ? 0 : dotTime(left + i, values[i], dark);
    }
    boolean string = values.length > 1 && asString < asDots;
    for (int i = 0; i < values.length; i++) {
      if (string && values[i] == NONE) {
        values[i] = spare(left + i, dark);
      } else if (!string && values[i] != NONE) {
        addDot(left + i, values[i], dark);
      }
    }
    if (string) {
      strokes.add(new Stroke(left, values, dark));
      time += asString;
      lastLeft = left;
    }
  }

  private void addDot(int x, int value, boolean dark) {
    strokes.add(new Stroke(x, new int[] {value}, dark));
    time += dotTime(x, value, dark);
  }

  private long dotTime(int x, int value, boolean dark) {
    return times.command(!dark, times.argument(x) + times.argument(value));
  }

  void send(CommandSink out) {
    ChipRegisters chip = out.registers();
    for (Stroke stroke : strokes) {
      out.setRegister(
          0, chip.status().with(WindowStatus.GLOBAL, true).with(WindowStatus.CLIP, false).bits());
      if (stroke.values.length == 1) {
        out.emit(new Cy327Command.Plot(stroke.left, stroke.values[0]), stroke.dark);
        continue;
      }
      if (chip.box() == null) {
        out.writeBox(out.panel().edges());
      }
      if (chip.register(BOX_RIGHT) < stroke.left + stroke.values.length - 1) {
        out.setRegister(BOX_RIGHT, grid.all().right());
      }
      out.setRegister(BOX_LEFT, stroke.left - 1);
      out.emit(
          new Cy327Command.PlotString(Arrays.stream(stroke.values).boxed().toList()), stroke.dark);
    }
  }
}
