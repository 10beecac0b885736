package dev.panelwire.cy327;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import dev.panelwire.internal.font.Font5x7;
import dev.panelwire.screen.DotFont;
import dev.panelwire.screen.Drawing;
import dev.panelwire.screen.Page;
import java.awt.Color;
import java.util.Random;

/**
 * Draws seeded steps on a page, and on a plain array of dots as a model of what should show. The
 * model knows nothing of layers or commands: each step paints over the last, and each shape is a
 * test of whether a dot belongs to it.
 */
final class RandomPage {
  /** The chip's own characters, and some that must be drawn. */
  private static final String LETTERS = "  AHgw18#|_.°é";

  private final Page page;
  private final int cellWidth;
  private final boolean[][] model;

  private Random random;
  private Page area;
  private int left;
  private int top;
  private int width;
  private int height;

  RandomPage(Page page, int cellWidth) {
    this.page = page;
    this.cellWidth = cellWidth;
    this.model = new boolean[page.size().rows() * 8][page.size().columns() * cellWidth];
  }

  Bitmap expected() {
    return Bitmap.of(model[0].length, model.length, (x, y) -> model[y][x]);
  }

  void step(long seed) {
    random = new Random(seed);
    chooseArea();
    switch (random.nextInt(8)) {
      case 0 -> {
        area.clear();
        paint((x, y) -> true, false);
      }
      case 1, 2 -> text(false);
      case 3 -> text(true);
      default -> shape(random.nextInt(3) > 0);
    }
  }

  private void chooseArea() {
    Size all = page.size();
    boolean whole = random.nextBoolean();
    int row = whole ? 0 : random.nextInt(all.rows());
    int column = whole ? 0 : random.nextInt(all.columns());
    Size size =
        whole
            ? all
            : new Size(
                1 + random.nextInt(all.columns() - column), 1 + random.nextInt(all.rows() - row));
    area = page.area(row, column, size);
    left = column * cellWidth;
    top = row * 8;
    width = size.columns() * cellWidth;
    height = size.rows() * 8;
  }

  private void text(boolean inverse) {
    int row = random.nextInt(area.size().rows());
    int column = random.nextInt(area.size().columns());
    String text = letters();
    if (inverse) {
      area.inverseText(row, column, text);
    } else {
      area.text(row, column, text);
    }
    Bitmap.Dots cells = box(column * cellWidth, row * 8, text.length() * cellWidth, 8);
    paint(cells, inverse);
    paint(
        (x, y) ->
            cells.isOn(x, y)
                && Font5x7.dot(text.charAt(x / cellWidth - column), x % cellWidth, y % 8),
        !inverse);
  }

  private void shape(boolean dark) {
    Drawing dots = dark ? area.dots() : area.dots().erasing();
    int x0 = random.nextInt(width + 20) - 15;
    int y0 = random.nextInt(height + 20) - 15;
    int w = random.nextInt(90);
    int h = random.nextInt(40);
    Bitmap.Dots box = box(x0, y0, w, h);
    Bitmap.Dots disc =
        (x, y) -> Math.pow(Math.hypot(x - x0, y - y0), 2) < Math.max(1, h * h + h) - 0.5;
    switch (random.nextInt(8)) {
      case 0 -> {
        dots.rectangle(x0, y0, w, h);
        paint(edge(box), dark);
      }
      case 1 -> {
        dots.fillRectangle(x0, y0, w, h);
        paint(box, dark);
      }
      case 2 -> {
        dots.circle(x0, y0, h);
        paint(edge(disc), dark);
      }
      case 3 -> {
        dots.fillCircle(x0, y0, h);
        paint(disc, dark);
      }
      case 4 -> {
        // Odd lengths, so that the line never passes halfway between two dots.
        int dx = (w - 45) | 1;
        int dy = (2 * h - 40) | 1;
        dots.line(x0, y0, x0 + dx, y0 + dy);
        Bitmap.Dots between =
            box(Math.min(x0, x0 + dx), Math.min(y0, y0 + dy), Math.abs(dx) + 1, Math.abs(dy) + 1);
        int length = Math.max(Math.abs(dx), Math.abs(dy));
        paint(
            (x, y) -> between.isOn(x, y) && 2 * Math.abs((x - x0) * dy - (y - y0) * dx) < length,
            dark);
      }
      case 5 -> {
        Bitmap noise = Bitmap.of(1 + w / 4, 1 + h / 2, (x, y) -> random.nextBoolean());
        dots.bitmap(x0, y0, noise);
        paint((x, y) -> noise.isOn(x - x0, y - y0), dark);
      }
      case 6 -> {
        String text = letters();
        int scale = 1 + random.nextInt(3);
        dots.text(x0, y0, DotFont.standard().scaled(scale), text);
        Bitmap.Dots line = box(x0, y0, 6 * scale * text.length(), 8 * scale);
        paint(
            (x, y) ->
                line.isOn(x, y)
                    && Font5x7.dot(
                        text.charAt((x - x0) / scale / 6), (x - x0) / scale % 6, (y - y0) / scale),
            dark);
      }
      default -> {
        dots.graphics(
            g -> {
              g.setXORMode(dark ? Color.WHITE : Color.BLACK);
              g.fillRect(x0, y0, w, h);
            });
        Bitmap before = expected();
        paint(box, true);
        paint((x, y) -> box.isOn(x, y) && before.isOn(left + x, top + y), false);
      }
    }
  }

  private String letters() {
    StringBuilder text = new StringBuilder();
    random
        .ints(1 + random.nextInt(14), 0, LETTERS.length())
        .forEach(i -> text.append(LETTERS.charAt(i)));
    return text.toString();
  }

  private static Bitmap.Dots box(int x0, int y0, int w, int h) {
    return (x, y) -> x >= x0 && x < x0 + w && y >= y0 && y < y0 + h;
  }

  private static Bitmap.Dots edge(Bitmap.Dots shape) {
    return (x, y) ->
        shape.isOn(x, y)
            && !(shape.isOn(x - 1, y)
                && shape.isOn(x + 1, y)
                && shape.isOn(x, y - 1)
                && shape.isOn(x, y + 1));
  }

  private void paint(Bitmap.Dots shape, boolean dark) {
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (shape.isOn(x, y)) {
          model[top + y][left + x] = dark;
        }
      }
    }
  }
}
