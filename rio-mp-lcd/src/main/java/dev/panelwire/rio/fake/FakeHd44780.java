package dev.panelwire.rio.fake;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import dev.panelwire.internal.check.Checks;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The character LCD of a fake, to look at. It follows the RIO-MP's manual and the HD44780's data
 * sheet, and has not been compared with a physical module.
 *
 * <p>A module of over 80 cells has two controllers. Registers and memories are the upper one's;
 * {@link #controller} gives the other's.
 */
public final class FakeHd44780 {
  /** The character ROM. */
  public enum Rom {
    /** ASCII with ¥ and two arrows, katakana, and some Greek. DFh reads as °. */
    A00,
    /** ASCII, most of Latin-1, and some Cyrillic and Greek. */
    A02
  }

  /** How a 16x1 module is addressed. */
  public enum Layout {
    /** As two lines side by side, 00h-07h and 40h-47h. Most are. */
    SPLIT,
    /** As one line, 00h-0Fh. */
    LINEAR
  }

  /** How long the controller is busy. */
  public enum Timing {
    /** 37 µs for an instruction, 41 µs for data, and 1.52 ms for clear and home. */
    NORMAL,
    /** 120 µs, but 4.9 ms for clear and home, and 4.1 ms for the first write after power-on. */
    SLOW_CLONE
  }

  /** The state in which a program finds the controller. */
  public enum Start {
    /** As after its own reset: 8-bit, one line, blank and off. */
    RESET,
    /** In 8-bit mode, with an earlier program's text, shift, cursor and entry mode. */
    EIGHT_BIT,
    /** The same in 4-bit mode. */
    FOUR_BIT,
    /** The same, with half a byte sent: a nibble 3 completes the slow instruction home. */
    BETWEEN_NIBBLES
  }

  /** How the cursor is shown. */
  public enum Cursor {
    /** Not at all. */
    HIDDEN,
    /** As a line under the character. */
    LINE,
    /** As a blinking block. */
    BLINK,
    /** As both. */
    LINE_AND_BLINK
  }

  final Glass glass;
  final List<Controller> controllers;
  private final Bench bench;
  private final int chosen;

  FakeHd44780(Bench bench, Glass glass) {
    this(bench, glass, fit(bench, glass), 0);
  }

  private FakeHd44780(Bench bench, Glass glass, List<Controller> controllers, int chosen) {
    this.bench = bench;
    this.glass = glass;
    this.controllers = controllers;
    this.chosen = chosen;
  }

  private static List<Controller> fit(Bench bench, Glass glass) {
    Controller upper = new Controller(bench, "LCD", glass.timing());
    return glass.controllers() == 1
        ? List.of(upper)
        : List.of(upper, new Controller(bench, "lower LCD", glass.timing()));
  }

  /** Returns this module with the registers and memories of controller 0 (upper) or 1 (lower). */
  public FakeHd44780 controller(int number) {
    Checks.range("controller", number, 0, controllers.size() - 1);
    return new FakeHd44780(bench, glass, controllers, number);
  }

  /** Returns the columns and rows of the glass. */
  public Size size() {
    return glass.size();
  }

  /**
   * Returns what the glass shows, which is blanks while the display is off. A custom glyph is the
   * character that it depicts in Panelwire's font, or else its slot's number, ⓪ to ⑦.
   */
  public List<String> rows() {
    return bench.locked(
        () -> {
          List<String> rows = new ArrayList<>();
          for (int row = 0; row < size().rows(); row++) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < size().columns(); column++) {
              text.append(character(column, row));
            }
            rows.add(text.toString());
          }
          return List.copyOf(rows);
        });
  }

  /** Returns a picture of the module, with a blinking cursor in its dark phase. */
  public BufferedImage image() {
    return bench.locked(() -> LcdPainter.draw(this));
  }

  /** Returns the character code that a cell shows, counting from 0; 20h if it is not driven. */
  public int code(int column, int row) {
    Checks.range("column", column, 0, size().columns() - 1);
    Checks.range("row", row, 0, size().rows() - 1);
    return bench.locked(
        () -> {
          int cell = cell(column, row);
          return cell == Controller.NOWHERE ? 0x20 : driver(row).ddram[cell];
        });
  }

  /** Returns the dots of a cell, with the cursor: 5 by 8, or 5 by 11 in the 5x10 font. */
  public Bitmap dots(int column, int row) {
    return bench.locked(
        () -> {
          int code = code(column, row);
          Controller c = driver(row);
          int[] dots =
              code < 0x10
                  ? c.glyph(c.slot(code))
                  : Characters.dots(character(column, row), c.cellHeight());
          int cell = cell(column, row);
          if (cell != Controller.NOWHERE && !c.inCgram && cell == c.cell(c.address)) {
            for (int y = 0; y < dots.length; y++) {
              dots[y] |= c.blink || (c.underline && y == dots.length - 1) ? 0x1F : 0;
            }
          }
          return bitmap(dots);
        });
  }

  /** Returns custom glyph 0 to 7, 5 by 8 dots; in the 5x10 font, 0 to 3 and 5 by 11. */
  public Bitmap glyph(int slot) {
    return read(c -> bitmap(c.glyph(Checks.range("slot", slot, 0, c.isTall() ? 3 : 7))));
  }

  /** Returns the code at a DDRAM address: 00h-27h or 40h-67h, or 00h-4Fh in one-line mode. */
  public int ddram(int address) {
    Checks.range("address", address, 0, 0x7F);
    return read(
        c -> {
          if (c.cell(address) == Controller.NOWHERE) {
            throw new IllegalArgumentException(
                "address must be "
                    + (c.twoLines ? "00h-27h or 40h-67h" : "00h-4Fh")
                    + ", but was "
                    + Bench.hex(address));
          }
          return c.ddram[c.cell(address)];
        });
  }

  /** Returns the address counter. */
  public int address() {
    return read(c -> c.address);
  }

  /** Returns whether the address counter points into CGRAM, and not DDRAM. */
  public boolean isAddressInCgram() {
    return read(c -> c.inCgram);
  }

  /** Returns how many cells the text has moved left: 0 to 39, or to 79 in one-line mode. */
  public int shift() {
    return read(Controller::shift);
  }

  /** Returns how the cursor is shown while the display is on. */
  public Cursor cursor() {
    return read(
        c ->
            c.blink
                ? (c.underline ? Cursor.LINE_AND_BLINK : Cursor.BLINK)
                : (c.underline ? Cursor.LINE : Cursor.HIDDEN));
  }

  /** Returns whether the display is on. */
  public boolean isDisplayOn() {
    return read(c -> c.displayOn);
  }

  /** Returns whether the address goes up after each character, and not down. */
  public boolean isIncrementing() {
    return read(c -> c.increments);
  }

  /** Returns whether each character that is written shifts the display. */
  public boolean isShiftingOnWrite() {
    return read(c -> c.shiftsOnWrite);
  }

  /** Returns the width of the bus, 4 or 8. */
  public int busWidth() {
    return read(c -> c.eightBit ? 8 : 4);
  }

  /** Returns how many lines the controller drives, 1 or 2. */
  public int lines() {
    return read(c -> c.twoLines ? 2 : 1);
  }

  /** Returns the height of the font, 7 or 10. */
  public int fontHeight() {
    return read(c -> c.isTall() ? 10 : 7);
  }

  /** Returns the screen as text, a line for each row. */
  @Override
  public String toString() {
    return String.join("\n", rows());
  }

  private char character(int column, int row) {
    int code = code(column, row);
    if (code >= 0x10) {
      return Characters.inRom(glass.rom(), code);
    }
    int slot = driver(row).slot(code);
    return Characters.recognise(driver(row).glyph(slot), slot);
  }

  private Controller driver(int row) {
    return controllers.get(glass.controller(row));
  }

  private int cell(int column, int row) {
    return driver(row).shownAt(glass.line(column, row), glass.position(column, row));
  }

  private <T> T read(Function<Controller, T> reader) {
    return bench.locked(() -> reader.apply(controllers.get(chosen)));
  }

  private static Bitmap bitmap(int[] rows) {
    return Bitmap.of(5, rows.length, (x, y) -> (rows[y] >> (4 - x) & 1) != 0);
  }
}
