package dev.panelwire.serial;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Makes and ends the threads that sit in a port's blocking calls. */
public final class PortThread {
  private PortThread() {}

  /** Returns a daemon thread, not yet started. */
  public static Thread create(String name, Runnable body) {
    Thread thread = new Thread(body, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits up to a second for another thread to end, even if this one has been interrupted. */
  public static void join(@Nullable Thread thread) {
    if (thread != null && !thread.equals(Thread.currentThread())) {
      join(thread, Duration.ofSeconds(1));
    }
  }

  /** Waits for a thread, even if this one has been interrupted; returns whether it has ended. */
  static boolean join(Thread thread, Duration limit) {
    boolean interrupted = Thread.interrupted();
    try {
      thread.join(limit.toMillis());
    } catch (InterruptedException e) {
      interrupted = true;
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return !thread.isAlive();
  }
}
