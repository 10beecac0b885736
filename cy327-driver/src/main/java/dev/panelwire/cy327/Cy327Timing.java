package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.state.Timing;
import dev.panelwire.cy327.internal.wire.InputLimits;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.OptionalInt;

/**
 * What the driver assumes about the chip's speed unless CTS holds. The manual states only that text
 * can flow without pause at 2400 baud; the other defaults are cautious guesses.
 */
public final class Cy327Timing {
  /**
   * 4.16 ms a character, 0.2 ms an LCD byte, 200 ms to restart, and a buffer that is measured while
   * opening. Where it cannot be, it is taken to hold 3 bytes.
   */
  public static final Cy327Timing DEFAULT =
      new Cy327Timing(4_160_000, 200_000, false, 200_000_000, OptionalInt.empty());

  private final long characterNanos;
  private final long lcdByteNanos;
  private final boolean lcdByteStated;
  private final long restartNanos;
  private final OptionalInt bufferSize;

  private Cy327Timing(
      long characterNanos,
      long lcdByteNanos,
      boolean lcdByteStated,
      long restartNanos,
      OptionalInt bufferSize) {
    this.characterNanos = characterNanos;
    this.lcdByteNanos = lcdByteNanos;
    this.lcdByteStated = lcdByteStated;
    this.restartNanos = restartNanos;
    this.bufferSize = bufferSize;
  }

  /** Sets the time for a character or a simple command. It doubles while the 4x4 scan runs. */
  public Cy327Timing withCharacterTime(Duration time) {
    return new Cy327Timing(
        nanos("character time", time), lcdByteNanos, lcdByteStated, restartNanos, bufferSize);
  }

  /**
   * Sets the time to erase, fill or move one byte of the LCD's memory; a cell has eight. Unless it
   * is set, a chip that is found to be slow while opening is allowed more than the default.
   */
  public Cy327Timing withLcdByteTime(Duration time) {
    return new Cy327Timing(
        characterNanos, nanos("LCD byte time", time), true, restartNanos, bufferSize);
  }

  /** Sets how long the chip is deaf after a reset, besides erasing the panel. */
  public Cy327Timing withRestartTime(Duration time) {
    return new Cy327Timing(
        characterNanos, lcdByteNanos, lcdByteStated, nanos("restart time", time), bufferSize);
  }

  /** Sets how many bytes can wait while the chip is busy, 3 to 256, in place of measuring it. */
  public Cy327Timing withBufferSize(int bytes) {
    Checks.range("buffer size", bytes, InputLimits.SMALLEST_BUFFER, 256);
    return new Cy327Timing(
        characterNanos, lcdByteNanos, lcdByteStated, restartNanos, OptionalInt.of(bytes));
  }

  private static long nanos(String name, Duration time) {
    if (time.isNegative() || time.compareTo(Duration.ofMinutes(1)) > 0) {
      throw new IllegalArgumentException(name + " must be zero to one minute, but was " + time);
    }
    return time.toNanos();
  }

  Timing values() {
    return new Timing(characterNanos, lcdByteNanos, lcdByteStated, restartNanos, bufferSize);
  }
}
