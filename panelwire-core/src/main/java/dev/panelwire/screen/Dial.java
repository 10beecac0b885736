package dev.panelwire.screen;

/** A gauge's half circle in dots. The needle never reaches the ticks, so moving it changes none. */
final class Dial {
  private static final int TICKS = 4;
  private static final int STEPS = 360;

  private final Drawing dots;
  private final int x;
  private final int y;
  private final int radius;

  private Dial(Drawing dots) {
    this.dots = dots;
    x = dots.width() / 2 - 1;
    y = dots.height() - 3;
    radius = Math.min(x, y);
  }

  static void draw(Drawing dots, Scale scale, double value) {
    Dial dial = new Dial(dots);
    dial.drawFace(scale);
    dial.drawValue(scale, value);
  }

  private void drawFace(Scale scale) {
    dots.circle(x, y, radius);
    dots.erasing().fillRectangle(0, y + 1, dots.width(), dots.height() - y - 1);
    for (int tick = 0; tick <= TICKS; tick++) {
      ray(tick * STEPS / TICKS, radius - 3, radius);
    }
    for (double limit : scale.limits()) {
      int step = scale.position(limit, STEPS);
      dots.fillRectangle(xAt(step, radius - 2) - 1, yAt(step, radius - 2) - 1, 3, 3);
    }
  }

  private void drawValue(Scale scale, double value) {
    int markY = y - radius / 2;
    if (Double.isNaN(value)) {
      Marks.cross(dots, x, markY + 1, 2);
    } else {
      ray(scale.position(value, STEPS), 0, radius - 5);
      if (!scale.contains(value)) {
        int direction = value > scale.max() ? 1 : -1;
        Marks.leftOrRight(dots, x + direction, markY + 1, 2, direction);
      }
    }
    dots.fillRectangle(x - 1, y - 1, 3, 3);
  }

  private void ray(int step, int from, int to) {
    dots.line(xAt(step, from), yAt(step, from), xAt(step, to), yAt(step, to));
  }

  private int xAt(int step, int distance) {
    return x - (int) Math.round(distance * StrictMath.cos(Math.PI * step / STEPS));
  }

  private int yAt(int step, int distance) {
    return y - (int) Math.round(distance * StrictMath.sin(Math.PI * step / STEPS));
  }
}
