package dev.panelwire.internal.lock;

/**
 * A link whose driver takes another's lock in place of one of its own. Drivers that call each other
 * in both directions, as those on one set of pins do, then have no lock order to get wrong.
 */
public interface SharesCallLock {
  /** Returns that lock. */
  CallLock callLock();
}
