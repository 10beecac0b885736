package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.Size;

/**
 * Which byte of display memory each cell shows, and how glyph memory is divided.
 *
 * <p>A controller's 80 bytes are numbered by <i>index</i>, in the order that its address counter
 * runs: with two lines, addresses 00h to 27h are 0 to 39, and 40h to 67h are 40 to 79. A
 * <i>place</i> is an index plus 80 for the second controller.
 *
 * @param size the glass
 * @param lines 1 or 2, as the function set has it
 * @param fontHeight 7 or 10, without the cursor's row
 */
public record Layout(Size size, int lines, int fontHeight) {
  /** The bytes of one controller's display memory. */
  public static final int MEMORY = 80;

  /** The bytes of one controller's glyph memory. */
  public static final int GLYPH_MEMORY = 64;

  /** The dots across a cell. */
  public static final int GLYPH_WIDTH = 5;

  /** Codes below this show glyph memory; each slot has two or four of them. */
  static final int GLYPH_CODES = 16;

  private static final int SECOND_LINE = 0x40;

  /** Returns 1, or 2 for more than 80 cells. */
  public int controllers() {
    return size.columns() * size.rows() > MEMORY ? 2 : 1;
  }

  /** Returns the bytes in a line of memory. */
  public int lineLength() {
    return MEMORY / lines;
  }

  /** Returns the place in a cell, when the text has been shifted left so many times. */
  public int place(int row, int column, int shift) {
    int line = row % 2;
    int offset = column;
    if (size.rows() < lines) {
      line = column / (size.columns() / 2);
      offset = column % (size.columns() / 2);
    } else if (controllers() == 2) {
      line = row;
    } else if (row >= 2) {
      offset += size.columns();
    }
    return line * lineLength() + (offset + shift) % lineLength();
  }

  /** Returns the index that comes to show where another did, after so many shifts to the left. */
  public int shifted(int index, int shifts) {
    return index - index % lineLength() + Math.floorMod(index + shifts, lineLength());
  }

  /** Returns how many glyphs fit: 8, or 4 in the tall font. */
  public int glyphSlots() {
    return fontHeight == 7 ? 8 : 4;
  }

  /** Returns the bytes of glyph memory that each slot has. */
  public int slotBytes() {
    return GLYPH_MEMORY / glyphSlots();
  }

  /** Returns the slot that a code shows, or -1. */
  public int slotOf(int code) {
    return code >= 0 && code < GLYPH_CODES ? code % 8 * glyphSlots() / 8 : -1;
  }

  /** Returns the lowest code that shows a slot. */
  int codeOf(int slot) {
    return slot * 8 / glyphSlots();
  }

  /** Returns the DDRAM address of an index. */
  public int address(int index) {
    return index / lineLength() * SECOND_LINE + index % lineLength();
  }

  /** Returns an address's index, or throws if there is no memory there. */
  public int index(int address) {
    int index = lines == 1 ? address : address / SECOND_LINE * lineLength() + address % SECOND_LINE;
    if (index >= MEMORY || address(index) != address) {
      throw new IllegalArgumentException(
          "a DDRAM address must be %s, but was %02Xh"
              .formatted(lines == 1 ? "00h to 4Fh" : "00h to 27h or 40h to 67h", address));
    }
    return index;
  }
}
