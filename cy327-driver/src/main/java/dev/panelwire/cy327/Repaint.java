package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Planner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Draws all of the {@link Mirror} over a panel that may show anything, without clearing it first.
 *
 * <p>Logic waves go first, because they shift their window. Text and blanks follow, then the frames
 * that are whole, by their own commands. A cell with any other graphics is sent as pixel rows; if a
 * character shows through there, it is written and the graphics are plotted over it.
 */
final class Repaint {
  private final Desk desk;
  private final Session session;
  private final Mirror mirror;
  private final Panel panel;
  private final boolean[][] inFrame;
  private final List<Window> framed = new ArrayList<>();

  Repaint(Desk desk) {
    this.desk = desk;
    this.session = desk.session;
    this.mirror = session.scribe.mirror();
    this.panel = mirror.panel;
    this.inFrame = new boolean[panel.height()][panel.width()];
  }

  void run() {
    List<Window> windows = desk.handles.windowsOnPanel();
    windows.forEach(this::noteFrame);
    windows.forEach(this::sendWaves);
    Status plain = Status.POWER_ON.with(WindowStatus.GLOBAL, true);
    session.setRegister(0, plain.bits());
    desk.writeWindow(panel.all());
    TextFlow flow = new TextFlow(session, panel.all());
    int[][] lines = new int[panel.rows() * Panel.CELL_HEIGHT][panel.columns()];
    Arrays.stream(lines).forEach(line -> Arrays.fill(line, Planner.UNKNOWN));
    for (int row = 0; row < panel.rows(); row++) {
      for (int column = 0; column < panel.columns(); column++) {
        if (isPixels(row, column)) {
          for (int y = row * Panel.CELL_HEIGHT; y < (row + 1) * Panel.CELL_HEIGHT; y++) {
            lines[y][column] = mirror.bits(y, column);
          }
        } else if (mirror.code(row, column) < Mirror.WAVE) {
          flow.moveTo(row, column);
          flow.print(List.of(new int[] {mirror.code(row, column)}));
        }
      }
    }
    framed.forEach(desk::enter);
    new PictureUpdate(session, 0, 0, lines).send((y, column) -> Planner.UNKNOWN);
    plotTheRest(lines);
  }

  private void noteFrame(Window window) {
    Rect box = panel.unclampedFrameOf(window.cells);
    List<int[]> outline = new ArrayList<>();
    for (int x = Math.max(0, box.left()); x <= Math.min(panel.width() - 1, box.right()); x++) {
      for (int y = Math.max(0, box.bottom()); y <= Math.min(panel.height() - 1, box.top()); y++) {
        if (x == box.left() || x == box.right() || y == box.top() || y == box.bottom()) {
          outline.add(new int[] {x, panel.height() - 1 - y});
        }
      }
    }
    if (window.frame == Frame.SHOWN
        && outline.stream().allMatch(p -> mirror.ink(p[0], p[1]) == Mirror.DARK)) {
      framed.add(window);
      outline.forEach(p -> inFrame[p[1]][p[0]] = true);
    }
  }

  private void sendWaves(Window window) {
    Cells cells = window.cells;
    int first = cells.right() + 1;
    while (first > cells.left() && mirror.code(cells.top(), first - 1) >= Mirror.WAVE) {
      first--;
    }
    for (int column = first; column <= cells.right() && window.hasWaves; column++) {
      desk.writeWindow(cells);
      int sample = mirror.code(cells.top(), column) - Mirror.WAVE;
      session.emit(new Cy327Command.Output(Cy327Command.Port.WAVEFORM, sample));
    }
  }

  /** Returns whether a cell has graphics besides frames, and no character showing through. */
  private boolean isPixels(int row, int column) {
    boolean graphics = false;
    for (int y = row * Panel.CELL_HEIGHT; y < (row + 1) * Panel.CELL_HEIGHT; y++) {
      if (mirror.bits(y, column) == Planner.UNKNOWN) {
        return false;
      }
      for (int x = column * panel.cellWidth(); x < (column + 1) * panel.cellWidth(); x++) {
        graphics |= needsInk(x, y);
      }
    }
    return graphics;
  }

  private boolean needsInk(int x, int y) {
    return mirror.ink(x, y) != Mirror.UNTOUCHED && !inFrame[y][x];
  }

  private void plotTheRest(int[][] lines) {
    for (int y = 0; y < panel.height(); y++) {
      for (int x = 0; x < panel.width(); x++) {
        int column = x / panel.cellWidth();
        boolean sent = y < lines.length && column < panel.columns() && lines[y][column] >= 0;
        if (!sent && needsInk(x, y)) {
          var plot = new Cy327Command.Plot(x, panel.height() - 1 - y);
          session.emit(Canvas.inked(plot, mirror.ink(x, y) == Mirror.DARK));
        }
      }
    }
  }
}
