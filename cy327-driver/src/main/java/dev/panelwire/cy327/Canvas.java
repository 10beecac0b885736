package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Negatable;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.internal.check.Checks;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * The graphics that windows and boxes share. Each keeps its own modes, and they can be used in any
 * order: the driver makes one current when it has to. Drawing adds to what is there.
 *
 * @param <S> the kind of canvas, which every method returns for chaining
 */
public abstract sealed class Canvas<S extends Canvas<S>> permits Window, Box {
  final Desk desk;
  final Session session;
  Status status = Status.POWER_ON;
  Frame frame;

  /** Whether the frame is known to be drawn, or erased, as {@link #frame} says. */
  boolean frameDone;

  Canvas(Desk desk, Frame frame) {
    this.desk = desk;
    this.session = desk.session;
    this.frame = Objects.requireNonNull(frame, "frame");
  }

  abstract S self();

  /** Returns its outline as far as it is known without asking the chip. */
  abstract Rect outline();

  /** Throws if a change of font or dimensions has left it off the panel. */
  abstract void checkOnPanel();

  /** Makes it the chip's current box. */
  abstract void selectBox();

  /** Makes it the chip's current box, and returns its outline, asking the chip if need be. */
  abstract Rect selectAndMeasure();

  /** Runs one call. The work checks its arguments before it selects or sends anything. */
  final S perform(Runnable work) {
    session.run(
        () -> {
          checkOnPanel();
          work.run();
          desk.used(this);
          desk.finishCall();
        });
    return self();
  }

  final S setMode(WindowStatus bit, boolean on) {
    return perform(() -> status = status.with(bit, on));
  }

  /** Returns how many pixels fit across, inside the frame. */
  public final int width() {
    return session.call(() -> Math.max(0, outline().width() - 1));
  }

  /** Returns how many pixels fit from bottom to top, inside the frame. */
  public final int height() {
    return session.call(() -> Math.max(0, outline().height() - 1));
  }

  /** Draws or erases the frame. */
  public final S frame(Frame frame) {
    Objects.requireNonNull(frame, "frame");
    return perform(
        () -> {
          this.frame = frame;
          frameDone = false;
          selectBox();
        });
  }

  /** Sets the origin for plotting; it starts as {@link Coordinates#LOCAL}. */
  public final S coordinates(Coordinates origin) {
    return setMode(WindowStatus.GLOBAL, origin.equals(Coordinates.GLOBAL));
  }

  /** Sets whether points outside the frame are dropped; at first they are plotted. */
  public final S clipping(boolean on) {
    return setMode(WindowStatus.CLIP, on);
  }

  /** Sets which way bars grow; they start as {@link BarDirection#VERTICAL}. */
  public final S bars(BarDirection direction) {
    return setMode(WindowStatus.VERTICAL_BARS, direction.equals(BarDirection.VERTICAL));
  }

  /** Darkens one pixel. It must be on the panel, unless clipping is on. */
  public final S plot(int x, int y) {
    return point(x, y, true);
  }

  /** Clears one pixel. */
  public final S erasePlot(int x, int y) {
    return point(x, y, false);
  }

  /** Draws a straight line. Its ends must be where {@link #plot} could go. */
  public final S line(int x1, int y1, int x2, int y2) {
    return line(new Lines.Point(x1, y1), new Lines.Point(x2, y2), true);
  }

  /** Clears the pixels that {@link #line} darkens. */
  public final S eraseLine(int x1, int y1, int x2, int y2) {
    return line(new Lines.Point(x1, y1), new Lines.Point(x2, y2), false);
  }

  /** Clears the inside of the frame, and returns a chart there for values from min to max. */
  public final StripChart stripChart(double min, double max, StripChart.Motion motion) {
    StripChart chart = new StripChart(this, min, max, Objects.requireNonNull(motion, "motion"));
    erase();
    return chart;
  }

  /** Runs calls as one, with the origin at the frame's corner. */
  final void locally(Runnable calls) {
    perform(
        () -> {
          Status own = status;
          status = status.with(WindowStatus.GLOBAL, false);
          try {
            calls.run();
          } finally {
            status = own;
          }
        });
  }

  /** Plots a curve: one y value for each pixel column, from just inside the left edge. */
  public final S plotString(int... values) {
    return curve(values.clone(), true);
  }

  /** Clears the pixels that {@link #plotString} darkens. */
  public final S erasePlotString(int... values) {
    return curve(values.clone(), false);
  }

