package dev.panelwire.screen;

import java.util.List;

/**
 * Upright bars that rise from the bottom of one range, each with a label. Thread-safe.
 *
 * <pre>{@code
 * BarChart heads = new BarChart(480, 520).limits(490, 510).labels("A", "B", "C");
 * screen.draw(page -> page.add(0, 0, new Size(16, 4), heads.values(501, 497.5, 512)));
 * }</pre>
 *
 * <p>In dots it has axes, a value outside the range has an arrowhead, and NaN is a cross. In
 * characters these are {@code H}, {@code L} and {@code ?}. A change of one value changes only its
 * own bar.
 */
public final class BarChart implements Widget {
  /** A bar of three dots, which can still be an arrowhead, and a gap. */
  private static final int MIN_PITCH = 4;

  private static final int CHARACTER_DOTS = 5;

  private Scale scale;
  private List<String> labels = List.of();
  private double[] values = {};
  private boolean numbered = true;

  /**
   * Creates one for a range, with no bars yet.
   *
   * @throws IllegalArgumentException unless both are finite, and min is below max
   */
  public BarChart(double min, double max) {
    scale = Scale.of(min, max);
  }

  /** Sets the bars' values, from the left. NaN means that one is missing. */
  public synchronized BarChart values(double... values) {
    this.values = values.clone();
    return this;
  }

  /**
   * Names the bars, which are otherwise numbered from 1. A name without a value is a missing bar.
   * With no names at all, the bars take the labels' row too.
   */
  public synchronized BarChart labels(String... labels) {
    this.labels = List.of(labels);
    numbered = false;
    return this;
  }

  /** Sets the values that are marked, on a display with dots. Any outside the range is left out. */
  public synchronized BarChart limits(double... limits) {
    scale = scale.withLimits(limits);
    return this;
  }

  /**
   * {@inheritDoc}
   *
   * @throws IllegalArgumentException if a bar would have less than a column, or than four dots
   */
  @Override
  public synchronized void draw(Page area) {
    int count = Math.max(values.length, labels.size());
    int labelWidth = 0;
    for (int bar = 0; bar < count; bar++) {
      labelWidth = Math.max(labelWidth, area.split(label(bar)).size());
    }
    int most = area.hasDots() ? (area.dots().width() - 2) / MIN_PITCH : area.size().columns();
    if (count > most) {
      throw new IllegalArgumentException(
          "a bar chart of "
              + area.size().columns()
              + " columns has room for "
              + most
              + " bars, but has "
              + count
              + ": widen it, or show fewer");
    }
    if (area.hasDots()) {
      drawDots(area, count, labelWidth);
    } else if (count > 0) {
      drawCells(area, count, labelWidth);
    }
  }

  private String label(int bar) {
    return numbered ? String.valueOf(bar + 1) : bar < labels.size() ? labels.get(bar) : "";
  }

  private double value(int bar) {
    return bar < values.length ? values[bar] : Double.NaN;
  }

  private void drawDots(Page area, int count, int labelWidth) {
    Drawing dots = area.dots();
    int columns = area.size().columns();
    int rows = area.size().rows();
    boolean inCells = count < columns;
    boolean labelled = inCells && labelWidth > 0 && rows > 1;
    Axes axes = Axes.draw(area, scale, labelled ? rows - 1 : rows, count + 1);
    axes.drawLimits(dots);
    if (count == 0) {
      return;
    }
    int free = columns - axes.column();
    int cells = Math.max(1, free / count); // A bar's share, in whole cells to suit its label.
    int first = axes.column() + Math.max(cells == 1 ? 1 : 0, (free - cells * count) / 2);
    cells = inCells ? cells : 0;
    int pitch = inCells ? cells * dots.cellWidth() : (dots.width() - 2) / count;
    int reach = pitch < 6 ? 1 : Math.max(2, pitch * 3 / 10);
    int shown = Math.max(1, Math.min(labelWidth, cells));
    int indent = (cells - shown + 1) / 2;
    for (int bar = 0; bar < count; bar++) {
      int column = first + bar * cells + indent;
      int centre =
          inCells
              ? column * dots.cellWidth() + ((shown - 1) * dots.cellWidth() + CHARACTER_DOTS) / 2
              : 2 + bar * pitch + reach;
      drawBar(dots, axes, centre, reach, value(bar));
      if (labelled) {
        area.field(rows - 1, column, shown, Align.CENTRE, label(bar));
      }
    }
  }

  private void drawBar(Drawing dots, Axes axes, int centre, int reach, double value) {
    int left = centre - reach;
    int width = 2 * reach + 1;
    int bottom = axes.bottom();
    int mark = Math.min(reach, bottom < 8 ? 2 : 3);
    // Limit lines stop at a bar's place, so that a new height is one box to fill or erase.
    dots.erasing().fillRectangle(left, 0, width, bottom);
    if (Double.isNaN(value)) {
      Marks.cross(dots, centre, bottom - 2 - Math.min(mark, 2), Math.min(mark, 2));
    } else if (value < scale.min()) {
      Marks.upOrDown(dots, centre, bottom - 2, mark, 1);
    } else {
      int top = axes.y(value);
      if (value > scale.max()) {
        Marks.upOrDown(dots, centre, 0, mark, -1);
        top = mark + 2;
      }
      dots.fillRectangle(left, top, width, bottom - top);
    }
  }

  private void drawCells(Page area, int count, int labelWidth) {
    int rows = area.size().rows();
    int pitch = (area.size().columns() + 1) / count; // The last bar needs no gap after it.
    pitch = count == 1 ? pitch - 1 : pitch;
    boolean beside = labelWidth > 0 && rows < 3 && pitch >= labelWidth + 2;
    boolean under = labelWidth > 0 && rows > 1 && !beside;
    int barRows = under ? rows - 1 : rows;
    int width = Math.max(1, pitch - 1);
    int indent = beside ? labelWidth : 0;
    for (int bar = 0; bar < count; bar++) {
      int left = bar * pitch;
      if (beside || under) {
        area.field(rows - 1, left, beside ? labelWidth : width, Align.CENTRE, label(bar));
      }
      for (int column = left + indent; column < left + width; column++) {
        UprightBar.draw(area, column, barRows, scale, value(bar));
      }
      if (Double.isNaN(value(bar)) && area.surface.has('?')) {
        area.text(barRows - 1, left + (indent + width - 1) / 2, "?");
      }
    }
  }
}
