package dev.panelwire.rio.lcd;

/** How long the driver lets each instruction take when it does not read the busy flag. */
public enum LcdTiming {
  /** 60 µs, and 2.2 ms for clear and home: an HD44780 whose oscillator is as slow as 190 kHz. */
  STANDARD,
  /** 130 µs, and 5 ms for clear and home: slow clones. */
  SLOW
}
