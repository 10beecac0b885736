package dev.panelwire.cy327.fake;

/**
 * How long the chip is busy, and the serial input buffer that fills meanwhile. A byte leaves the
 * buffer when the chip starts on it. The manual gives no times, so all of them are assumed.
 */
final class Timing {
  static final long CHARACTER = 2_000_000;
  static final long CHARACTER_DURING_MATRIX_SCAN = 5_000_000;
  static final long COMMAND = 1_000_000;
  static final long POINT = 500_000;
  static final long TRANSFERRED_BYTE = 200_000;

  private static final long SLOW_STEP = 100_000;
  private static final int RESET_STEPS = 1000;
  private static final int CTS_FREE_SLOTS = 2;

  private final double slowdown;

  /** A ring: when each waiting byte will leave the buffer, oldest first. */
  private final long[] leavesAt;

  private int oldest;
  private int waiting;
  private long busyUntil;
  private long deafUntil;

  Timing(Setup setup) {
    slowdown = setup.slowdown();
    leavesAt = new long[setup.bufferSize()];
  }

  /** Takes a serial byte into the buffer, and returns false if there is no room. */
  boolean admit(long now) {
    while (waiting > 0 && leavesAt[oldest] <= now) {
      oldest = (oldest + 1) % leavesAt.length;
      waiting--;
    }
    if (waiting == leavesAt.length) {
      return false;
    }
    if (busyUntil > now) {
      leavesAt[(oldest + waiting++) % leavesAt.length] = busyUntil;
    }
    return true;
  }

  /** Starts a piece of work now, or when the work before it is done. */
  void begin(long now) {
    busyUntil = Math.max(busyUntil, now);
  }

  void spend(long nanos) {
    busyUntil += nanos;
  }

  /** Spends the time of a slow operation; a step is one LCD byte or one pixel of an outline. */
  void spendSlowly(int steps) {
    busyUntil += Math.round(steps * SLOW_STEP * slowdown);
  }

  /** Spends the time of a software reset, which loses whatever arrives before it is over. */
  void spendOnReset(int lcdBytes) {
    spendSlowly(RESET_STEPS + lcdBytes);
    deafUntil = busyUntil;
  }

  void powerOn() {
    waiting = 0;
    busyUntil = 0;
    deafUntil = 0;
  }

  long busyUntil() {
    return busyUntil;
  }

  long deafUntil() {
    return deafUntil;
  }

  long clearToSendAt() {
    int excess = waiting - (leavesAt.length - CTS_FREE_SLOTS);
    return excess <= 0 ? 0 : leavesAt[(oldest + excess - 1) % leavesAt.length];
  }
}
