package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import dev.panelwire.cy327.protocol.codec.Encoder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The driver's shadow of the chip, updated by every command that is sent.
 *
 * <p>It holds only what is true under every reading of the manual; anything else is {@link
 * #UNKNOWN} or null, and is set again before it is relied on. Registers 0 to 3 are always known.
 */
final class ChipState {
  static final int UNKNOWN = -1;

  private static final int[] POWER_ON_MODES = {0x06, 0x3F, 0x02, 0x04};

  final ChipCursor cursor = new ChipCursor();
  int savedRowRegister;
  int savedColumnRegister;

  /** What register 11 and W's third argument have on top of a window's last column. */
  int rightBias;

  Panel panel;
  Encoder format = Encoder.ASCII;
  boolean commandMode;
  boolean scanning;
  boolean fastBus;

  /** The window whose frame is the current box, if V or W set it. */
  @Nullable Cells boxOf;

  int graphicsRow = UNKNOWN;
  int graphicsColumn = UNKNOWN;

  /** The window that V or W last selected, whatever has been written to the box since. */
  private @Nullable Cells framed;

  private final int[] registers = new int[20];
  private final Map<Integer, Cells> learnedViewports = new HashMap<>();

  /** Whether the current window is the viewport in register 5, so that the chip can save it. */
  private boolean savable;

  ChipState(Panel panel, Set<Cy327Reading> readings) {
    this.panel = panel;
    follow(readings);
    powerOn();
  }

  /** Takes these readings to be the chip's. Call it before any window is made. */
  void follow(Set<Cy327Reading> readings) {
    savedRowRegister = readings.contains(Cy327Reading.SAVED_COLUMN_FIRST) ? 18 : 17;
    savedColumnRegister = 17 + 18 - savedRowRegister;
    rightBias = readings.contains(Cy327Reading.WINDOW_RIGHT_EXCLUSIVE) ? 1 : 0;
  }

  int register(int number) {
    return switch (number) {
      case 6 -> cursor.knownRow();
      case 7 -> cursor.knownColumn();
      default -> registers[number];
    };
  }

  boolean has(ModeBit bit) {
    return (registers[bit.register()] & bit.mask()) != 0;
  }

  /** Returns one of registers 1 to 3 that a restart would change, or UNKNOWN if it changes none. */
  int witness() {
    for (int number = 1; number <= 3; number++) {
      int named = number == 1 ? Register.LCD_MODE.mask : 0xFF;
      if (((registers[number] ^ POWER_ON_MODES[number]) & named) != 0) {
        return number;
      }
    }
    return UNKNOWN;
  }

  Status status() {
    return new Status(registers[0]);
  }

  /** Returns the current text window. */
  @Nullable Cells window() {
    if (anyUnknown(8, 11)) {
      return null;
    }
    return new Cells(registers[9], registers[8], registers[11] - rightBias, registers[10]);
  }

  /** Returns the current box, if its edges have been set or read. */
  @Nullable Rect box() {
    if (anyUnknown(12, 15)) {
      return null;
    }
    return new Rect(registers[12], registers[13], registers[14], registers[15]);
  }

  /** Returns the current box, with our assumed frame for any edge that V or W set. */
  @Nullable Rect assumedBox() {
    if (framed == null) {
      return box();
    }
    Rect frame = panel.frameOf(framed);
    return new Rect(
        or(12, frame.left()), or(13, frame.top()), or(14, frame.right()), or(15, frame.bottom()));
  }

  private int or(int number, int assumed) {
    return registers[number] == UNKNOWN ? assumed : registers[number];
  }

  /** Returns the number of the viewport that {@code +} would save. */
  int savableViewport() {
    return savable ? registers[5] : UNKNOWN;
  }

  int savedViewport() {
    return registers[16];
  }

  /** Returns a viewport's cells if they are stated, derived or have been read from the chip. */
  @Nullable Cells cellsOf(Viewport viewport) {
    if (viewport.isAssumed()) {
      return viewport.isLower() ? null : learnedViewports.get(viewport.number());
    }
    boolean open = viewport.number() == 0 && !panel.equals(Panel.STANDARD);
    return open || (viewport.isLower() && viewport.isCentred()) ? null : viewport.cells(panel);
  }

  /** Notes the cells of the viewport that has just been selected, with the cursor at home. */
  void learnViewport(int number, Cells cells) {
    learnedViewports.put(number, cells);
    select(cells);
  }

  /** Notes a register's value as the chip reported it. */
  void learn(int number, int value) {
    if (number == 1) {
      registers[1] = (registers[1] & Register.LCD_MODE.mask) | (value & ~Register.LCD_MODE.mask);
    } else if (number >= 12 && number <= 15) {
      registers[number] = value;
    }
  }

  /** Takes the given values of registers 0 to 3 and the format to be the chip's, and no more. */
  void expect(int[] modes, Encoder wanted) {
    forget();
    System.arraycopy(modes, 0, registers, 0, modes.length);
    format = wanted;
  }

  /** Forgets all but registers 0 to 3, the format and the panel. */
  void forget() {
    Arrays.fill(registers, 4, registers.length, UNKNOWN);
    cursor.lose();
    boxOf = null;
    framed = null;
    savable = false;
    graphicsRow = UNKNOWN;
  }

  private void powerOn() {
    System.arraycopy(POWER_ON_MODES, 0, registers, 0, 4);
    format = Encoder.ASCII;
    commandMode = false;
    scanning = false;
    fastBus = false;
    expectWindowsAsAfterReset();
  }

  /** Takes viewport 0 to be current, with the cursor anywhere and no window saved. */
  void expectWindowsAsAfterReset() {
    forget();
    if (panel.equals(Panel.STANDARD)) {
      enter(Viewport.SCREEN);
      cursor.lose(); // The CRs for adaptive baud move it, unless the rate is adaptive.
    }
  }

  /** Notes the effect of a command other than text. */
  void apply(Cy327Command command) {
    boolean on = !(command instanceof Negated);
    Cy327Command plain = command instanceof Negated c ? c.command() : command;
    if (plain instanceof Control c) {
      applyControl(c);
    } else if (plain instanceof Switch c) {
      applySwitch(c, on);
    } else if (plain instanceof Cy327Command.Cursor c) {
      cursor.moveTo(c.row(), c.column());
    } else if (plain instanceof Cy327Command.Mode c) {
      write(c.register(), c.value());
    } else if (plain instanceof Cy327Command.Viewport c) {
      enter(Viewport.of(c.number()));
    } else if (plain instanceof Cy327Command.LowerViewport c) {
      enter(Viewport.of(c.viewport().number()).inLowerHalf());
    } else if (plain instanceof Cy327Command.Window c) {
      select(new Cells(c.left(), c.top(), c.right() - rightBias, c.bottom()));
      registers[5] = UNKNOWN;
      savable = false;
    } else if (plain instanceof Cy327Command.Box c) {
      System.arraycopy(new int[] {c.x1(), c.y1(), c.x2(), c.y2()}, 0, registers, 12, 4);
      boxOf = null;
    } else if (plain instanceof Cy327Command.GraphicsCursor c) {
      graphicsRow = c.row();
      graphicsColumn = c.column();
    } else if (plain instanceof Cy327Command.GraphicsLine) {
      graphicsRow += graphicsRow != UNKNOWN && has(LcdMode.ROW_AUTO_INCREMENT) ? 1 : 0;
    } else if (plain instanceof Cy327Command.Dimension c) {
      if ((panel.width() + 7) / 8 != c.lineLength() || panel.height() != c.height()) {
        panel = new Panel(c.lineLength() * 8, c.height(), panel.cellWidth());
        learnedViewports.clear();
      }
      forget();
    } else if (plain instanceof Cy327Command.Output c && c.port() == Cy327Command.Port.WAVEFORM) {
      cursor.lose();
    } else if (plain == WindowMemory.SAVE) {
      save();
    } else if (plain == WindowMemory.RESTORE) {
      restore(registers.clone());
    } else if (plain == Initialize.RESET) {
      powerOn();
    } else if (plain instanceof Initialize) {
      afterErase();
    }
  }

  private void applyControl(Control command) {
    switch (command) {
      case COMMAND_MODE -> commandMode = true;
      case DISPLAY_MODE -> commandMode = false;
      case CLEAR_WINDOW -> afterErase();
      case NEW_LINE -> cursor.afterNewLine(window(), status());
      case SPECIAL_FONT, NORMAL_FONT ->
          setStatus(WindowStatus.SPECIAL_FONT, command == Control.SPECIAL_FONT);
      case SWAP_WINDOWS -> {
        int[] before = registers.clone();
        save();
        restore(before);
      }
    }
  }

  private void applySwitch(Switch command, boolean on) {
    switch (command) {
      case KEY_SCAN -> scanning = on;
      case BINARY_FORMAT -> format = on ? Encoder.BINARY : Encoder.ASCII;
      case TIMES_SQUARE -> setStatus(WindowStatus.TIMES_SQUARE, on);
      case FONT_6X8 -> {
        panel = panel.withFont(on ? FontSize.SIX_BY_EIGHT : FontSize.EIGHT_BY_EIGHT);
        learnedViewports.clear();
        forget();
      }
      case FAST_BUS -> fastBus = on;
      case ERASE_BOX -> {}
    }
  }

  private void setStatus(WindowStatus bit, boolean on) {
    write(0, status().with(bit, on).bits());
  }

  private void write(int number, int value) {
    if (number == 6) {
      cursor.moveTo(value, cursor.knownColumn());
    } else if (number == 7) {
      cursor.moveTo(cursor.knownRow(), value);
    } else if (number != 4) { // The key image changes by itself.
      registers[number] = value;
    }
    boolean window = number >= 8 && number <= 11;
    if ((window || number == 0) && cursor.place != ChipCursor.Place.EXACT) {
      cursor.lose();
    }
    savable &= !window && number != 5;
    if (number >= 12 && number <= 15) {
      boxOf = null;
    }
  }

  private void enter(Viewport viewport) {
    select(cellsOf(viewport));
    registers[5] = viewport.number();
    savable = !viewport.isLower();
  }

  private void select(@Nullable Cells cells) {
    Arrays.fill(registers, 8, 16, UNKNOWN);
    boxOf = cells;
    framed = cells;
    cursor.lose();
    if (cells != null) {
      int[] edges = {cells.top(), cells.left(), cells.bottom(), cells.right() + rightBias};
      System.arraycopy(edges, 0, registers, 8, 4);
      if (!has(LcdMode.SKIP_HOME)) {
        cursor.moveTo(cells.top(), cells.left());
      }
    }
  }

  /** An erase may or may not send the cursor home. */
  private void afterErase() {
    Cells window = window();
    if (window == null || !cursor.isAt(window.top(), window.left())) {
      cursor.lose();
    }
  }

  private void save() {
    registers[16] = savableViewport();
    registers[savedRowRegister] = cursor.knownRow();
    registers[savedColumnRegister] = cursor.knownColumn();
    registers[19] = registers[0];
  }

  private void restore(int[] from) {
    enter(Viewport.of(from[16]));
    cursor.moveTo(from[savedRowRegister], from[savedColumnRegister]);
    registers[0] = from[19];
  }

  private boolean anyUnknown(int first, int last) {
    for (int number = first; number <= last; number++) {
      if (registers[number] == UNKNOWN) {
        return true;
      }
    }
    return false;
  }
}
