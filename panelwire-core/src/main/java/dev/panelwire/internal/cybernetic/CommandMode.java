package dev.panelwire.internal.cybernetic;

import dev.panelwire.driver.Connection;

/**
 * Tracks and switches the mode of a CY308 or CY327. In command mode a byte is part of a command; in
 * display mode it is text. Ctrl-C and Ctrl-D choose between them, in either format.
 */
public final class CommandMode {
  /** Enters command mode. It is also harmless as an argument of an unfinished command. */
  public static final int CTRL_C = 3;

  /** Enters display mode. */
  public static final int CTRL_D = 4;

  private static final int CR = '\r';
  private static final int UNKNOWN = -1;

  private final Connection connection;
  private final long byteNanos;

  /** The code that selects the mode that the chip is known to be in. */
  private int known = UNKNOWN;

  /** {@code byteNanos} is how long a switch, or a CR between commands, keeps the chip busy. */
  public CommandMode(Connection connection, long byteNanos) {
    this.connection = connection;
    this.byteNanos = byteNanos;
  }

  /** Returns whether the chip is known to be in command mode. */
  public boolean takesCommands() {
    return known == CTRL_C;
  }

  /** Sends Ctrl-C unless the chip is known to be in command mode. */
  public void enterCommandMode() {
    enter(CTRL_C);
  }

  /** Sends Ctrl-D unless the chip is known to be in display mode. */
  public void enterDisplayMode() {
    enter(CTRL_D);
  }

  private void enter(int code) {
    if (known != code) {
      connection.pacer().put(code, byteNanos);
      known = code;
    }
  }

  /**
   * Notes a control code that the caller has sent itself. On a ring a CR ends a message, and before
   * the next one a scan of the ring may switch the chip.
   */
  public void noteSent(int code) {
    if (code == CTRL_C || code == CTRL_D) {
      known = code;
    } else if (code == CR && connection.isOnRing()) {
      forget();
    }
  }

  /** Notes that the chip may be in either mode. */
  public void forget() {
    known = UNKNOWN;
  }

  /** Ends a message to a CY233 with a CR between commands, where the chip ignores it. */
  public void endMessage() {
    enterCommandMode();
    connection.pacer().put(CR, byteNanos);
  }

  /** Sends the two CRs that set an adaptive chip's baud rate. On a ring the CY233 has the rate. */
  public void sendBaudRateCrs(long nanosEach) {
    if (!connection.isOnRing()) {
      repeat(CR, 2, nanosEach);
    }
  }

  /** Sends a byte several times to a chip in any state. The mode is unknown afterwards. */
  public void repeat(int code, int times, long nanosEach) {
    for (int i = 0; i < times; i++) {
      connection.pacer().put(code, nanosEach);
    }
    forget();
  }
}
