package dev.panelwire.cy327.internal.planning;

import static dev.panelwire.internal.check.Checks.range;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.ViewportId;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import org.jspecify.annotations.Nullable;

/** Checks a user's own command against the panel and the chip's state. */
public final class RawCommands {
  private RawCommands() {}

  public static void checkArguments(Cy327Command command, WindowSelector selector) {
    ChipRegisters chip = selector.registers();
    chip.format().encode(command);
    Panel panel = chip.panel();
    Cy327Command plain = command instanceof Cy327Command.Negated c ? c.command() : command;
    if (plain instanceof Cy327Command.Box c) {
      range("right x", c.x2(), c.x1(), panel.width() - 1);
      range("top y", c.y1(), c.y2(), panel.height() - 1);
    } else if (plain instanceof Cy327Command.Cursor c) {
      range("row", c.row(), 0, panel.rows() - 1);
      range("column", c.column(), 0, panel.columns() - 1);
    } else if (plain instanceof Cy327Command.Window c) {
      range(
          "right column",
          c.right(),
          c.left() + chip.rightBias(),
          panel.columns() - 1 + chip.rightBias());
      range("bottom row", c.bottom(), c.top(), panel.rows() - 1);
    } else if (plain instanceof Cy327Command.Viewport c) {
      ViewportId.of(c.number()).cellsOn(panel);
    } else if (plain instanceof Cy327Command.LowerViewport c) {
      ViewportId.of(c.viewport().number()).inLowerHalf().cellsOn(panel);
    } else if (plain instanceof Cy327Command.GraphicsCursor c) {
      range("pixel row", c.row(), 0, panel.height() - 1);
      range("column", c.column(), 0, panel.columns() - 1);
    } else if (plain instanceof Cy327Command.GraphicsLine c) {
      require(chip.graphicsRow() != ChipRegisters.UNKNOWN, "send a GraphicsCursor first");
      require(chip.graphicsRow() < panel.height(), "the graphics cursor is below the panel");
      range("a line's length", c.data().size(), 1, panel.columns() - chip.graphicsColumn());
    } else if (plain instanceof Cy327Command.Mode c) {
      checkReservedBits(c);
      checkPlace(c.register(), c.value(), chip);
    } else if (plain instanceof Cy327Command.Plot || plain instanceof Cy327Command.PlotString) {
      checkPoints(plain, selector.settledStatus(), selector.settledBox(), panel);
    }
  }

  /** Bit 5 of register 1 may have either level: it "should be zero", but powers up as one. */
  private static void checkReservedBits(Cy327Command.Mode command) {
    int wrong =
        switch (command.register()) {
          case 0, 19 -> command.value() & 0x20;
          case 1 -> (command.value() & 0x80) | (~command.value() & 0x0C);
          case 2, 3 -> command.value() & 0xE0;
          default -> 0;
        };
    if (wrong != 0) {
      throw new IllegalArgumentException(
          String.format(
              "%02Xh gives the reserved bits %02Xh of register %d the wrong level",
              command.value(), wrong, command.register()));
    }
  }

  /** Checks the value for a register, if that names a row, column, pixel or viewport. */
  public static void checkPlace(int register, int value, ChipRegisters chip) {
    Panel panel = chip.panel();
    switch (register) {
      case 5, 16 -> ViewportId.of(value).cellsOn(panel);
      case 6, 8, 10 -> range("row", value, 0, panel.rows() - 1);
      case 7, 9 -> range("column", value, 0, panel.columns() - 1);
      case 11 -> range("column", value, chip.rightBias(), panel.columns() - 1 + chip.rightBias());
      case 12, 14 -> range("x", value, 0, panel.width() - 1);
      case 13, 15 -> range("y", value, 0, panel.height() - 1);
      case 17, 18 -> checkPlace(register == chip.savedRowRegister() ? 6 : 7, value, chip);
      default -> {}
    }
  }

  private static void checkPoints(
      Cy327Command command, Status status, @Nullable Rect box, Panel panel) {
    if (status.has(WindowStatus.CLIP)) {
      return;
    }
    boolean global = status.has(WindowStatus.GLOBAL);
    int left = box == null ? 0 : box.left();
    int top = panel.height() - 1 - (box == null || global ? 0 : box.bottom());
    if (command instanceof Cy327Command.Plot c) {
      range("x", c.x(), 0, panel.width() - 1 - (global ? 0 : left));
      range("y", c.y(), 0, top);
    } else if (command instanceof Cy327Command.PlotString c) {
      range("the number of points", c.values().size(), 1, panel.width() - 1 - left);
      c.values().forEach(y -> range("y", y, 0, top));
    }
  }

  /**
   * Checks what depends on the chip's current window. Call it after {@link WindowSelector#settle}.
   */
  public static void checkState(Cy327Command command, ChipRegisters chip) {
    if (command == WindowMemory.SAVE || command == Control.SWAP_WINDOWS) {
      require(
          chip.savableViewport() != ChipRegisters.UNKNOWN,
          "the chip can save only a viewport in the upper half; saveWindow() saves any window");
    }
    if (command == WindowMemory.RESTORE || command == Control.SWAP_WINDOWS) {
      require(
          chip.savedViewport() != ChipRegisters.UNKNOWN
              && chip.register(19) != ChipRegisters.UNKNOWN,
          "the chip has no saved window");
    }
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalStateException(message);
    }
  }
}
