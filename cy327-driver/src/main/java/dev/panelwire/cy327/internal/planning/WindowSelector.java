package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.Frame;
import dev.panelwire.cy327.ModeBit.KeyMode;
import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.BoxState;
import dev.panelwire.cy327.internal.state.CanvasState;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipCursor;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.ViewportId;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.state.Windows;
import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import dev.panelwire.cy327.protocol.codec.Encoder;
import java.util.Objects;
import java.util.stream.IntStream;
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
public final class WindowSelector {
  private final DirectCommands out;
  private final Windows windows;

  /** Whether the chip's saved window is the user's. */
  private boolean memoryInUse;

  private final ChipRegisters chip;

  /** The canvas that was used last, which register 0 belongs to. */
  private @Nullable CanvasState active;

  /** The window that was used last. The chip's is {@link #current}, and may lag behind. */
  private @Nullable WindowState last;

  /** Whether the chip has those two, so that the user's own commands can build on each other. */
  private boolean settled;

  /** Whether the user's own commands have placed the chip's window or cursor since it was reset. */
  private boolean placedByUser;

  private @Nullable WindowState current;
  private @Nullable WindowState previous;
  private @Nullable WindowState logicWindow;

  public WindowSelector(DirectCommands out, Windows windows) {
    this.out = out;
    this.chip = out.registers();
    this.windows = windows;
  }

  public ChipRegisters registers() {
    return chip;
  }

  /**
   * Runs one call on a canvas. The work checks its arguments before it selects or sends anything.
   */
  public void perform(CanvasState canvas, Runnable work) {
    if (!canvas.isOn(chip.panel())) {
      throw new IllegalStateException(canvas + " is no longer on " + chip.panel());
    }
    work.run();
    used(canvas);
    finishCall();
  }

  /** Leaves the chip's saved window to the user from here on. */
  public void reserveMemory() {
    memoryInUse = true;
  }

  /** Makes a window the chip's text window, with the given modes. */
  public void selectText(WindowState window, Status modes) {
    selectText(window);
    use(window, modes);
  }

  /** Blanks a window's cells by Ctrl-K, and sends its cursor home. */
  public void clear(WindowState window) {
    selectText(window);
    use(window, chip.status());
    out.emit(Control.CLEAR_WINDOW);
    window.moveTo(0, 0);
    window.erased(window.cells());
  }

  /** Makes a box the chip's. */
  public void selectBox(BoxState box) {
    leaveLogicWindow(box);
    Rect rect = box.outline(chip.panel());
    boolean isCurrent = rect.equals(chip.box()) && chip.boxOf() == null;
    boolean shown = box.frame() == Frame.SHOWN;
    if (!box.frameDone() || (shown && !isCurrent && out.picture().showsOutline(rect, true))) {
      out.emit(new Cy327Command.Box(rect.left(), rect.top(), rect.right(), rect.bottom()), shown);
      box.markFrameDone();
    } else if (!isCurrent) {
      out.writeBox(rect);
    }
  }

  /** Erases the panel. */
  public void eraseScreen() {
    out.finishFrames();
    out.emit(Initialize.ERASE_SCREEN);
    windows.screenErased(chip.panel());
    finishCall();
  }

  /** Returns the window that was used last. */
  public WindowState last() {
    WindowState window = last != null ? last : windows.screen(ViewportId.SCREEN, chip.panel());
    if (last == null) {
      used(window);
    }
    return window;
  }

  /** Notes a call on a canvas, which need not have sent anything. */
  public void used(CanvasState canvas) {
    active = canvas;
    settled = false;
    if (canvas instanceof WindowState window) {
      last = window;
      windows.used(window);
    }
  }

  /** Makes a window the chip's text window. */
  public void selectText(WindowState window) {
    leaveLogicWindow(window);
    if (!window.frameDone()) {
      enter(window);
    }
    placeText(window);
  }

