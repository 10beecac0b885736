package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.Frame;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Erasures;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;

/**
 * Sends what differs between the wanted picture and the known one, without clearing the panel. One
 * object makes one update.
 *
 * <p>Logic waves go first, because they shift their window. Text and blanks follow, then the frames
 * that are whole, by their own commands. A cell with any other graphics is sent as pixel rows; if a
 * character shows through there, it is written and the graphics are plotted over it.
 */
final class PictureUpdate {
  private static final Status PLAIN = Status.POWER_ON.with(WindowStatus.GLOBAL, true);

  private final CommandSink out;
  private final Picture wanted;
  private final Picture known;
  private final Panel panel;
  private final boolean[][] inFrame;
  private final List<WindowState> framed = new ArrayList<>();

  /** The commands that go to {@code out} must update {@code known}. */
  PictureUpdate(CommandSink out, Picture wanted, Picture known) {
    this.out = out;
    this.wanted = wanted;
    this.known = known;
    this.panel = wanted.panel();
    this.inFrame = new boolean[panel.height()][panel.width()];
  }

  /** Updates the whole panel, on which these windows may have frames and waves. */
  void sendAll(List<WindowState> windows) {
    Cells withEdges = new Cells(0, 0, panel.columns(), panel.rows());
    if (!differing(withEdges).isEmpty()) {
      windows.forEach(this::noteFrame);
      windows.forEach(this::sendWaves);
      clearEdges();
      send(withEdges);
    }
  }

  /** Updates some cells. */
  void send(Cells area) {
    int[][] rows = new int[panel.rows() * Panel.CELL_HEIGHT][panel.columns()];
    Arrays.stream(rows).forEach(row -> Arrays.fill(row, Planner.UNKNOWN));
    List<Cell> plotted = new ArrayList<>();
    WindowState screen = new WindowState(new Erasures(), null, panel.all(), Frame.HIDDEN);
    for (Cell cell : differing(area)) {
      boolean whole = panel.all().contains(cell.row, cell.column);
      if (whole && goesAsRows(cell.row, cell.column)) {
        for (int y = cell.row * Panel.CELL_HEIGHT; y < (cell.row + 1) * Panel.CELL_HEIGHT; y++) {
          rows[y][cell.column] = wanted.bits(y, cell.column);
        }
        continue;
      }
      plotted.add(cell);
      int code = wanted.code(cell.row, cell.column);
      if (whole && code < Picture.WAVE) {
        out.setRegister(0, PLAIN.bits());
        out.writeWindow(panel.all());
        screen.moveTo(cell.row, cell.column);
        new TextFlow(out, screen).print(List.of(new int[] {code}));
      }
    }
    framed.forEach(window -> WindowSelector.sendFrame(out, window));
    new PixelRows(out, 0, 0, fillGaps(rows, area)).send(known::exactBits);
    plotted.forEach(this::plot);
    known.copyFrom(wanted, area); // The same dots, in the same terms.
  }

  private record Cell(int row, int column) {}

  private List<Cell> differing(Cells area) {
    List<Cell> cells = new ArrayList<>();
    for (int row = area.top(); row <= area.bottom(); row++) {
      for (int column = area.left(); column <= area.right(); column++) {
        if (!known.matches(wanted, row, column)) {
          cells.add(new Cell(row, column));
        }
      }
    }
    return cells;
  }

  /** Adds the bytes that the panel has already, since sending them again can save a new start. */
  private int[][] fillGaps(int[][] rows, Cells area) {
    for (int y = area.top() * Panel.CELL_HEIGHT;
        y < Math.min(rows.length, (area.bottom() + 1) * Panel.CELL_HEIGHT);
        y++) {
      for (int column = area.left();
          column <= Math.min(area.right(), panel.columns() - 1);
          column++) {
        if (rows[y][column] < 0 && wanted.exactBits(y, column) == known.exactBits(y, column)) {
          rows[y][column] = known.exactBits(y, column);
        }
      }
    }
    return rows;
  }

