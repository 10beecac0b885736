package dev.panelwire.rio.lcd.internal.planning;

/** The means that an update may use to change the cells. */
public enum Approach {
  /** It only writes cells. */
  IN_PLACE,
  /** It may also clear or shift the display, if that is cheaper and no cell flickers. */
  STEADY,
  /** It may also clear or shift the display, if that is cheaper. */
  CHEAPEST,
  /** It clears the display first, unless that is blank and unshifted. */
  CLEAR_FIRST
}
