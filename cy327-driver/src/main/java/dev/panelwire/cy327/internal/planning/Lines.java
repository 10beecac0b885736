package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.protocol.Cy327Command;
import java.util.ArrayList;
import java.util.List;

/**
 * Straight lines, which the chip lacks. A level or upright stretch is a box without an inside, a
 * shallow line is a plot string, and the rest is single pixels. Needs global plotting, unclipped.
 */
public final class Lines {
  /** From this many pixels on, one longer command beats a P for each. */
  private static final int WORTH_A_COMMAND = 3;

  public record Point(int x, int y) {}

  private Lines() {}

  /** Returns the line's pixels that lie within the limits, from left to right. */
  public static List<Point> between(Point from, Point to, Rect limits) {
    if (from.x() > to.x()) {
      return between(to, from, limits);
    }
    int steps = Math.max(to.x() - from.x(), Math.abs(to.y() - from.y()));
    List<Point> points = new ArrayList<>();
    for (int i = 0; i <= steps; i++) {
      double along = steps == 0 ? 0 : (double) i / steps;
      int x = from.x() + (int) Math.round(along * (to.x() - from.x()));
      int y = from.y() + (int) Math.round(along * (to.y() - from.y()));
      if (x >= limits.left() && x <= limits.right() && y >= limits.bottom() && y <= limits.top()) {
        points.add(new Point(x, y));
      }
    }
    return points;
  }

  public static void draw(DirectCommands out, List<Point> points, boolean dark) {
    for (int from = 0; from < points.size(); ) {
      List<Point> rest = points.subList(from, points.size());
      Point first = rest.get(0);
      Point last = rest.get(rest.size() - 1);
      int upright = (int) rest.stream().takeWhile(point -> point.x() == first.x()).count();
      int used = 1;
      if (rest.size() >= WORTH_A_COMMAND && first.y() == last.y()) {
        used = stretch(out, rest, dark);
      } else if (upright >= WORTH_A_COMMAND) {
        used = stretch(out, rest.subList(0, upright), dark);
      } else if (rest.size() > WORTH_A_COMMAND
          && last.x() - first.x() == rest.size() - 1
          && first.x() > 0) {
        used = rest.size();
        out.setRegister(14, Math.max(last.x(), out.registers().register(14)));
        out.setRegister(12, first.x() - 1);
        var curve = new Cy327Command.PlotString(rest.stream().map(Point::y).toList());
        NetworkDetours.emit(out, dark ? curve : curve.negated());
      } else {
        out.emit(new Cy327Command.Plot(first.x(), first.y()), dark);
      }
      from += used;
    }
  }

  private static int stretch(DirectCommands out, List<Point> points, boolean dark) {
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    int top = Math.max(first.y(), last.y());
    var box = new Cy327Command.Box(first.x(), top, last.x(), Math.min(first.y(), last.y()));
    out.emit(box, dark);
    return points.size();
  }
}
