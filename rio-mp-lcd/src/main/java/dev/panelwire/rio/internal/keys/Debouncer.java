package dev.panelwire.rio.internal.keys;

import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.function.IntConsumer;

/** Believes a contact's change once every sample for a while, and at least two, has shown it. */
final class Debouncer {
  private final long nanos;
  private final long[] since = new long[Integer.SIZE];
  private int sampled;
  private int closed;
  private boolean started;

  Debouncer(Duration time) {
    this.nanos = Checks.nanos(time);
  }

  /** Takes these contacts to be closed, without any change. */
  void reset(int contacts) {
    sampled = contacts;
    closed = contacts;
    started = true;
  }

  /** Has the next sample taken as the state at the start, which is no change. */
  void forget() {
    started = false;
  }

  /** Returns whether {@link #closed} rests on any sample. */
  boolean hasStarted() {
    return started;
  }

  int closed() {
    return closed;
  }

  /** Takes a sample, and names each contact that is now believed to have changed. */
  void sample(int contacts, long now, IntConsumer onClose, IntConsumer onOpen) {
    if (!started) {
      reset(contacts);
    }
    int moved = contacts ^ sampled;
    sampled = contacts;
    for (int rest = contacts ^ closed; rest != 0; rest &= rest - 1) {
      int i = Integer.numberOfTrailingZeros(rest);
      if ((moved >> i & 1) != 0) {
        since[i] = now;
      } else if (now - since[i] >= nanos) {
        closed ^= 1 << i;
        ((contacts >> i & 1) != 0 ? onClose : onOpen).accept(i);
      }
    }
  }
}