  /** Draws evenly spaced bars with the given lengths in pixels. There may be more than nine. */
  public final S histogram(int... lengths) {
    return histogram(lengths.clone(), true);
  }

  /** Clears the pixels that {@link #histogram} darkens. */
  public final S eraseHistogram(int... lengths) {
    return histogram(lengths.clone(), false);
  }

  /** Draws bars scaled so that the largest value reaches the far edge. */
  public final S scaledHistogram(double... values) {
    double largest = Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
    return scaledHistogram(values, largest > 0 ? largest : 1);
  }

  /** Draws bars for values from 0 to {@code fullScale}, which reaches the far edge. */
  public final S scaledHistogram(double[] values, double fullScale) {
    double[] copy = values.clone();
    return perform(
        () -> {
          Bars.checkScale(copy, fullScale);
          new Bars(outline(), status).checkCount(copy.length);
          Bars bars = new Bars(selectAndMeasure(), status);
          desk.use(this, status);
          bars.draw(session, bars.scale(copy, fullScale), true);
        });
  }

  /** Darkens everything inside the frame, text included. */
  public final S fill() {
    return wipe(true);
  }

  /** Clears everything inside the frame, text included. */
  public final S erase() {
    return wipe(false);
  }

  private S wipe(boolean dark) {
    return perform(
        () -> {
          selectInside(dark);
          desk.use(this, status);
          session.emit(dark ? Switch.ERASE_BOX.negated() : Switch.ERASE_BOX);
          desk.handles.wiped(session.chip.panel.cellsInside(outline()), this);
        });
  }

  /** Prepares for I 2 to darken or clear all of the inside. */
  void selectInside(boolean dark) {
    selectBox();
  }

  private S point(int x, int y, boolean dark) {
    return perform(
        () -> {
          checkPoint(x, y);
          draw(inked(new Cy327Command.Plot(x, y), dark));
        });
  }

  private S line(Lines.Point from, Lines.Point to, boolean dark) {
    return perform(
        () -> {
          checkPoint(from.x(), from.y());
          checkPoint(to.x(), to.y());
          Rect box = selectAndMeasure();
          Rect panel =
              new Rect(0, session.chip.panel.height() - 1, session.chip.panel.width() - 1, 0);
          Rect origin = status.has(WindowStatus.GLOBAL) ? panel : box;
          List<Lines.Point> points =
              Lines.between(
                  new Lines.Point(origin.left() + from.x(), origin.bottom() + from.y()),
                  new Lines.Point(origin.left() + to.x(), origin.bottom() + to.y()),
                  status.has(WindowStatus.CLIP) ? box : panel);
          desk.use(this, status.with(WindowStatus.GLOBAL, true).with(WindowStatus.CLIP, false));
          Lines.draw(session, points, dark);
        });
  }

  private void checkPoint(int x, int y) {
    int originX = status.has(WindowStatus.GLOBAL) ? 0 : outline().left();
    Checks.range("x", x, 0, reach(session.chip.panel.width() - originX));
    checkY(y);
  }

  private S curve(int[] values, boolean dark) {
    return perform(
        () -> {
          int room = reach(session.chip.panel.width() - outline().left());
          Checks.range("the number of points", values.length, 0, room);
          Arrays.stream(values).forEach(this::checkY);
          if (values.length > 0) {
            draw(inked(new Cy327Command.PlotString(Arrays.stream(values).boxed().toList()), dark));
          }
        });
  }

  private S histogram(int[] lengths, boolean dark) {
    return perform(
        () -> {
          Bars bars = new Bars(outline(), status);
          bars.check(lengths);
          if (lengths.length > Bars.PER_COMMAND) {
            bars = new Bars(selectAndMeasure(), status);
          } else {
            selectBox();
          }
          desk.use(this, status);
          bars.draw(session, lengths, dark);
        });
  }

  private void checkY(int y) {
    int originY = status.has(WindowStatus.GLOBAL) ? 0 : outline().bottom();
    Checks.range("y", y, 0, reach(session.chip.panel.height() - originY));
  }

  /** Returns the largest coordinate allowed, given the pixels from the origin to the edge. */
  private int reach(int pixels) {
    return status.has(WindowStatus.CLIP) ? 255 : pixels - 1;
  }

  private void draw(Cy327Command command) {
    selectBox();
    desk.use(this, status);
    session.emit(command);
  }

  static Cy327Command inked(Negatable command, boolean dark) {
    return dark ? command : command.negated();
  }
}
