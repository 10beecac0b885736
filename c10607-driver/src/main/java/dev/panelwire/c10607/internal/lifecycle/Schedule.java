package dev.panelwire.c10607.internal.lifecycle;

/**
 * When frames are sent, in nanoseconds.
 *
 * @param gap the least time from the start of a frame to the start of the next
 * @param keepAlive the time after which a frame is repeated, or {@link #NEVER}
 * @param staleAfter the age from which a value is no longer repeated, or {@link #NEVER}
 * @param everyFrame whether a fast producer waits, instead of replacing the value before
 */
public record Schedule(long gap, long keepAlive, long staleAfter, boolean everyFrame) {
  /** A time that never comes. */
  public static final long NEVER = Long.MAX_VALUE;
}
