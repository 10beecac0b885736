package dev.panelwire.rio.lock;

import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.SharesCallLock;
import dev.panelwire.rio.pins.Pins;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the lock of a set of pins. A bridge, a board and an LCD call each other in both directions,
 * so they all take this one lock, and there is no lock order to get wrong.
 *
 * <p>The locks are kept here because {@link Pins} is exported, and users implement it.
 */
public final class PinsLock {
  /** How long a call waits behind one that makes no progress. */
  private static final Duration STUCK_AFTER = Duration.ofSeconds(60);

  private static final List<Entry> ENTRIES = new ArrayList<>();

  private record Entry(WeakReference<Pins> pins, CallLock lock) {}

  private PinsLock() {}

  /** Returns the same lock every time for the same object, whatever its {@code equals} says. */
  public static CallLock of(Pins pins) {
    if (pins instanceof SharesCallLock shared) {
      return shared.callLock();
    }
    return assign(pins, create(String.valueOf(pins)));
  }

  /** Makes a lock for {@link #assign}. It refers to nothing, so it keeps no pins in memory. */
  public static CallLock create(String name) {
    return new CallLock(name, () -> STUCK_AFTER);
  }

  /** Gives pins this lock unless they have one, and returns the one that they then have. */
  public static synchronized CallLock assign(Pins pins, CallLock lock) {
    ENTRIES.removeIf(entry -> entry.pins().refersTo(null));
    for (Entry entry : ENTRIES) {
      if (entry.pins().refersTo(pins)) {
        return entry.lock();
      }
    }
    ENTRIES.add(new Entry(new WeakReference<>(pins), lock));
    return lock;
  }
}
