package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import org.jspecify.annotations.Nullable;

/**
 * Save, restore and swap. The host always remembers the window, so any kind can be saved; the
 * chip's own commands are sent where it can do the same.
 */
public final class SavedWindow {
  private record Snapshot(WindowState window, Status status, int row, int column) {
    static Snapshot of(WindowState window) {
      return new Snapshot(window, window.status(), window.row(), window.column());
    }
  }

  private final DirectCommands out;
  private final WindowSelector selector;
  private @Nullable Snapshot saved;

  public SavedWindow(DirectCommands out, WindowSelector selector) {
    this.out = out;
    this.selector = selector;
  }

  public void save() {
    WindowState window = selector.last();
    selector.perform(
        window,
        () -> {
          if (readyForChip(window)) {
            out.emit(WindowMemory.SAVE);
          }
          saved = Snapshot.of(window);
          selector.reserveMemory();
        });
  }

  public WindowState restore() {
    Snapshot target = require();
    selector.perform(
        target.window,
        () -> {
          selector.leaveLogicWindow(target.window);
          if (selector.chipSaved(target.window)) {
            out.emit(WindowMemory.RESTORE);
          }
          revive(target);
        });
    return target.window;
  }

  public WindowState swap() {
    Snapshot target = require();
    WindowState leaving = selector.last();
    selector.perform(
        target.window,
        () -> {
          boolean chipCanSave = out.panel().holds(leaving.cells()) && readyForChip(leaving);
          selector.leaveLogicWindow(target.window);
          if (chipCanSave) {
            out.emit(selector.chipSaved(target.window) ? Control.SWAP_WINDOWS : WindowMemory.SAVE);
          }
          saved = Snapshot.of(leaving);
          revive(target);
        });
    return target.window;
  }

  public void forget() {
    saved = null;
  }

  private Snapshot require() {
    if (saved == null) {
      throw new IllegalStateException("no window has been saved: call saveWindow() first");
    }
    return saved;
  }

  /** Puts the window's state in the chip's registers, if the chip can save it from there. */
  private boolean readyForChip(WindowState window) {
    if (!selector.chipCanSave(window)) {
      return false;
    }
    selector.selectText(window);
    selector.use(window, window.status());
    new TextFlow(out, window).showCursor();
    return selector.chipHolds(window);
  }

  private void revive(Snapshot snapshot) {
    WindowState window = snapshot.window;
    window.status(snapshot.status);
    window.moveTo(snapshot.row, snapshot.column);
    selector.selectText(window);
    selector.use(window, window.status());
  }
}
