package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.FontSize;
import dev.panelwire.cy327.ModeBit;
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
import org.jspecify.annotations.Nullable;

/**
 * The chip's registers and switches, as a series of commands leaves them.
 *
 * <p>The <em>settings</em> are registers 0 to 3, the panel, the format, the scan and the bus speed,
 * and always have a value. The <em>places</em> are the window, the box, the cursors and the saved
 * window. They hold only what is true under every reading of the manual; anything else is {@link
 * #UNKNOWN} or null, and is set again before it is relied on.
 */
public final class ChipRegisters {
  public static final int UNKNOWN = -1;

  private static final int[] POWER_ON_MODES = {0x06, 0x3F, 0x02, 0x04};

  /** The bits of register 1 that are not reserved. */
  private static final int LCD_MODE_BITS =
      Arrays.stream(LcdMode.values()).mapToInt(LcdMode::mask).sum();

  private final ChipFacts facts;
  private final ChipCursor cursor = new ChipCursor();
  private Panel panel;
  private Encoder format = Encoder.ASCII;
  private boolean scanning;
  private boolean fastBus;
  private @Nullable Cells boxOf;
  private int graphicsRow = UNKNOWN;
  private int graphicsColumn = UNKNOWN;

  /** The window that V or W last selected, whatever has been written to the box since. */
  private @Nullable Cells framed;

  private final int[] registers = new int[20];

  /** Whether the current window is the viewport in register 5, so that the chip can save it. */
  private boolean savable;

  public ChipRegisters(Panel panel, ChipFacts facts) {
    this.panel = panel;
    this.facts = facts;
    powerOn();
  }

  ChipRegisters copy() {
    ChipRegisters copy = new ChipRegisters(panel, facts);
    System.arraycopy(registers, 0, copy.registers, 0, registers.length);
    copy.copyPlacesFrom(this);
    copy.format = format;
    copy.scanning = scanning;
    copy.fastBus = fastBus;
    return copy;
  }

  public ChipCursor cursor() {
    return cursor;
  }

  public Panel panel() {
    return panel;
  }

  public Encoder format() {
    return format;
  }

  public boolean scanning() {
    return scanning;
  }

  public boolean fastBus() {
    return fastBus;
  }

  public int graphicsRow() {
    return graphicsRow;
  }

  public int graphicsColumn() {
    return graphicsColumn;
  }

  /** Returns the window whose frame is the current box, if V or W set it. */
  public @Nullable Cells boxOf() {
    return boxOf;
  }

  public int savedRowRegister() {
    return facts.holds(Cy327Reading.SAVED_COLUMN_FIRST) ? 18 : 17;
  }

  public int savedColumnRegister() {
    return 17 + 18 - savedRowRegister();
  }

  /** Returns what register 11 and W's third argument have on top of a window's last column. */
  public int rightBias() {
    return facts.holds(Cy327Reading.WINDOW_RIGHT_EXCLUSIVE) ? 1 : 0;
  }

  public int register(int number) {
    return switch (number) {
      case 6 -> cursor.knownRow();
      case 7 -> cursor.knownColumn();
      default -> registers[number];
    };
  }

  public boolean has(ModeBit bit) {
    return (registers[bit.register()] & bit.mask()) != 0;
  }

  /** Returns one of registers 1 to 3 that a restart would change, or UNKNOWN if it changes none. */
  public int witness() {
    for (int number = 1; number <= 3; number++) {
      int named = number == 1 ? LCD_MODE_BITS : 0xFF;
      if (((registers[number] ^ POWER_ON_MODES[number]) & named) != 0) {
        return number;
      }
    }
    return UNKNOWN;
  }

  public Status status() {
    return new Status(registers[0]);
  }

  /** Returns the current text window. */
  public @Nullable Cells window() {
    if (anyUnknown(8, 11)) {
      return null;
    }
    return new Cells(registers[9], registers[8], registers[11] - rightBias(), registers[10]);
  }

