package dev.panelwire.cy308.internal.state;

import java.util.BitSet;

/** Brightness, blink and flash, as the user wants them. */
public final class WantedAttributes {
  /** The cells that flash, counted from the left of the display. */
  private final BitSet flashing = new BitSet();

  private double brightness = 1;
  private boolean blinking;
  private long revision = 1;

  /** Returns a number that grows with each change. */
  public long revision() {
    return revision;
  }

  public double brightness() {
    return brightness;
  }

  public void brightness(double fraction) {
    brightness = fraction;
    revision++;
  }

  public boolean blinks() {
    return blinking;
  }

  public void blink(boolean on) {
    blinking = on;
    revision++;
  }

  public boolean flashes(int cell) {
    return cell >= 0 && flashing.get(cell);
  }

  public boolean anyFlashes() {
    return !flashing.isEmpty();
  }

  public void flash(int from, int to, boolean on) {
    flashing.set(from, to, on);
    revision++;
  }
}
