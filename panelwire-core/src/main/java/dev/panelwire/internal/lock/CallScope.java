package dev.panelwire.internal.lock;

/**
 * Knows whether this thread is inside a driver call. Virtual time runs listeners on whichever
 * thread is waiting, and must not do so in the middle of a call that is atomic on the wire.
 */
public final class CallScope {
  private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

  private CallScope() {}

  /** Starts a call; pair it with {@link #exit}. */
  public static void enter() {
    DEPTH.get()[0]++;
  }

  /** Ends a call. */
  public static void exit() {
    DEPTH.get()[0]--;
  }

  /** Returns whether this thread is inside one. */
  public static boolean inside() {
    return DEPTH.get()[0] > 0;
  }
}
