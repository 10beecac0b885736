package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import java.util.List;

/**
 * A box's outline, or a solid rectangle, in dark or clear dots. A solid one is B and then I 2 in
 * the same ink, which gives the same dots whether or not I 2 covers the outline.
 */
record Shape(Region region, boolean dark, boolean solid) {
  /** Returns the rectangles that it paints. */
  List<Region> parts() {
    Region inside = region.inside();
    if (solid || inside.isEmpty()) {
      return List.of(region);
    }
    return List.of(
        region.rows(region.top(), region.top()),
        region.rows(region.bottom(), region.bottom()),
        inside.columns(region.left(), region.left()),
        inside.columns(region.right(), region.right()));
  }

  /** Returns whether it needs I 2. */
  private boolean fills() {
    return solid && !region.inside().isEmpty();
  }

  long time(CommandTimes times, DotGrid grid) {
    int corners =
        times.argument(region.left())
            + times.argument(grid.flip(region.top()))
            + times.argument(region.right())
            + times.argument(grid.flip(region.bottom()));
    long time =
        times.command(!dark, corners) + times.slow(2 * (region.width() + region.height()) - 3);
    if (fills()) {
      int bytes = (grid.column(region.right()) - grid.column(region.left()) + 1) * region.height();
      time += times.command(dark, times.argument(2)) + times.slow(bytes);
    }
    return time;
  }

  void send(CommandSink out, DotGrid grid) {
    int top = grid.flip(region.top());
    int bottom = grid.flip(region.bottom());
    out.emit(new Cy327Command.Box(region.left(), top, region.right(), bottom), dark);
    if (fills()) {
      out.emit(Switch.ERASE_BOX, !dark);
    }
  }
}
