package dev.panelwire;

import dev.panelwire.internal.time.SystemClock;
import java.time.Duration;
import java.util.concurrent.Future;

/**
 * The time that a link runs on: {@link #system()} for hardware, a {@link
 * dev.panelwire.fake.VirtualClock} for fakes. Code that waits on its link's clock runs instantly
 * and repeatably against a fake.
 *
 * <p>A wait that is interrupted throws a {@link LinkException} and keeps the interrupt status.
 */
public interface Clock {
  /** Returns real time. */
  static Clock system() {
    return SystemClock.INSTANCE;
  }

  /** Returns nanoseconds since an arbitrary start; never negative and never decreasing. */
  long nanoTime();

  /**
   * Waits for the given time, or not at all if it is negative. The system clock ends on time by
   * spinning for a moment: up to 0.1 ms, or 3 ms where the host's timer is coarse, as on Windows.
   */
  void sleep(Duration time);

  /** Waits until the future is done or the time is up, and returns whether it is done. */
  boolean await(Future<?> future, Duration timeout);

  /** Returns a new queue of background tasks; the name appears in logs. Close it after use. */
  Worker newWorker(String name);

  /**
   * Runs tasks one at a time, in order of their due times. Workers share threads, and a slow one
   * does not delay the others unless 16 are running at once. A task that throws is logged and harms
   * nothing else.
   */
  interface Worker extends AutoCloseable {
    /** Runs the task after the delay. Does nothing once the worker is closed. */
    Task schedule(Duration delay, Runnable task);

    /** Runs the task as soon as possible. */
    default void execute(Runnable task) {
      schedule(Duration.ZERO, task);
    }

    /** Drops waiting tasks. A running one gets two seconds to end, and is then interrupted. */
    @Override
    void close();
  }

  /** A task that is waiting for its time. */
  interface Task {
    /** Drops the task unless it has started. */
    void cancel();
  }
}
