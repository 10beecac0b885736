package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.KeyMode;
import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.TextMap;
import org.jspecify.annotations.Nullable;

/**
 * Lets many windows and boxes share a chip that has one of each. Going from one to another changes
 * no pixel, but for a frame that is new or has been erased.
 *
 * <ul>
 *   <li>A window whose frame is whole is made current by V or W, which draws the frame again.
 *   <li>Any other is made current through the registers: V and W would strike through what has been
 *       written over the frame, and /V and /W would erase a line of the neighbours' pixels.
 *   <li>When two framed viewports take turns, the chip's saved window holds one of them, and a turn
 *       costs a single Ctrl-W. That stops once the user saves a window.
 * </ul>
 */
final class Desk {
  final Session session;
  final Handles handles;
  final TextMap text;
  final TextMap giantText;

  /** Whether the chip's saved window is the user's. */
  boolean memoryInUse;

  /** Takes the key pins from the keyboard. */
  Runnable stopKeys = () -> {};

  private final ChipState chip;

  /** The canvas that was used last, which register 0 belongs to. */
  private @Nullable Canvas<?> active;

  /** The window that was used last. The chip's is {@link #current}, and may lag behind. */
  private @Nullable Window last;

  /** Whether the chip has those two, so that the user's own commands can build on each other. */
  private boolean settled;

  private @Nullable Window current;
  private @Nullable Window previous;
  private @Nullable Window logicWindow;

  Desk(Session session, boolean strict) {
    this.session = session;
    this.chip = session.chip;
    this.handles = new Handles(this, session);
    this.text = Cy327Characters.text(strict);
    this.giantText = Cy327Characters.giantText(strict);
  }

  /** Returns the window that was used last. */
  Window last() {
    return last != null ? last : handles.viewport(Viewport.SCREEN, null);
  }

  /** Notes a call on a canvas, which need not have sent anything. */
  void used(Canvas<?> canvas) {
    active = canvas;
    settled = false;
    if (canvas instanceof Window window) {
      last = window;
      handles.used(window);
    }
  }

  /** Notes that the chip's window and box have been borrowed. */
  void unsettle() {
    settled = false;
  }

  /** Makes a window the chip's text window. */
  void selectText(Window window) {
    leaveLogicWindow(window);
    if (!window.frameDone) {
      enter(window);
    }
    placeText(window);
  }

  private void placeText(Window window) {
    if (!window.cells.equals(chip.window())) {
      if (hasNoOutlineToSpoil(window)) {
        swapOrEnter(window);
      } else {
        writeWindow(window.cells);
      }
    }
    noteCurrent(window);
  }

  /** Makes a window's frame the chip's box. */
  void selectGraphics(Window window) {
    leaveLogicWindow(window);
    if (!window.frameDone) {
      enter(window);
    }
    placeBox(window);
  }

  private void placeBox(Window window) {
    if (!window.cells.equals(chip.boxOf)) {
      // At the panel's edge only V or W can say that the box has no frame there.
      if (hasNoOutlineToSpoil(window)
          || (!chip.panel.hasRoomForFrameOf(window.cells) && showsFrameOf(window))) {
        swapOrEnter(window);
      } else {
        writeBox(window.outline());
      }
    }
    noteCurrent(window);
  }

  void writeWindow(Cells cells) {
    session.setRegister(8, cells.top());
    session.setRegister(9, cells.left());
    session.setRegister(10, cells.bottom());
    session.setRegister(11, cells.right() + chip.rightBias);
  }

  void writeBox(Rect rect) {
    session.setRegister(12, rect.left());
    session.setRegister(13, rect.top());
    session.setRegister(14, rect.right());
    session.setRegister(15, rect.bottom());
  }

  private void noteCurrent(Window window) {
    if (!window.equals(current)) {
      previous = current;
      current = window;
    }
  }

  private boolean hasNoOutlineToSpoil(Window window) {
    return Viewport.SCREEN.equals(window.viewport)
        || (window.frame == Frame.SHOWN && showsFrameOf(window));
  }

  /** Returns whether the frame's place looks as the window's V or W would leave it. */
  private boolean showsFrameOf(Window window) {
    Rect frame = chip.panel.unclampedFrameOf(window.cells);
    return session.scribe.mirror().showsOutline(frame, window.frame == Frame.SHOWN);
  }

  /** Returns whether the chip's own save and restore would bring this window back unchanged. */
  boolean chipCanSave(Window window) {
    return window.viewport != null && !window.viewport.isLower() && hasNoOutlineToSpoil(window);
  }

  /** Returns whether the chip's current window is this one, as a viewport that it can save. */
  boolean chipHolds(@Nullable Window window) {
    return window != null
        && window.viewport != null
        && chipCanSave(window)
        && chip.savableViewport() == window.viewport.number();
  }

  /** Returns whether the chip's saved window is this one. */
  boolean chipSaved(Window window) {
    return window.viewport != null
        && chipCanSave(window)
        && chip.savedViewport() == window.viewport.number();
  }

