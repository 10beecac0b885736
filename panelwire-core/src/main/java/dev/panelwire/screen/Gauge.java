package dev.panelwire.screen;

import dev.panelwire.Size;
import dev.panelwire.TextDisplay.Glyphs;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * One value in a range: a label, a bar or a dial, and the number. Thread-safe.
 *
 * <pre>{@code
 * Gauge tank = new Gauge(0, 100).label("Tank").unit("%").limits(20, 90);
 * screen.draw(page -> page.add(0, 0, new Size(20, 1), tank.value(71)));
 * }</pre>
 *
 * <p>In one row the bar lies between label and number; where room is short the label goes first,
 * and then the bar. In more rows it lies under them. A value outside the range keeps its number,
 * and has an arrow at that end. NaN is dashes.
 */
public final class Gauge implements Widget {
  private static final int MIN_BAR_COLUMNS = 3;

  private Scale scale;
  private Readout readout;
  private String label = "";
  private boolean dial;
  private double value = Double.NaN;

  /**
   * Creates one for a range, with no value yet.
   *
   * @throws IllegalArgumentException unless both are finite, and min is below max
   */
  public Gauge(double min, double max) {
    scale = Scale.of(min, max);
    readout = Readout.suiting(scale);
  }

  /** Sets the value. NaN means that it is missing. */
  public synchronized Gauge value(double value) {
    this.value = value;
    return this;
  }

  /** Sets the name that stands before the value. */
  public synchronized Gauge label(String label) {
    this.label = Objects.requireNonNull(label, "label");
    return this;
  }

  /**
   * Sets how many decimals the value is rounded to. The default gives the range 100 steps or more.
   *
   * @throws IllegalArgumentException unless it is 0 to 9
   */
  public synchronized Gauge decimals(int decimals) {
    readout = new Readout(decimals, readout.unit());
    return this;
  }

  /** Sets the unit that follows the number. */
  public synchronized Gauge unit(String unit) {
    readout = new Readout(readout.decimals(), unit);
    return this;
  }

  /** Sets the values that are marked, on a display with dots. Any outside the range is left out. */
  public synchronized Gauge limits(double... limits) {
    scale = scale.withLimits(limits);
    return this;
  }

  /** Makes it a dial with a needle wherever it has dots, three rows and six columns. */
  public synchronized Gauge dial() {
    dial = true;
    return this;
  }

  @Override
  public synchronized void draw(Page area) {
    int columns = area.size().columns();
    int rows = area.size().rows();
    int number = Math.max(width(area, readout.longest(scale)), width(area, readout.number(value)));
    number = Math.min(number, columns);
    int name = label.isEmpty() ? 0 : area.split(label).size() + 1;
    if (dial && area.hasDots() && rows >= 3 && columns >= 6) {
      Dial.draw(area.area(0, 0, new Size(columns, rows - 1)).dots(), scale, value);
      int caption = name + number <= columns ? name + number : number;
      drawCaption(area.area(rows - 1, (columns - caption) / 2, new Size(caption, 1)), number);
    } else if (rows > 1 && columns >= MIN_BAR_COLUMNS) {
      drawCaption(area, number);
      drawBar(area.area(1, 0, new Size(columns, rows - 1)));
    } else {
      int room = columns - number - 1;
      if (room - name >= MIN_BAR_COLUMNS) {
        drawCaption(area, number);
        drawBar(area.area(0, name, new Size(room - name, 1)));
      } else if (room >= MIN_BAR_COLUMNS) {
        readout.write(area, 0, columns - number, number, Align.RIGHT, value);
        drawBar(area.area(0, 0, new Size(room, 1)));
      } else {
        drawCaption(area, number);
      }
    }
  }

  private int width(Page area, String number) {
    return area.split(readout.withUnit(number)).size();
  }

  private void drawCaption(Page area, int numberWidth) {
    int start = area.size().columns() - numberWidth;
    if (start > 1) {
      area.field(0, 0, start - 1, Align.LEFT, label);
    }
    readout.write(area, 0, start, numberWidth, Align.RIGHT, value);
  }

  private void drawBar(Page area) {
    if (area.hasDots()) {
      drawDots(area.dots());
      return;
    }
    List<String> cells = barCells(area, area.size().columns());
    for (int row = 0; row < area.size().rows(); row++) {
      area.put(row, 0, cells);
    }
  }

  private void drawDots(Drawing dots) {
    int width = dots.width() - 1;
    int height = dots.height() - 1;
    int middle = height / 2;
    dots.rectangle(0, 0, width, height);
    if (Double.isNaN(value)) {
      Marks.cross(dots, width / 2, middle, 1);
    } else if (value < scale.min()) {
      Marks.leftOrRight(dots, 2, middle, 2, -1);
    } else if (value > scale.max()) {
      dots.fillRectangle(2, 2, width - 8, height - 4);
      Marks.leftOrRight(dots, width - 3, middle, 2, 1);
    } else {
      dots.fillRectangle(2, 2, 1 + scale.position(value, width - 5), height - 4);
    }
    for (double limit : scale.limits()) {
      int x = 2 + scale.position(limit, width - 5);
      dots.dot(x, 1);
      dots.dot(x, height - 2);
    }
  }

  /** Steps are half cells, so that any number of gauges take one glyph beside the full cell. */
  private List<String> barCells(Page area, int width) {
    int halves = Double.isNaN(value) ? 0 : scale.position(value, 2 * width);
    Glyphs glyphs = area.surface.glyphs;
    List<String> cells;
    if (glyphs == null) {
      // No dashes, which could be read as the number's sign.
      cells = new ArrayList<>(Collections.nCopies(width, " "));
      Collections.fill(cells.subList(0, (halves + 1) / 2), "_");
      Collections.fill(cells.subList(0, halves / 2), area.surface.has('=') ? "=" : "_");
    } else {
      cells = new ArrayList<>(Collections.nCopies(width, "_")); // Shows how far the bar could go.
      for (int i = 0; 2 * i < halves; i++) {
        int filled = 2 * i + 1 < halves ? glyphs.glyphWidth() : (glyphs.glyphWidth() + 1) / 2;
        cells.set(i, Bar.glyph(area, glyphs, filled));
      }
    }
    if (value > scale.max()) {
      cells.set(width - 1, area.surface.has('>') ? ">" : "H");
    } else if (value < scale.min()) {
      cells.set(0, area.surface.has('<') ? "<" : "L");
    }
    return cells;
  }
}
