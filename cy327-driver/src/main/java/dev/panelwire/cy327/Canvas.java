package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.planning.Bars;
import dev.panelwire.cy327.internal.planning.DirectCommands;
import dev.panelwire.cy327.internal.planning.Lines;
import dev.panelwire.cy327.internal.planning.NetworkDetours;
import dev.panelwire.cy327.internal.planning.UnfinishedFrames;
import dev.panelwire.cy327.internal.planning.WindowSelector;
import dev.panelwire.cy327.internal.state.CanvasState;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Negatable;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.driver.Connection;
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
  private final Connection connection;
  private final DirectCommands out;
  private final WindowSelector selector;
  private final UnfinishedFrames unfinished;
  private final CanvasState state;

  Canvas(Cy327Part part, CanvasState state) {
    this.connection = part.connection();
    this.out = part.commands();
    this.unfinished = part.unfinished();
    this.selector = part.selector();
    this.state = state;
  }

  abstract S self();

  /** Returns its outline as far as it is known without asking the chip. */
  private Rect outline() {
    return state.outline(out.panel());
  }

  /** Makes it the chip's current box. */
  abstract void selectBox();

  /** Makes it the chip's current box, and returns its outline, asking the chip if need be. */
  abstract Rect selectAndMeasure();

  /** Runs one call. The work checks its arguments before it selects or sends anything. */
  final S perform(Runnable work) {
    connection.run(
        () -> {
          unfinished.finishAll();
          selector.perform(state, work);
        });
    return self();
  }

  final S setMode(WindowStatus bit, boolean on) {
    return perform(() -> state.status(state.status().with(bit, on)));
  }

  /** Returns how many pixels fit across, inside the frame. */
  public final int width() {
    return connection.call(() -> Math.max(0, outline().width() - 1));
  }

  /** Returns how many pixels fit from bottom to top, inside the frame. */
  public final int height() {
    return connection.call(() -> Math.max(0, outline().height() - 1));
  }

  /** Draws or erases the frame. */
  public final S frame(Frame frame) {
    Objects.requireNonNull(frame, "frame");
    return perform(
        () -> {
          state.frame(frame);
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
          Status own = state.status();
          state.status(own.with(WindowStatus.GLOBAL, false));
          try {
            calls.run();
          } finally {
            state.status(own);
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
          new Bars(outline(), state.status()).checkCount(copy.length);
          Bars bars = new Bars(selectAndMeasure(), state.status());
          selector.use(state, state.status());
          bars.draw(out, bars.scale(copy, fullScale), true);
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
          selector.use(state, state.status());
          out.emit(dark ? Switch.ERASE_BOX.negated() : Switch.ERASE_BOX);
          state.erased(out.panel().cellsInside(outline()));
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
          draw(new Cy327Command.Plot(x, y), dark);
        });
  }

  private S line(Lines.Point from, Lines.Point to, boolean dark) {
    return perform(
        () -> {
          checkPoint(from.x(), from.y());
          checkPoint(to.x(), to.y());
          Rect box = selectAndMeasure();
          Rect panel = out.panel().edges();
          Rect origin = state.status().has(WindowStatus.GLOBAL) ? panel : box;
          List<Lines.Point> points =
              Lines.between(
                  new Lines.Point(origin.left() + from.x(), origin.bottom() + from.y()),
                  new Lines.Point(origin.left() + to.x(), origin.bottom() + to.y()),
                  state.status().has(WindowStatus.CLIP) ? box : panel);
          selector.use(
              state, state.status().with(WindowStatus.GLOBAL, true).with(WindowStatus.CLIP, false));
          Lines.draw(out, points, dark);
        });
  }

  private void checkPoint(int x, int y) {
    int originX = state.status().has(WindowStatus.GLOBAL) ? 0 : outline().left();
    Checks.range("x", x, 0, reach(out.panel().width() - originX));
    checkY(y);
  }

  private S curve(int[] values, boolean dark) {
    return perform(
        () -> {
          int room = reach(out.panel().width() - outline().left());
          Checks.range("the number of points", values.length, 0, room);
          Arrays.stream(values).forEach(this::checkY);
          if (values.length > 0) {
            draw(new Cy327Command.PlotString(Arrays.stream(values).boxed().toList()), dark);
          }
        });
  }

  private S histogram(int[] lengths, boolean dark) {
    return perform(
        () -> {
          Bars bars = new Bars(outline(), state.status());
          bars.check(lengths);
          if (lengths.length > Bars.PER_COMMAND) {
            bars = new Bars(selectAndMeasure(), state.status());
          } else {
            selectBox();
          }
          selector.use(state, state.status());
          bars.draw(out, lengths, dark);
        });
  }

  private void checkY(int y) {
    int originY = state.status().has(WindowStatus.GLOBAL) ? 0 : outline().bottom();
    Checks.range("y", y, 0, reach(out.panel().height() - originY));
  }

  /** Returns the largest coordinate allowed, given the pixels from the origin to the edge. */
  private int reach(int pixels) {
    return state.status().has(WindowStatus.CLIP) ? 255 : pixels - 1;
  }

  private void draw(Negatable command, boolean dark) {
    selectBox();
    selector.use(state, state.status());
    NetworkDetours.emit(out, dark ? command : command.negated());
  }
}
