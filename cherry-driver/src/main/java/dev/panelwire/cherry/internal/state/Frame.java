package dev.panelwire.cherry.internal.state;

import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.driver.Planner;
import java.util.Arrays;

/** One position of the panel: a character, and the period or comma beside it, if any. */
public record Frame(char character, char mark) {
  private static final char NO_MARK = ' ';

  /** Shows nothing. */
  public static final Frame BLANK = of(' ');

  static Frame of(char character) {
    return new Frame(character, NO_MARK);
  }

  /** Equal to no frame that text can produce. */
  public static final Frame UNKNOWN = of('\uFFFD');

  /** Undoes {@link #code}. */
  public static Frame ofCode(int code) {
    return new Frame((char) (code & 0xFF), code > 0xFF ? (char) (code >> 8) : NO_MARK);
  }

  /** Returns it as one number, for the planner. */
  public int code() {
    return isKnown() ? character | (hasMark() ? mark << 8 : 0) : Planner.UNKNOWN;
  }

  /** Returns whether it is any frame but {@link #UNKNOWN}. */
  public boolean isKnown() {
    return !equals(UNKNOWN);
  }

  static boolean isMark(int code) {
    return code == '.' || code == ',';
  }

  /** Returns whether it has a period or comma. */
  public boolean hasMark() {
    return mark != NO_MARK;
  }

  /** Returns the same character with a period or comma. */
  public Frame withMark(char mark) {
    return new Frame(character, mark);
  }

  /** Puts it in a line as printing at the cursor does, and returns the cursor's next column. */
  int enter(Frame[] line, int cursor, EndOfLine mode) {
    int column = cursor % line.length;
    if (cursor == line.length && mode == EndOfLine.SCROLL) {
      column = line.length - 1;
      System.arraycopy(line, 1, line, 0, column);
    } else if (column == 0 && mode == EndOfLine.CLEAR) {
      Arrays.fill(line, BLANK);
    }
    line[column] = this;
    return column + 1;
  }

  @Override
  public String toString() {
    return hasMark() ? "" + character + mark : String.valueOf(character);
  }
}
