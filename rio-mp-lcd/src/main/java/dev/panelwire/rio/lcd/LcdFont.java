package dev.panelwire.rio.lcd;

/** The size of the module's characters. */
public enum LcdFont {
  /** Eight glyph slots, each of 5x8 dots with the cursor's row. */
  DOTS_5X7,
  /** Four glyph slots, each of 5x11 dots with the cursor's row. Only on one-line modules. */
  DOTS_5X10
}
