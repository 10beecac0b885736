package dev.panelwire.internal.font;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/**
 * Paints one slanted seven-segment digit, in a cell of {@link #WIDTH} by {@link #HEIGHT} pixels.
 *
 * <p>Bits 0 to 6 are segments a to g: the top, on round clockwise, and last the middle.
 *
 * @param lit the colour of a segment that is on
 * @param unlit the colour of one that is off
 */
public record SevenSegmentPainter(Color lit, Color unlit) {
  /** A cell's width, with room for the point. */
  public static final int WIDTH = 96;

  /** A cell's height. */
  public static final int HEIGHT = 136;

  /** Red LEDs, for a nearly black ground. */
  public static final SevenSegmentPainter RED =
      new SevenSegmentPainter(new Color(0xFF3B24), new Color(0x2C1210));

  private static final double LEFT = 14;
  private static final double RIGHT = 64;
  private static final double TOP = 16;
  private static final double MIDDLE = 68;
  private static final double BOTTOM = 120;
  private static final double HALF_STROKE = 6;
  private static final double GAP = 2;
  private static final double SLANT = 0.1;

  private static final List<Shape> SEGMENTS =
      List.of(
          bar(LEFT, TOP, RIGHT, TOP),
          bar(RIGHT, TOP, RIGHT, MIDDLE),
          bar(RIGHT, MIDDLE, RIGHT, BOTTOM),
          bar(LEFT, BOTTOM, RIGHT, BOTTOM),
          bar(LEFT, MIDDLE, LEFT, BOTTOM),
          bar(LEFT, TOP, LEFT, MIDDLE),
          bar(LEFT, MIDDLE, RIGHT, MIDDLE));
  private static final Shape POINT = new Ellipse2D.Double(77, BOTTOM - 7, 13, 13);

  /** Paints a digit that has no decimal point; x and y are the cell's top left corner. */
  public void paint(Graphics2D graphics, int x, int y, int segments) {
    for (int i = 0; i < SEGMENTS.size(); i++) {
      fill(graphics, x, y, SEGMENTS.get(i), (segments >> i & 1) != 0);
    }
  }

  /** Paints a digit and its decimal point, which is bit 7. */
  public void paintWithPoint(Graphics2D graphics, int x, int y, int segments) {
    paint(graphics, x, y, segments);
    fill(graphics, x, y, POINT, (segments & 0x80) != 0);
  }

  private void fill(Graphics2D graphics, int x, int y, Shape shape, boolean on) {
    Graphics2D cell = (Graphics2D) graphics.create(x, y, WIDTH, HEIGHT);
    cell.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    cell.setColor(on ? lit : unlit);
    cell.fill(shape);
    cell.dispose();
  }

  /** A level or upright bar with pointed ends, which stops just short of its two corners. */
  private static Shape bar(double x1, double y1, double x2, double y2) {
    double length = Math.hypot(x2 - x1, y2 - y1);
    double dx = (x2 - x1) / length;
    double dy = (y2 - y1) / length;
    double shoulder = GAP + HALF_STROKE;
    double[] along = {GAP, shoulder, length - shoulder, length - GAP, length - shoulder, shoulder};
    double[] across = {0, HALF_STROKE, HALF_STROKE, 0, -HALF_STROKE, -HALF_STROKE};
    Path2D path = new Path2D.Double();
    for (int i = 0; i < along.length; i++) {
      double y = y1 + along[i] * dy + across[i] * dx;
      double x = x1 + along[i] * dx + across[i] * dy + (BOTTOM - y) * SLANT;
      if (i == 0) {
        path.moveTo(x, y);
      } else {
        path.lineTo(x, y);
      }
    }
    path.closePath();
    return path;
  }
}