  private void swapOrEnter(Window window) {
    if (!memoryInUse && chipHolds(current) && !window.equals(current)) {
      if (chipSaved(window)) {
        session.emit(Control.SWAP_WINDOWS);
        return;
      }
      if (window.equals(previous) && chipCanSave(window)) {
        session.emit(WindowMemory.SAVE);
      }
    }
    enter(window);
  }

  /** Sends the window's V or W. */
  void enter(Window window) {
    Viewport viewport = window.viewport;
    boolean shown = window.frame == Frame.SHOWN;
    boolean known = viewport != null && window.cells.equals(chip.cellsOf(viewport));
    if (viewport != null && known && !viewport.isLower()) {
      var command = new Cy327Command.Viewport(viewport.number());
      session.emit(Canvas.inked(command, shown || viewport.number() == 0));
    } else if (viewport != null && known && shown && chip.format == Encoder.ASCII) {
      session.emit(new Cy327Command.LowerViewport(new Cy327Command.Viewport(viewport.number())));
    } else {
      Cells c = window.cells;
      var command =
          new Cy327Command.Window(c.left(), c.top(), c.right() + chip.rightBias, c.bottom());
      session.emit(Canvas.inked(command, shown));
    }
    window.frameDone = true;
  }

  /** Gives register 0 to a canvas, with the modes that its next commands need. */
  void use(Canvas<?> canvas, Status status) {
    active = canvas;
    Status now = chip.status();
    if (status.equals(now.with(WindowStatus.TIMES_SQUARE, !now.slides()))) {
      session.emit(Canvas.inked(Switch.TIMES_SQUARE, status.slides()));
    } else {
      session.setRegister(0, status.bits());
    }
  }

  boolean cursorIsShown() {
    return chip.has(LcdMode.CURSOR);
  }

  /** Ends a call: resumes the logic scan, and puts a visible cursor where the user expects it. */
  void finishCall() {
    if (logicWindow != null && chip.panel.holds(logicWindow.cells)) {
      selectText(logicWindow);
      session.setScanning(true);
      chip.cursor.lose();
      session.scribe.mirror().doubt(logicWindow.cells);
    } else if (cursorIsShown() && last != null && chip.panel.holds(last.cells)) {
      placeText(last);
      last.flow.showCursor();
    }
  }

  /** Returns register 0 as {@link #settle} will leave it. */
  Status settledStatus() {
    return active != null ? active.status : chip.status();
  }

  /** Returns the box as {@link #settle} will leave it, if that is known. */
  @Nullable Rect settledBox() {
    return isLagging() && active != null ? active.outline() : chip.assumedBox();
  }

  /** A window that shows the logic pins has to stay the chip's. */
  private boolean isLagging() {
    return !settled && logicWindow == null;
  }

  /**
   * Sends the window, box, modes and cursor that were put off, before the user turns to the chip
   * itself. It draws nothing.
   */
  void settle() {
    if (isLagging()) {
      if (last != null && chip.panel.holds(last.cells)) {
        placeText(last);
      }
      if (active instanceof Window window && chip.panel.holds(window.cells)) {
        placeBox(window);
      } else if (active instanceof Box box && chip.panel.holds(box.outline())) {
        writeBox(box.outline());
      }
    }
    settled = true;
    if (active != null) {
      use(active, active.status);
    }
    if (current != null && current.cells.equals(chip.window())) {
      current.flow.showCursor();
    }
  }

  /** Sends a user's own command after {@link #settle}, and has the handles follow its effect. */
  void sendRaw(Cy327Command command) {
    Status before = chip.status();
    int row = chip.cursor.knownRow();
    int column = chip.cursor.knownColumn();
    session.emit(command);
    if (current != null && !current.cells.equals(chip.window())) {
      current = null;
      last = null;
      active = null;
    }
    if (active != null && !before.equals(chip.status())) {
      active.status = chip.status();
    }
    if (current != null && !chip.cursor.isAt(row, column)) {
      current.flow.follow();
    }
    if (command == Control.CLEAR_WINDOW || command == Cy327Command.Initialize.ERASE_WINDOW) {
      if (current != null) {
        current.flow.moveTo(0, 0);
      }
    } else if (command == Cy327Command.Initialize.ERASE_SCREEN) {
      handles.screenErased();
    }
  }

  void watchLogicPins(Window window) {
    stopKeys.run();
    session.setScanning(false);
    session.setRegister(2, KeyMode.LOGIC_WAVES.mask());
    logicWindow = window;
  }

  void stopWatchingLogicPins() {
    leaveLogicWindow(null);
    logicWindow = null;
  }

  /** The chip draws waveforms in whatever window is current, so the scan pauses for any other. */
  void leaveLogicWindow(@Nullable Canvas<?> next) {
    if (logicWindow != null && !logicWindow.equals(next)) {
      session.setScanning(false);
    }
  }

  /** Notes a reset: the pins are no longer watched, and the chip has no saved window. */
  void chipReset() {
    handles.screenErased();
    logicWindow = null;
    active = null;
    current = null;
    last = null;
    memoryInUse = false;
  }
}