  /** Draws or erases a window's frame, if that is still to be done. */
  public void drawFrame(WindowState window) {
    if (!window.frameDone()) {
      selectText(window);
    }
  }

  private void placeText(WindowState window) {
    if (!window.cells().equals(chip.window())) {
      if (hasNoOutlineToSpoil(window)) {
        swapOrEnter(window);
      } else {
        out.writeWindow(window.cells());
      }
    }
    noteCurrent(window);
  }

  /** Makes a window's frame the chip's box. */
  public void selectGraphics(WindowState window) {
    leaveLogicWindow(window);
    if (!window.frameDone()) {
      enter(window);
    }
    placeBox(window);
  }

  private void placeBox(WindowState window) {
    if (!window.cells().equals(chip.boxOf())) {
      // At the panel's edge only V or W can say that the box has no frame there.
      if (hasNoOutlineToSpoil(window)
          || (!chip.panel().hasRoomForFrameOf(window.cells()) && showsFrameOf(window))) {
        swapOrEnter(window);
      } else {
        out.writeBox(window.outline(chip.panel()));
      }
    }
    noteCurrent(window);
  }

  private void noteCurrent(WindowState window) {
    if (!window.equals(current)) {
      previous = current;
      current = window;
    }
  }

  private boolean hasNoOutlineToSpoil(WindowState window) {
    return ViewportId.SCREEN.equals(window.viewport())
        || (window.frame() == Frame.SHOWN && showsFrameOf(window));
  }

  /** Returns whether the frame's place looks as the window's V or W would leave it. */
  private boolean showsFrameOf(WindowState window) {
    Rect frame = chip.panel().unclampedFrameOf(window.cells());
    return out.picture().showsOutline(frame, window.frame() == Frame.SHOWN);
  }

  /** Returns whether the chip's own save and restore would bring this window back unchanged. */
  public boolean chipCanSave(WindowState window) {
    ViewportId viewport = window.viewport();
    return viewport != null && !viewport.isLower() && hasNoOutlineToSpoil(window);
  }

  /** Returns whether the chip's current window is this one, as a viewport that it can save. */
  public boolean chipHolds(@Nullable WindowState window) {
    return window != null && isSavableAs(window, chip.savableViewport());
  }

  /** Returns whether the chip's saved window is this one. */
  public boolean chipSaved(WindowState window) {
    return isSavableAs(window, chip.savedViewport());
  }

  private boolean isSavableAs(WindowState window, int number) {
    ViewportId viewport = window.viewport();
    return viewport != null && viewport.number() == number && chipCanSave(window);
  }

  private void swapOrEnter(WindowState window) {
    if (!memoryInUse && chipHolds(current) && !window.equals(current)) {
      if (chipSaved(window)) {
        out.emit(Control.SWAP_WINDOWS);
        return;
      }
      if (window.equals(previous) && chipCanSave(window)) {
        out.emit(WindowMemory.SAVE);
      }
    }
    enter(window);
  }

  /** Sends the window's V or W. */
  private void enter(WindowState window) {
    sendFrame(out, window);
    window.markFrameDone();
  }

  /** Makes a window current by its V or W, which draws or erases its frame. */
  public static void sendFrame(CommandSink out, WindowState window) {
    ChipRegisters chip = out.registers();
    ViewportId viewport = window.viewport();
    boolean shown = window.frame() == Frame.SHOWN;
    boolean known = viewport != null && window.cells().equals(chip.cellsOf(viewport));
    if (viewport != null && known && !viewport.isLower()) {
      var command = new Cy327Command.Viewport(viewport.number());
      out.emit(command, shown || viewport.number() == 0);
    } else if (viewport != null && known && shown && chip.format() == Encoder.ASCII) {
      out.emit(new Cy327Command.LowerViewport(new Cy327Command.Viewport(viewport.number())));
    } else {
      Cells c = window.cells();
      var command =
          new Cy327Command.Window(c.left(), c.top(), c.right() + chip.rightBias(), c.bottom());
      out.emit(command, shown);
    }
  }