  /** Returns the current box, if its edges have been set or read. */
  public @Nullable Rect box() {
    if (anyUnknown(12, 15)) {
      return null;
    }
    return new Rect(registers[12], registers[13], registers[14], registers[15]);
  }

  /** Returns the current box, with our assumed frame for any edge that V or W set. */
  public @Nullable Rect assumedBox() {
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
  public int savableViewport() {
    return savable ? registers[5] : UNKNOWN;
  }

  public int savedViewport() {
    return registers[16];
  }

  /** Returns a viewport's cells if they are stated, derived or have been read from the chip. */
  public @Nullable Cells cellsOf(ViewportId viewport) {
    if (viewport.isAssumed()) {
      return viewport.isLower() ? null : facts.viewport(viewport.number(), panel);
    }
    boolean open = viewport.number() == 0 && !panel.equals(Panel.STANDARD);
    return open || (viewport.isLower() && viewport.isCentred()) ? null : viewport.cells(panel);
  }

  /** Notes the cells of the viewport that has just been selected, with the cursor at home. */
  public void learnViewport(int number, Cells cells) {
    facts.learnViewport(number, panel, cells);
    select(cells);
  }

  /** Notes a register's value as the chip reported it. */
  public void learn(int number, int value) {
    if (number == 1) {
      registers[1] = (registers[1] & LCD_MODE_BITS) | (value & ~LCD_MODE_BITS);
    } else if (number >= 12 && number <= 15) {
      registers[number] = value;
    }
  }

  /** Takes the chip to be in ASCII format, after bytes that leave it so from either. */
  public void assumeAscii() {
    format = Encoder.ASCII;
  }

  public void assumePanel(Panel assumed) {
    panel = assumed;
  }

  /** Takes over the places of another model of the same chip, and keeps its own settings. */
  public void copyPlacesFrom(ChipRegisters other) {
    System.arraycopy(other.registers, 4, registers, 4, registers.length - 4);
    cursor.copyFrom(other.cursor);
    boxOf = other.boxOf;
    framed = other.framed;
    savable = other.savable;
    graphicsRow = other.graphicsRow;
    graphicsColumn = other.graphicsColumn;
  }

  /** Forgets the places. */
  public void forget() {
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
    scanning = false;
    fastBus = false;
    expectWindowsAsAfterReset();
  }

  /** Takes viewport 0 to be current, with the cursor anywhere and no window saved. */
  public void expectWindowsAsAfterReset() {
    forget();
    if (panel.equals(Panel.STANDARD)) {
      enter(ViewportId.SCREEN);
      cursor.lose(); // The CRs for adaptive baud move it, unless the rate is adaptive.
    }
  }

  /** Notes the effect of a command other than text. */
  public void apply(Cy327Command command) {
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
      enter(ViewportId.of(c.number()));
    } else if (plain instanceof Cy327Command.LowerViewport c) {
      enter(ViewportId.of(c.viewport().number()).inLowerHalf());
    } else if (plain instanceof Cy327Command.Window c) {
      select(new Cells(c.left(), c.top(), c.right() - rightBias(), c.bottom()));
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
      case COMMAND_MODE, DISPLAY_MODE -> {}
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
    if ((window || number == 0) && cursor.place() != ChipCursor.Place.EXACT) {
      cursor.lose();
    }
    savable &= !window && number != 5;
    if (number >= 12 && number <= 15) {
      boxOf = null;
    }
  }

  private void enter(ViewportId viewport) {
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
      int[] edges = {cells.top(), cells.left(), cells.bottom(), cells.right() + rightBias()};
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
    registers[savedRowRegister()] = cursor.knownRow();
    registers[savedColumnRegister()] = cursor.knownColumn();
    registers[19] = registers[0];
  }

  private void restore(int[] from) {
    enter(ViewportId.of(from[16]));
    cursor.moveTo(from[savedRowRegister()], from[savedColumnRegister()]);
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
