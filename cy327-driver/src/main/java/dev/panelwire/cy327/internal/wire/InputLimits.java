package dev.panelwire.cy327.internal.wire;

import dev.panelwire.cy327.internal.state.Timing;

/**
 * How fast the chip can be sent bytes: what the user has stated or the buffer check has seen, and
 * otherwise the least that any chip may offer.
 *
 * @param bufferSize how many bytes can wait while the chip is busy
 * @param ctsHolds whether CTS has been seen to hold the host off
 * @param lcdByteNanos the time to allow for each byte of LCD memory in a slow command
 */
public record InputLimits(int bufferSize, boolean ctsHolds, long lcdByteNanos) {
  /** The manual gives no size. The same maker's CY545 has a buffer of three bytes. */
  public static final int SMALLEST_BUFFER = 3;

  /** Returns the limits of a chip that has not been measured. */
  public static InputLimits assumed(Timing timing) {
    return new InputLimits(
        timing.bufferSize().orElse(SMALLEST_BUFFER), false, timing.lcdByteNanos());
  }
}
