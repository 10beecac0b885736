package dev.panelwire.cy327;

/**
 * Other ways to read the CY327 manual where it is ambiguous. Each is off by default. A fake can be
 * set to any of them; the driver asks a chip that answers about the first two, and sends bytes that
 * mean the same under all of the rest.
 */
public enum Cy327Reading {
  /** The right column given to {@code W}, and held in register 11, is one past the last column. */
  WINDOW_RIGHT_EXCLUSIVE,
  /** Register 17 holds the saved column and 18 the saved row, not the other way round. */
  SAVED_COLUMN_FIRST,
  /** Filling a row moves the cursor on at once, so a CR after it leaves a blank row. */
  FULL_ROW_WRAPS_AT_ONCE,
  /** Erasing a window or the screen leaves the cursor where it was, and does not home it. */
  ERASE_KEEPS_CURSOR,
  /** An ASCII key locks the keyboard until {@code K 0}, as a matrix key does. */
  ASCII_KEYS_LOCK,
  /** The serial echo and the copy switches pass on a CR as well as displayable characters. */
  CR_IS_ECHOED
}
