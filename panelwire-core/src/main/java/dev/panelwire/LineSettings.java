package dev.panelwire;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.Objects;

/**
 * How a serial line is set. Start from {@link #of(int)}.
 *
 * @param baud bits per second, 50 to 4,000,000
 * @param format the shape of a character
 * @param flowControl how the device holds off the host
 */
public record LineSettings(int baud, WordFormat format, FlowControl flowControl) {
  /** Checks the ranges. */
  public LineSettings {
    Checks.range("baud rate", baud, 50, 4_000_000);
    Objects.requireNonNull(format, "format");
    Objects.requireNonNull(flowControl, "flowControl");
  }

  /** Returns 8N1 without flow control at the given rate. */
  public static LineSettings of(int baud) {
    return new LineSettings(baud, WordFormat.EIGHT_N_ONE, FlowControl.NONE);
  }

  /** Returns these settings at another rate. */
  public LineSettings withBaud(int baud) {
    return new LineSettings(baud, format, flowControl);
  }

  /** Returns these settings with another word format. */
  public LineSettings withFormat(WordFormat format) {
    return new LineSettings(baud, format, flowControl);
  }

  /** Returns these settings with another flow control. */
  public LineSettings withFlowControl(FlowControl flowControl) {
    return new LineSettings(baud, format, flowControl);
  }

  /** Returns the time that one byte takes on the wire. */
  public Duration byteTime() {
    return Duration.ofNanos(Math.round(format.bits() * 1e9 / baud));
  }

  @Override
  public String toString() {
    return baud + " " + format + (flowControl == FlowControl.CTS ? " CTS" : "");
  }
}
