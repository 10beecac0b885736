package dev.panelwire.cy308;

/**
 * Other ways to read the CY308 manual where it is ambiguous. Each is off by default, and a fake can
 * be set to any of them. A driver that is given none asks the chip, or sends what suits both.
 */
public enum Cy308Reading {
  /** A reply in the binary format has the high byte of its value first, not the low byte. */
  BINARY_REPLY_HIGH_FIRST,
  /** After the last module or buffer cell the position stays there, and does not wrap round. */
  POSITION_STOPS_AT_END,
  /** Clearing in buffer mode blanks only the cells in the window, not the whole buffer. */
  CLEAR_KEEPS_HIDDEN_BUFFER,
  /** Display mode bit 4 stays set after it has acted, so every character clears the display. */
  CLEAR_BIT_STAYS_SET,
  /** Ctrl-K does nothing while display mode bit 1 is set. */
  SAVE_DISPLAY_BLOCKS_CLEAR
}
