package dev.panelwire.cy327.internal.planning;

import dev.panelwire.DeviceException;
import dev.panelwire.cy327.Frame;
import dev.panelwire.cy327.internal.state.BoxState;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.ViewportId;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.state.Windows;
import org.jspecify.annotations.Nullable;

/** Gives out windows, and asks the chip where they are if the manual leaves that open. */
public final class WindowPlaces {
  private final DirectCommands out;
  private final ChipRegisters chip;
  private final WindowSelector selector;
  private final Windows windows;

  public WindowPlaces(DirectCommands out, WindowSelector selector, Windows windows) {
    this.out = out;
    this.chip = out.registers();
    this.selector = selector;
    this.windows = windows;
  }

  /** Returns the one window for a viewport. A null frame leaves it as it is, or shown if new. */
  public WindowState viewport(ViewportId viewport, @Nullable Frame frame) {
    Cells cells = viewport.cellsOn(chip.panel());
    if (viewport.number() == 0) {
      WindowState screen = windows.screen(viewport, chip.panel());
      selector.perform(screen, () -> {});
      return screen;
    }
    WindowState window = windows.find(viewport);
    if (window == null || (!viewport.isAssumed() && !window.cells().equals(cells))) {
      window = newViewport(viewport, cells, frame == null ? Frame.SHOWN : frame);
    }
    return present(window, frame);
  }

  /** Returns the one window for some cells. */
  public WindowState window(Cells cells, @Nullable Frame frame) {
    return present(windows.at(cells), frame);
  }

  /** Returns a new box, with its outline drawn or erased. */
  public BoxState box(Rect rect, Frame frame) {
    BoxState box = windows.newBox(rect, frame, chip.panel());
    selector.perform(box, () -> selector.selectBox(box));
    return box;
  }

  private WindowState newViewport(ViewportId viewport, Cells assumed, Frame frame) {
    Cells known = chip.cellsOf(viewport);
    if (viewport.isLower() || known != null) {
      return windows.add(viewport, known != null, known == null ? assumed : known, frame);
    }
    selector.leaveLogicWindow(null);
    Cells cells =
        out.enterUnplaced(
            viewport.number(), frame == Frame.SHOWN, () -> askCells(viewport, assumed));
    WindowState window = windows.add(viewport, true, cells, frame);
    window.markFrameDone();
    return window;
  }

  private Cells askCells(ViewportId viewport, Cells assumed) {
    int top = out.measure(8, assumed.top());
    int left = out.measure(9, assumed.left());
    int bottom = out.measure(10, assumed.bottom());
    int right = out.measure(11, assumed.right() + chip.rightBias()) - chip.rightBias();
    Cells cells = new Cells(left, top, right, bottom);
    if (!cells.equals(assumed) && out.measure(5, viewport.number()) != viewport.number()) {
      return assumed; // The chip missed our V, and has described another window.
    }
    if (cells.columns() < 1 || cells.rows() < 1 || !chip.panel().holds(cells)) {
      throw new DeviceException(
          out
              + ": the chip puts "
              + viewport
              + " at "
              + cells
              + ", which is not on "
              + chip.panel()
              + "; check the panel size and font size");
    }
    return cells;
  }

  /**
   * Returns the outline of the window whose frame is the current box, asking the chip once if it
   * can.
   */
  public Rect measureOutline(WindowState window) {
    Panel panel = chip.panel();
    if (window.cells().equals(chip.boxOf()) && out.answers() && !window.isMeasuredOn(panel)) {
      Rect assumed = window.outline(panel);
      Rect known = chip.box();
      Rect box = known != null ? known : out.measureBox(assumed);

      if ((known != null || out.believes(box, assumed)) && out.answers()) {
        if (box.width() < 1 || box.height() < 1) {
          throw new DeviceException(out + ": the chip reports an empty box: " + box);
        }
        out.learn(12, box.left());
        out.learn(13, box.top());
        out.learn(14, box.right());
        out.learn(15, box.bottom());
        window.measured(box, panel);
      }
    }
    return window.outline(panel);
  }

  private WindowState present(WindowState window, @Nullable Frame frame) {
    if (frame != null && frame != window.frame()) {
      window.frame(frame);
    }
    selector.perform(
        window,
        () -> {
          if (!window.frameDone()) {
            selector.selectText(window);
          }
        });
    return window;
  }
}
