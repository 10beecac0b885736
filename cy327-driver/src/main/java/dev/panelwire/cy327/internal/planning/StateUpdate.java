package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.ModeBit.KeyMode;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipCursor;
import dev.panelwire.cy327.internal.state.ChipCursor.Place;
import dev.panelwire.cy327.internal.state.ChipModel;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.Windows;
import dev.panelwire.cy327.internal.wire.StoppableSink;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.GraphicsCursor;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Planner;
import org.jspecify.annotations.Nullable;

/** Brings the chip from its known state to the wanted one: first the settings, then the picture. */
public final class StateUpdate {
  /** How much is known of the chip's settings. */
  private enum Settings {
    /** They are as wanted, and so is the picture: users' commands keep both so. */
    AS_WANTED,
    /** They are those of a chip that has just been reset. */
    POWER_ON,
    /** They may be anything. */
    UNKNOWN
  }

  private final ChipModel wanted;
  private final ChipModel known;
  private final Wire wire;
  private final Windows windows;
  private final WindowSelector selector;
  private final LastSearch lastRestore = new LastSearch();
  private Settings settings = Settings.UNKNOWN;

  /** Whether the panel may be cleared when all of it is next sent. */
  private Planner.Flicker restoring = Planner.Flicker.ALLOWED;

  public StateUpdate(ChipModel wanted, Wire wire, Windows windows, WindowSelector selector) {
    this.wanted = wanted;
    this.known = wire.known();
    this.wire = wire;
    this.windows = windows;
    this.selector = selector;
  }

  /** Empties the known state of a chip that is most likely right, and so must not flicker. */
  public void forgetForRefresh() {
    forget();
    restoring = Planner.Flicker.FORBIDDEN;
  }

  /** Empties the known state. */
  public void forget() {
    restoring = Planner.Flicker.ALLOWED;
    settings = Settings.UNKNOWN;
    known.registers().assumePanel(wanted.registers().panel());
    known.forget();
  }

  /** Takes the chip to be as a reset leaves it. */
  public void assumeReset() {
    settings = Settings.POWER_ON;
    known.assumeBlank();
    wanted.registers().learn(1, known.registers().register(1));
  }

  /** Sends all that differs, and returns whether anything could. */
  public boolean send() {
    if (settings == Settings.AS_WANTED) {
      return false;
    }
    sendSettings();
    PictureUpdate.sendAll(wire, wanted.picture(), windows.on(wire.panel()), restoring, lastRestore);
    if (settings == Settings.UNKNOWN) {
      sendRawPlaces();
    }
    ChipCursor cursor = wanted.registers().cursor();
    boolean hadNoPlace = cursor.place() == Place.LOST;
    handBack();
    if (hadNoPlace) {
      cursor.lose(); // Where the update has left it is no place that the user chose.
    }
    settings = Settings.AS_WANTED;

    selector.finishCall();
    wire.setScanning(wanted.registers().scanning());
    return true;
  }

  /**
   * Sends some cells whose wanted content has been set, unless that has to wait for a recovery.
   * With {@code FORBIDDEN}, no dot passes through a state that is neither old nor new.
   */
  public void sendCells(Cells cells, Planner.Flicker flicker) {
    sendCells(cells, flicker, null);
  }

  /** The same through a sink. If that stops, the caller must make wanted and known agree. */
  void sendCells(Cells cells, Planner.Flicker flicker, @Nullable StoppableSink sink) {
    if (!wire.connection().isDown()) {
      selector.leaveLogicWindow(null); // The update may borrow the chip's window.
      PictureUpdate.send(wire, wanted.picture(), cells, flicker, sink);
      handBack();
    }
  }

  /**
   * Sends the places that the user's own commands may build on. Windows and boxes set theirs when
   * they are next used.
   */
  private void sendRawPlaces() {
    ChipRegisters target = wanted.registers();
    if (selector.hasRawPlaces()) {
      Cells window = target.window();
      Rect box = target.assumedBox();
      ChipCursor cursor = target.cursor();
      if (window != null) {
        wire.writeWindow(window);
      }
      wire.writeBox(box != null ? box : wire.panel().edges());
      if (cursor.place() != Place.LOST) {
        wire.emit(new Cy327Command.Cursor(cursor.row(), cursor.column()));
      }
      if (target.graphicsRow() != ChipRegisters.UNKNOWN
          && target.graphicsRow() < wire.panel().height()) {
        wire.emit(new GraphicsCursor(target.graphicsRow(), target.graphicsColumn()));
      }
    }
    for (int number = 16; number <= 19 && selector.isMemoryReserved(); number++) {
      if (target.register(number) != ChipRegisters.UNKNOWN) {
        wire.setRegister(number, target.register(number));
      }
    }
  }

  /**
   * An update borrows the chip's window, box and cursors. Users' commands go on from where it left
   * them.
   */
  private void handBack() {
    wire.setRegister(0, wanted.registers().register(0));
    if (!wire.connection().isDown()) {
      wanted.registers().copyPlacesFrom(known.registers());
    }
  }

  /** The slow commands come last, so that opening need not wait for them. */
  public void sendSettings() {
    ChipRegisters target = wanted.registers();
    ChipRegisters chip = known.registers();
    boolean all = settings == Settings.UNKNOWN;
    for (int number = 0; number < 4; number++) {
      if (all || chip.register(number) != target.register(number)) {
        wire.emit(new Cy327Command.Mode(number, target.register(number)));
      }
    }
    // The logic scan draws in the current window, so it waits until that is its own.
    boolean scan = target.scanning() && !target.has(KeyMode.LOGIC_WAVES);
    if (all || scan) {
      wire.emit(Switch.KEY_SCAN, scan);
    }
    if (all || target.fastBus()) {
      wire.emit(Switch.FAST_BUS, target.fastBus());
    }
    if (chip.format() != target.format()) {
      wire.emit(Switch.BINARY_FORMAT, target.format() == Encoder.BINARY);
    }
    Panel panel = target.panel();
    Panel standard = Panel.STANDARD;
    if (all || panel.width() != standard.width() || panel.height() != standard.height()) {
      wire.emit(new Cy327Command.Dimension((panel.width() + 7) / 8, panel.height()));
    }
    if (all || panel.cellWidth() != standard.cellWidth()) {
      wire.emit(Switch.FONT_6X8, panel.cellWidth() == standard.cellWidth());
    }
    if (!all && panel.width() > standard.width() && panel.height() <= standard.height()) {
      wire.emit(Initialize.ERASE_SCREEN); // The reset may have erased only 240x64 of it.
    }
  }
}