  /** Clears the unwanted pixels beyond the last whole cells, which neither text nor G reaches. */
  private void clearEdges() {
    if (known.code(panel.rows(), panel.columns()) != Planner.UNKNOWN) {
      return;
    }
    int top = panel.height() - 1;
    for (int x = panel.columns() * panel.cellWidth(); x < panel.width(); x++) {
      int column = x;
      forEachRun(
          panel.height(),
          y -> wanted.ink(column, y) != Picture.DARK,
          (from, to) ->
              out.emit(new Cy327Command.Box(column, top - from, column, top - to), false));
    }
    for (int y = panel.rows() * Panel.CELL_HEIGHT; y < panel.height(); y++) {
      int row = y;
      forEachRun(
          panel.width(),
          x -> wanted.ink(x, row) != Picture.DARK,
          (from, to) -> out.emit(new Cy327Command.Box(from, top - row, to, top - row), false));
    }
  }

  /** Gives the first and last index of each run of those that pass a test. */
  private static void forEachRun(
      int length, IntPredicate test, BiConsumer<Integer, Integer> action) {
    int from = 0;
    for (int i = 0; i <= length; i++) {
      if (i == length || !test.test(i)) {
        if (i > from) {
          action.accept(from, i - 1);
        }
        from = i + 1;
      }
    }
  }

  private void noteFrame(WindowState window) {
    Rect box = panel.unclampedFrameOf(window.cells());
    List<int[]> outline = new ArrayList<>();
    for (int x = Math.max(0, box.left()); x <= Math.min(panel.width() - 1, box.right()); x++) {
      for (int y = Math.max(0, box.bottom()); y <= Math.min(panel.height() - 1, box.top()); y++) {
        if (x == box.left() || x == box.right() || y == box.top() || y == box.bottom()) {
          outline.add(new int[] {x, panel.height() - 1 - y});
        }
      }
    }
    if (window.frame() == Frame.SHOWN
        && outline.stream().allMatch(p -> wanted.ink(p[0], p[1]) == Picture.DARK)) {
      framed.add(window);
      outline.forEach(p -> inFrame[p[1]][p[0]] = true);
    }
  }

  private void sendWaves(WindowState window) {
    Cells cells = window.cells();
    int first = cells.right() + 1;
    while (first > cells.left() && wanted.code(cells.top(), first - 1) >= Picture.WAVE) {
      first--;
    }
    for (int column = first; column <= cells.right() && window.hasWaves(); column++) {
      out.writeWindow(cells);
      int sample = wanted.code(cells.top(), column) - Picture.WAVE;
      out.emit(new Cy327Command.Output(Cy327Command.Port.WAVEFORM, sample));
    }
  }

  /** Returns whether a cell is best sent by G. No character may show through it. */
  private boolean goesAsRows(int row, int column) {
    boolean graphics = false;
    boolean frame = false;
    for (int y = row * Panel.CELL_HEIGHT; y < (row + 1) * Panel.CELL_HEIGHT; y++) {
      if (wanted.bits(y, column) == Planner.UNKNOWN) {
        return false;
      }
      for (int x = column * panel.cellWidth(); x < (column + 1) * panel.cellWidth(); x++) {
        graphics |= needsInk(x, y);
        frame |= inFrame[y][x];
      }
    }
    // A blank goes as a space only where nothing is known.
    return graphics || (!frame && known.code(row, column) != Planner.UNKNOWN);
  }

  private boolean needsInk(int x, int y) {
    return wanted.ink(x, y) != Picture.UNTOUCHED && !inFrame[y][x];
  }

  private void plot(Cell cell) {
    int right = Math.min(panel.width(), (cell.column + 1) * panel.cellWidth());
    int bottom = Math.min(panel.height(), (cell.row + 1) * Panel.CELL_HEIGHT);
    for (int y = cell.row * Panel.CELL_HEIGHT; y < bottom; y++) {
      for (int x = cell.column * panel.cellWidth(); x < right; x++) {
        if (needsInk(x, y)) {
          out.setRegister(0, PLAIN.bits());
          out.emit(
              new Cy327Command.Plot(x, panel.height() - 1 - y), wanted.ink(x, y) == Picture.DARK);
        }
      }
    }
  }
}
