package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandTimes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Paints in a patch the shape that saves most, again and again until none saves anything. The
 * saving is a quick guess at the raster lines that the shape makes needless, less its own time.
 */
final class GreedyShapes {
  /** Spoiling clean bytes counts this many times over, since it mostly leads to more shapes. */
  private static final int SPOILING = 3;

  /** A byte's worth of wrong dots. They count a little, so that half of a byte's repair does. */
  private static final int DOTS_TO_A_BYTE = 16;

  private record Offer(Shape shape, long saving) {}

  private final DotGrid grid;
  private final CommandTimes times;
  private final Region patch;
  private final long lineTime;
  private final long byteTime;

  GreedyShapes(DotGrid grid, CommandTimes times, Region patch) {
    this.grid = grid;
    this.times = times;
    this.patch = patch;
    lineTime = times.command(false, 2 * times.argument(1));
    byteTime = times.argument(10) * times.byteNanos() + lineTime / RasterLines.MOST_BYTES;
  }

  /** Returns the shapes in the order in which it has painted them. */
  List<Shape> paint(boolean maySpoil) {
    List<Shape> painted = new ArrayList<>();
    int before;
    do {
      before = painted.size();
      PriorityQueue<Offer> offers =
          new PriorityQueue<>(Comparator.comparingLong(offer -> -offer.saving()));
      ShapeFinder.find(grid, patch).forEach(shape -> offer(offers, shape, maySpoil));
      while (!offers.isEmpty()) {
        // An offer may be out of date. It is taken only if it is as good when it is made again.
        Offer best = offers.remove();
        Shape shape = trimmed(best.shape);
        long saving = saving(shape, maySpoil);
        if (saving >= best.saving) {
          grid.paint(shape.parts(), shape.dark(), patch);
          painted.add(shape);
        } else if (saving > 0) {
          offers.add(new Offer(shape, saving));
        }
      }
    } while (painted.size() > before);
    return painted;
  }

  private void offer(PriorityQueue<Offer> offers, Shape shape, boolean maySpoil) {
    long saving = saving(shape, maySpoil);
    if (saving > 0) {
      offers.add(new Offer(shape, saving));
    }
  }

  private Shape trimmed(Shape shape) {
    Region needed = shape.solid() ? grid.trim(shape.region(), shape.dark()) : shape.region();
    return needed.isEmpty() ? shape : new Shape(needed, shape.dark(), shape.solid());
  }

  private long saving(Shape shape, boolean maySpoil) {
    if (!((maySpoil && shape.solid())
        ? grid.allows(shape.parts(), shape.dark())
        : isHarmless(shape))) {
      return 0;
    }
    // One more byte to the right, where a raster line may have to start anew.
    Region box = shape.region();
    Region reach = box.columns(box.left(), box.right() + Byte.SIZE).within(patch);
    int[] saved = grid.save(reach);
    long before = guess(reach);
    grid.paint(shape.parts(), shape.dark(), patch);
    long saving = before - guess(reach) - (SPOILING - 1) * byteTime * spoiled(reach, saved);
    grid.restore(reach, saved);
    return saving - shape.time(times, grid);
  }

  private boolean isHarmless(Shape shape) {
    for (Region part : shape.parts()) {
      if (!grid.isHarmless(part, shape.dark())) {
        return false;
      }
    }
    return true;
  }

  private long guess(Region region) {
    int first = grid.column(region.left());
    int last = grid.column(region.right());
    long time = 0;
    long dots = 0;
    for (int y = region.top(); y <= region.bottom(); y++) {
      boolean inLine = first > 0 && grid.isDirty(y, first - 1);
      for (int column = first; column <= last; column++) {
        boolean dirty = grid.isDirty(y, column);
        if (dirty) {
          int wrong = grid.wrongDots(y, column);
          time += inLine ? 0 : lineTime;
          time += grid.canLoad(y, column) ? byteTime : wrong * byteTime;
          dots += wrong;
        }
        inLine = dirty;
      }
    }
    return time + dots * byteTime / DOTS_TO_A_BYTE;
  }

  /** Counts the bytes that were clean when they were saved, and are not now. */
  private int spoiled(Region region, int[] saved) {
    int count = 0;
    int i = 0;
    for (int y = region.top(); y <= region.bottom(); y++) {
      for (int column = grid.column(region.left());
          column <= grid.column(region.right());
          column++) {
        count += saved[i++] == 0 && grid.isDirty(y, column) ? 1 : 0;
      }
    }
    return count;
  }
}