  /** Gives register 0 to a canvas, with the modes that its next commands need. */
  public void use(CanvasState canvas, Status status) {
    active = canvas;
    Status now = chip.status();
    if (status.equals(now.with(WindowStatus.TIMES_SQUARE, !now.slides()))) {
      out.emit(Switch.TIMES_SQUARE, status.slides());
    } else {
      out.setRegister(0, status.bits());
    }
  }

  public boolean cursorIsShown() {
    return chip.has(LcdMode.CURSOR);
  }

  /** Ends a call: resumes the logic scan, and puts a visible cursor where the user expects it. */
  public void finishCall() {
    if (logicWindow != null && chip.panel().holds(logicWindow.cells())) {
      selectText(logicWindow);
      out.setScanning(true);
      out.doubt(logicWindow.cells());
    } else if (cursorIsShown() && last != null && chip.panel().holds(last.cells())) {
      placeText(last);
      new TextFlow(out, last).showCursor();
    } else if (cursorIsShown()) {
      placeFirstCursor();
      homeLostCursor();
    }
  }

  /**
   * A visible cursor that no window owns needs a known place, or a restore could not put it back.
   */
  private void homeLostCursor() {
    if (chip.cursor().place() == ChipCursor.Place.LOST) {
      Cells window = Objects.requireNonNullElse(chip.window(), chip.panel().all());
      out.emit(new Cy327Command.Cursor(window.top(), window.left()));
    }
  }

  /** A reset leaves the cursor's place open. It starts at the top left of the whole panel. */
  private void placeFirstCursor() {
    if (last == null && !placedByUser) {
      out.writeWindow(chip.panel().all());
      if (!chip.cursor().isAt(0, 0)) {
        out.emit(new Cy327Command.Cursor(0, 0));
      }
    }
  }

  /**
   * Gives a user's own command the cursor or box that it draws at, if a reset has left that open.
   */
  private void placeFor(Cy327Command plain) {
    if (plain instanceof Cy327Command.Text) {
      placeFirstCursor();
      placedByUser = true;
    }
    boolean usesBox =
        plain == Switch.ERASE_BOX
            || plain instanceof Cy327Command.Plot
            || plain instanceof Cy327Command.PlotString
            || plain instanceof Cy327Command.Histogram;
    if (usesBox
        && IntStream.rangeClosed(12, 15).allMatch(n -> chip.register(n) == ChipRegisters.UNKNOWN)
        && chip.assumedBox() == null
        && active == null
        && !placedByUser) {
      out.writeBox(chip.panel().edges());
    }
  }

  /**
   * Prepares for I 2 to darken or clear all the inside of the window whose frame is the box. I 2
   * spares the lines of a box that was set through the registers, but at the panel's edge such a
   * line is part of the window. So B does the outermost pixels, after Ctrl-K for their text.
   */
  public void wipeEdges(WindowState window, boolean dark) {
    Cells cells = window.cells();
    if (!cells.equals(chip.boxOf()) && !chip.panel().hasRoomForFrameOf(cells)) {
      selectText(window);
      out.emit(Control.CLEAR_WINDOW);
      Rect in = chip.panel().insideFrameOf(cells);
      out.emit(new Cy327Command.Box(in.left(), in.top(), in.right(), in.bottom()), dark);
    }
  }

  /**
   * Returns whether the chip's window, box and cursor are set by the user's own commands, so that
   * no window could set them again.
   */
  public boolean hasRawPlaces() {
    return settled || last == null || !last.isOn(chip.panel());
  }

  public boolean isMemoryReserved() {
    return memoryInUse;
  }

  /** Returns register 0 as {@link #settle} will leave it. */
  public Status settledStatus() {
    return active != null ? active.status() : chip.status();
  }

