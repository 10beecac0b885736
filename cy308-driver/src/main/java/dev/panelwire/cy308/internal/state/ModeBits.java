package dev.panelwire.cy308.internal.state;

/** The bits of the display mode ({@code M}) and the operating mode ({@code O}). */
public final class ModeBits {
  public static final int ENCODED_ADDRESSING = 0x01;
  public static final int SAVE_DISPLAY = 0x02;
  public static final int KEEP_COUNT = 0x04;
  public static final int SCROLL_BUFFER = 0x08;
  public static final int CLEAR_DISPLAY = 0x10;
  public static final int TWELVE_HOUR = 0x20;
  public static final int ALARM_TOGGLE = 0x40;

  public static final int PARALLEL_OUTPUT = 0x01;
  public static final int HEX_OUTPUT = 0x02;
  public static final int ASCII_FORMAT = 0x80;

  private ModeBits() {}

  /** Returns a register with one bit set or cleared. */
  public static int with(int register, int bit, boolean on) {
    return on ? register | bit : register & ~bit;
  }

  /** Returns a display mode in which a CR only moves, and a character writes only its own cell. */
  public static int forText(int mode) {
    return (mode | SAVE_DISPLAY) & ~(KEEP_COUNT | CLEAR_DISPLAY);
  }
}
