package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;

/**
 * The recent history of a value, as a joined line between axes. It keeps its own samples, in
 * bounded memory. Thread-safe.
 *
 * <pre>{@code
 * Trend trend = new Trend(480, 520).limits(490, 510).span(60);
 * trend.add(501.2);                                   // from any thread
 * screen.draw(page -> page.add(0, 0, new Size(20, 4), trend));
 * }</pre>
 *
 * <p>The line sweeps: new samples replace the oldest from the left, behind a tick on the axis, so
 * each changes only a few dots. NaN is a gap, and a value outside the range is a thick line at the
 * edge. In characters it is a row of bars with the newest at the right, and {@code H} or {@code L}
 * for a value outside the range.
 */
public final class Trend implements Widget {
  private static final int MAX_SPAN = 2048;

  /** How much is blank ahead of a sweep, in dots. */
  private static final int SWEEP_GAP = 5;

  /** The height of the sweep's tick, and of the line where it is out of range. */
  private static final int MARK = 3;

  /** A ring. It is longer than any span, because columns of characters take whole groups. */
  private final double[] samples = new double[2 * MAX_SPAN];

  private long count;
  private Scale scale;
  private boolean scrolling;

  /** Zero for a sample in each column of dots or cells. */
  private int span;

  /**
   * Creates one for a range, with no samples yet.
   *
   * @throws IllegalArgumentException unless both are finite, and min is below max
   */
  public Trend(double min, double max) {
    scale = Scale.of(min, max);
  }

  /** Adds samples, oldest first. NaN means that one is missing. */
  public synchronized Trend add(double... values) {
    for (double value : values) {
      samples[(int) (count++ % samples.length)] = value;
    }
    return this;
  }

  /** Forgets every sample. */
  public synchronized Trend clear() {
    count = 0;
    return this;
  }

  /** Sets the values that are marked, on a display with dots. Any outside the range is left out. */
  public synchronized Trend limits(double... limits) {
    scale = scale.withLimits(limits);
    return this;
  }

  /**
   * Sets how many samples the width stands for; by default, one for each column of dots or cells. A
   * column of characters shows the mean of a whole number of samples, so together they may show
   * more.
   *
   * @throws IllegalArgumentException unless it is 2 to 2048
   */
  public synchronized Trend span(int samples) {
    span = Checks.range("span", samples, 2, MAX_SPAN);
    return this;
  }

  /** Keeps the newest sample at the right. Each sample then moves the whole line, in many bytes. */
  public synchronized Trend scrolling() {
    scrolling = true;
    return this;
  }

  @Override
  public synchronized void draw(Page area) {
    if (area.hasDots()) {
      drawDots(area);
    } else {
      drawCells(area);
    }
  }

  private double sample(long number) {
    boolean kept = number >= 0 && number < count && count - number <= samples.length;
    return kept ? samples[(int) (number % samples.length)] : Double.NaN;
  }

  private void drawDots(Page area) {
    Drawing dots = area.dots();
    Axes axes = Axes.draw(area, scale, area.size().rows(), 1);
    axes.drawLimits(dots);
    int left = axes.left() + 1;
    int width = dots.width() - left;
    int places = span == 0 ? width : span;
    int hidden = scrolling ? 0 : Math.min(places / 2, Math.max(1, SWEEP_GAP * places / width));
    long oldest = count - places + hidden;
    int lastX = 0;
    for (long number = oldest; number < count; number++) {
      int place = (int) (scrolling ? number - oldest : Math.floorMod(number, (long) places));
      int x = left + place * (width - 1) / (places - 1);
      double before = number == oldest || place == 0 ? Double.NaN : sample(number - 1);
      drawSample(dots, axes, lastX, before, x, sample(number));
      lastX = x;
    }
    if (!scrolling && count > 0) {
      dots.fillRectangle(lastX, axes.bottom() - MARK + 1, 1, MARK + 1);
    }
  }

  /** Draws a sample at x, joined to the one before it unless that is missing. */
  private void drawSample(Drawing dots, Axes axes, int lastX, double before, int x, double value) {
    if (Double.isNaN(value)) {
      return;
    }
    int y = axes.y(value);
    if (Double.isNaN(before)) {
      dots.dot(x, y);
    } else {
      dots.line(lastX, axes.y(before), x, y);
    }
    if (!scale.contains(value)) {
      boolean above = value > scale.max();
      int from = (above ? before > scale.max() : before < scale.min()) ? lastX : x;
      dots.fillRectangle(from, above ? y : y - MARK + 1, x - from + 1, MARK);
    }
  }

  private void drawCells(Page area) {
    int columns = area.size().columns();
    int group = Math.max(1, (span + columns - 1) / columns);
    long newest = Math.floorDiv(count - 1, group);
    for (int column = 0; column < columns; column++) {
      long first = (newest - (columns - 1 - column)) * group;
      UprightBar.draw(area, column, area.size().rows(), scale, summary(first, group));
    }
  }

  /** Returns the mean of some samples, but the newest that is out of range if there is one. */
  private double summary(long first, int length) {
    double mean = Double.NaN;
    int present = 0;
    for (long number = first + length - 1; number >= first; number--) {
      double value = sample(number);
      if (scale.contains(value)) {
        present++;
        mean = present == 1 ? value : mean + (value - mean) / present;
      } else if (!Double.isNaN(value)) {
        return value;
      }
    }
    return mean;
  }
}
