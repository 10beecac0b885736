package dev.panelwire.cy308.internal.wire;

import dev.panelwire.driver.Connection;

/**
 * Notices a {@code D} command that may have been cut short. The CRs that begin a restore complete
 * it, and the chip then loses what arrives during its pause.
 */
final class CutDelay {
  private final Connection connection;
  private long pauseNanos;
  private volatile long leavesAt = Long.MIN_VALUE;
  private volatile boolean cut;

  CutDelay(Connection connection) {
    this.connection = connection;
  }

  /** Runs what sends the command. If that is cut short, the chip may pause for so long. */
  void watch(Runnable send, long longestNanos) {
    pauseNanos = longestNanos;
    cut = true;
    send.run();
    connection.pacer().flush();
    leavesAt = connection.pacer().wireTime();
    cut = false;
    if (connection.isDown()) {
      cut = true;
    }
  }

  /** A write may return before its bytes have left. Any thread may call it. */
  void lost() {
    if (connection.clock().nanoTime() <= leavesAt) {
      cut = true;
    }
  }

  /** Waits out the pause that the bytes just sent may have begun. */
  void await() {
    if (cut && !connection.isDown()) {
      connection.pacer().flush();
      connection.pacer().sleepUntil(connection.pacer().wireTime() + pauseNanos);
      cut = connection.isDown();
    }
  }
}
