package dev.panelwire.rio.protocol.lcd;

import dev.panelwire.internal.check.Checks;
import java.util.Objects;

/** One of the operations of the manual's Table 8.2 that write to the controller. */
@SuppressWarnings("EnumOrdinal") // These enums are declared in the order of their bits.
public sealed interface LcdInstruction {
  /** Returns the byte on DB7 to DB0. RS is high for {@link WriteData}, and low for the rest. */
  int code();

  /** Blanks display memory, undoes any shift, goes to address 00h and selects increment. */
  record ClearDisplay() implements LcdInstruction {
    @Override
    public int code() {
      return 0x01;
    }
  }

  /** Undoes any shift, and goes to address 00h. */
  record CursorHome() implements LcdInstruction {
    @Override
    public int code() {
      return 0x02;
    }
  }

  /**
   * Says what follows each character.
   *
   * @param mode the way that the address moves, and whether the display shifts
   */
  record SetEntryMode(EntryMode mode) implements LcdInstruction {
    /** Checks the argument. */
    public SetEntryMode {
      Objects.requireNonNull(mode, "mode");
    }

    @Override
    public int code() {
      return 0x04 | mode.ordinal();
    }
  }

  /**
   * Shows the display.
   *
   * @param cursor how the cursor looks
   */
  record DisplayOn(CursorStyle cursor) implements LcdInstruction {
    /** Checks the argument. */
    public DisplayOn {
      Objects.requireNonNull(cursor, "cursor");
    }

    @Override
    public int code() {
      return 0x0C | cursor.ordinal();
    }
  }

  /**
   * Hides the display, and keeps its memory.
   *
   * @param cursor the cursor bits, which show nothing meanwhile
   */
  record DisplayOff(CursorStyle cursor) implements LcdInstruction {
    /** Checks the argument. */
    public DisplayOff {
      Objects.requireNonNull(cursor, "cursor");
    }

    @Override
    public int code() {
      return 0x08 | cursor.ordinal();
    }
  }

  /**
   * Moves the cursor by one address.
   *
   * @param direction which way
   */
  record ShiftCursor(Direction direction) implements LcdInstruction {
    /** Checks the argument. */
    public ShiftCursor {
      Objects.requireNonNull(direction, "direction");
    }

    @Override
    public int code() {
      return direction == Direction.LEFT ? 0x10 : 0x14;
    }
  }

  /**
   * Moves all text, and the cursor with it, by one cell.
   *
   * @param direction which way the text goes
   */
  record ShiftDisplay(Direction direction) implements LcdInstruction {
    /** Checks the argument. */
    public ShiftDisplay {
      Objects.requireNonNull(direction, "direction");
    }

    @Override
    public int code() {
      return direction == Direction.LEFT ? 0x18 : 0x1C;
    }
  }

  /**
   * Says how the controller is wired.
   *
   * @param busBits 4 or 8
   * @param lines 1 or 2 lines of memory; four rows are two lines
   * @param fontHeight 7, or with one line also 10
   */
  record FunctionSet(int busBits, int lines, int fontHeight) implements LcdInstruction {
    /** Checks the ranges. */
    public FunctionSet {
      if (busBits != 4 && busBits != 8) {
        throw new IllegalArgumentException("the bus must have 4 or 8 bits, but had " + busBits);
      }
      Checks.range("lines", lines, 1, 2);
      if (fontHeight != 7 && (fontHeight != 10 || lines != 1)) {
        throw new IllegalArgumentException(
            "font height must be 7, or 10 with one line, but was %d with %d"
                .formatted(fontHeight, lines));
      }
    }

    @Override
    public int code() {
      return 0x20 | (busBits == 8 ? 0x10 : 0) | (lines == 2 ? 8 : 0) | (fontHeight == 10 ? 4 : 0);
    }
  }

  /**
   * Sends the data that follows to glyph memory.
   *
   * @param address 0 to 63: eight times the glyph, plus the row
   */
  record SetCgramAddress(int address) implements LcdInstruction {
    /** Checks the range. */
    public SetCgramAddress {
      Checks.range("a CGRAM address", address, 0, 0x3F);
    }

    @Override
    public int code() {
      return 0x40 | address;
    }
  }

  /**
   * Places the cursor, and sends the data that follows to display memory.
   *
   * @param address 00h to 27h or 40h to 67h; with one line, 00h to 4Fh
   */
  record SetDdramAddress(int address) implements LcdInstruction {
    /** Checks the range. */
    public SetDdramAddress {
      Checks.range("a DDRAM address", address, 0, 0x67);
    }

    @Override
    public int code() {
      return 0x80 | address;
    }
  }

  /**
   * Writes to the memory that was addressed last.
   *
   * @param code a character's code or a glyph's row, 0 to 255
   */
  record WriteData(int code) implements LcdInstruction {
    /** Checks the range. */
    public WriteData {
      Checks.unsignedByte("data", code);
    }
  }
}
