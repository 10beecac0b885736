package dev.panelwire.internal.log;

import dev.panelwire.Clock;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Whether a secret is being typed, so that no traffic may be logged.
 *
 * <p>There is one for each clock, so all real devices share one, and fakes that have nothing to do
 * with each other do not. One for each driver would not do: a key also passes through a ring or a
 * Firmata board, perhaps behind a user's own link, and may be echoed on another display.
 */
public final class Concealment {
  private static final Map<Clock, Concealment> BY_CLOCK = new WeakHashMap<>();

  private final AtomicInteger holders = new AtomicInteger();

  private Concealment() {}

  /** Returns the one that all devices on a clock share. */
  public static synchronized Concealment of(Clock clock) {
    return BY_CLOCK.computeIfAbsent(clock, unused -> new Concealment());
  }

  /** Turns it on, until each such call has had its {@link #end}. */
  public void begin() {
    holders.incrementAndGet();
  }

  public void end() {
    holders.decrementAndGet();
  }

  public boolean isOn() {
    return holders.get() > 0;
  }

  /** Returns a value as it may be logged. */
  public Object loggable(Object value) {
    return isOn() ? "(concealed)" : value;
  }

  /** Returns a failure as it may be logged: its message and causes could quote what was typed. */
  public Throwable loggableFailure(Throwable failure) {
    if (!isOn()) {
      return failure;
    }
    Throwable bare = new Throwable(failure.getClass().getName() + " (message concealed)");
    bare.setStackTrace(failure.getStackTrace());
    return bare;
  }
}
