package dev.panelwire.cherry.protocol;

import dev.panelwire.internal.check.Checks;

/** One of the manual's 19 control codes: 17 of one byte, and two that take an argument. */
public sealed interface CherryCommand {
  /** Returns its bytes on the wire. */
  byte[] bytes();

  /** The codes without an argument. */
  enum Control implements CherryCommand {
    /** NUL: scrolls the character set across the panel until the next byte. */
    SELF_TEST(0x00),
    /** Ctrl-A: after the last frame, text writes over the line from the left. */
    AUTO_CR(0x01),
    /** Ctrl-B: the same, but a character at the left end clears the line first. */
    AUTO_CR_LF(0x02),
    /** Ctrl-C: after the last frame, text pushes the line to the left. */
    HORIZONTAL_SCROLL(0x03),
    /** Ctrl-H: moves the cursor one frame left. */
    BACKSPACE(0x08),
    /** Ctrl-I: moves the cursor one frame right. */
    TAB(0x09),
    /** Ctrl-J: clears the line, and leaves the cursor. */
    LINE_FEED(0x0A),
    /** Ctrl-M: moves the cursor to the left end. */
    CARRIAGE_RETURN(0x0D),
    /** Ctrl-N: clears the cursor's frame and all to its right. */
    ERASE_TO_END(0x0E),
    /** Ctrl-O: clears the cursor's frame and all to its left. */
    ERASE_TO_START(0x0F),
    /** Ctrl-P: turns the panel dark, keeps its text, and ends flashing. */
    BLANK(0x10),
    /** Ctrl-Q: hides the cursor. */
    CURSOR_OFF(0x11),
    /** Ctrl-R: lights a blanked panel. */
    RECALL(0x12),
    /** Ctrl-S: shows the cursor, and ends flashing. */
    CURSOR_ON(0x13),
    /** Ctrl-T: flashes the panel at 3 Hz. */
    FLASH(0x14),
    /** Ctrl-X: a cold start. */
    RESET(0x18),
    /** DEL: moves the cursor one frame left, and clears that frame. */
    DELETE(0x7F);

    private final byte code;

    Control(int code) {
      this.code = (byte) code;
    }

    @Override
    public byte[] bytes() {
      return new byte[] {code};
    }
  }

  /**
   * Ctrl-Z: sets the brightness.
   *
   * @param level 1 to 5; each step below 5 is 4 dB less light
   */
  record Brightness(int level) implements CherryCommand {
    /** Checks the range. */
    public Brightness {
      Checks.range("brightness level", level, 1, 5);
    }

    @Override
    public byte[] bytes() {
      return new byte[] {0x1A, (byte) level};
    }
  }

  /**
   * ESC: moves the cursor.
   *
   * @param column the frame, from 0 at the left; the manual's address is one more
   */
  record Cursor(int column) implements CherryCommand {
    /** Checks the range of the widest model. */
    public Cursor {
      Checks.range("column", column, 0, 23);
    }

    @Override
    public byte[] bytes() {
      return new byte[] {0x1B, (byte) (0x60 | (column + 1))};
    }
  }
}
