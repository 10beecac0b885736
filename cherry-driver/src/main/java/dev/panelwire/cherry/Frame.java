package dev.panelwire.cherry;

import dev.panelwire.driver.Planner;

/** One position of the panel: a character, and the period or comma beside it, if any. */
record Frame(char character, char mark) {
  private static final char NO_MARK = ' ';

  static final Frame BLANK = of(' ');

  static Frame of(char character) {
    return new Frame(character, NO_MARK);
  }

  /** Equal to no frame that text can produce. */
  static final Frame UNKNOWN = of('\uFFFD');

  static Frame ofCode(int code) {
    return new Frame((char) (code & 0xFF), code > 0xFF ? (char) (code >> 8) : NO_MARK);
  }

  /** Returns it as one number, for the planner. */
  int code() {
    return isKnown() ? character | (hasMark() ? mark << 8 : 0) : Planner.UNKNOWN;
  }

  boolean isKnown() {
    return !equals(UNKNOWN);
  }

  static boolean isMark(int code) {
    return code == '.' || code == ',';
  }

  boolean hasMark() {
    return mark != NO_MARK;
  }

  Frame withMark(char mark) {
    return new Frame(character, mark);
  }

  @Override
  public String toString() {
    return hasMark() ? "" + character + mark : String.valueOf(character);
  }
}
