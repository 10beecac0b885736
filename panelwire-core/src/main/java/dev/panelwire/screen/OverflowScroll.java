package dev.panelwire.screen;

/** How far text that overflows has moved: it rests, moves to its end, rests, and starts again. */
final class OverflowScroll {
  private final long step;
  private final long pause;
  private boolean started;
  private int offset;
  private long due;

  /** Both times are in nanoseconds. */
  OverflowScroll(long step, long pause) {
    this.step = step;
    this.pause = Math.max(step, pause);
  }

  /** Returns the first cell to show now, of text that has so many cells more than its area. */
  int offset(int overflow, long now) {
    if (overflow <= 0) {
      started = false;
      return 0;
    }
    if (!started || offset > overflow) {
      offset = started ? overflow : 0;
      started = true;
      due = now + pause;
    } else if (now - due >= 0) {
      offset = offset == overflow ? 0 : offset + 1;
      long stay = offset == 0 || offset == overflow ? pause : step;
      // Counted from when it was due, so that frames which come a little late keep the pace.
      due = now + stay - Math.min(now - due, step / 2);
    }
    return offset;
  }
}
