package dev.panelwire.serial;

import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import java.time.Duration;

/**
 * How long a link waits for a port that does not move.
 *
 * @param stall how long the port may hold a chunk before a write gives up
 * @param ctsStall the same, when the device may hold the line with CTS
 * @param drain how long closing or reconfiguring waits for bytes that are already overdue
 */
record Limits(Duration stall, Duration ctsStall, Duration drain) {
  static final Limits DEFAULT =
      new Limits(Duration.ofSeconds(3), Duration.ofSeconds(10), Duration.ofSeconds(2));

  /** Returns the stall limit that applies to a line. */
  Duration stall(LineSettings line) {
    return line.flowControl() == FlowControl.CTS ? ctsStall : stall;
  }

  /** Returns more than closing can take: the system holds under four chunks. */
  Duration closing(LineSettings line) {
    return stall(line).plus(drain).multipliedBy(4);
  }
}