  /** Returns the box as {@link #settle} will leave it, if that is known. */
  public @Nullable Rect settledBox() {
    if (!settled && logicWindow != null) {
      return logicWindow.outline(chip.panel());
    }
    return isLagging() && active != null ? active.outline(chip.panel()) : chip.assumedBox();
  }

  /** A window that shows the logic pins has to stay the chip's. */
  private boolean isLagging() {
    return !settled && logicWindow == null;
  }

  /**
   * Sends the window, box, modes and cursor that were put off, before the user turns to the chip
   * itself. It draws nothing.
   */
  public void settle() {
    out.finishFrames();
    if (isLagging()) {
      if (last != null && chip.panel().holds(last.cells())) {
        placeText(last);
      }
      if (active instanceof WindowState window && chip.panel().holds(window.cells())) {
        placeBox(window);
      } else if (active instanceof BoxState box && chip.panel().holds(box.outline(chip.panel()))) {
        out.writeBox(box.outline(chip.panel()));
      }
    }
    if (!settled && logicWindow != null && logicWindow.isOn(chip.panel())) {
      placeBox(logicWindow);
    }
    settled = true;
    if (active != null) {
      use(active, active.status());
    }
    if (current != null && current.cells().equals(chip.window())) {
      new TextFlow(out, current).showCursor();
    }
  }

  /** Sends a user's own command after {@link #settle}, and has the handles follow its effect. */
  public void sendRaw(Cy327Command command) {
    Cy327Command plain = command instanceof Negated negated ? negated.command() : command;
    placeFor(plain);
    Cells window = chip.window();
    if (plain == Switch.ERASE_BOX
        && active instanceof WindowState shown
        && chip.boxOf() == null
        && shown.outline(chip.panel()).equals(chip.box())) {
      wipeEdges(shown, command instanceof Negated);
      settled = chip.panel().hasRoomForFrameOf(shown.cells());
    }
    Status before = chip.status();
    int row = chip.cursor().knownRow();
    int column = chip.cursor().knownColumn();
    NetworkDetours.emit(out, command);
    placedByUser |=
        !Objects.equals(window, chip.window())
            || row != chip.cursor().knownRow()
            || column != chip.cursor().knownColumn();
    if (current != null && !current.cells().equals(chip.window())) {
      current = null;
      last = null;
      active = null;
    }
    if (active != null && !before.equals(chip.status())) {
      active.status(chip.status());
    }
    if (current != null && !chip.cursor().isAt(row, column)) {
      new TextFlow(out, current).follow();
    }
    if (command == Control.CLEAR_WINDOW || command == Cy327Command.Initialize.ERASE_WINDOW) {
      if (current != null) {
        current.moveTo(0, 0);
      }
    } else if (command == Cy327Command.Initialize.ERASE_SCREEN) {
      windows.screenErased(chip.panel());
    }
    if (cursorIsShown() && logicWindow == null && chip.cursor().place() != ChipCursor.Place.EXACT) {
      finishCall();
    }
  }

  public void watchLogicPins(WindowState window) {

    out.setScanning(false);
    out.setRegister(2, KeyMode.LOGIC_WAVES.mask());
    logicWindow = window;
  }

  public void stopWatchingLogicPins() {
    if (logicWindow != null) {
      leaveLogicWindow(null);
      logicWindow = null;
      finishCall(); // The waves have moved the cursor.
    }
  }

  /** The chip draws waveforms in whatever window is current, so the scan pauses for any other. */
  public void leaveLogicWindow(@Nullable CanvasState next) {
    if (logicWindow != null && !logicWindow.equals(next)) {
      out.setScanning(false);
    }
  }

  /** Notes a reset: the pins are no longer watched, and the chip has no saved window. */
  public void chipReset() {
    windows.screenErased(chip.panel());
    logicWindow = null;
    active = null;
    current = null;
    last = null;
    memoryInUse = false;
    placedByUser = false;
  }
}
