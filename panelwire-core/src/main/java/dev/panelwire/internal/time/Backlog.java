package dev.panelwire.internal.time;

import dev.panelwire.Clock;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Caps the tasks that a device's messages leave waiting for a slow listener. */
public final class Backlog {
  private static final Logger LOG = LoggerFactory.getLogger(Backlog.class);
  private static final int WARNING_INTERVAL = 1000;

  private final Clock.Worker worker;
  private final int limit;
  private final String what;
  private final AtomicInteger waiting = new AtomicInteger();
  private final AtomicLong dropped = new AtomicLong();

  /** Creates one; {@code what} names the port and the messages, for the log. */
  public Backlog(Clock.Worker worker, int limit, String what) {
    this.worker = worker;
    this.limit = limit;
    this.what = what;
  }

  /** Takes a place for {@link #execute}. If there is none, the message counts as dropped. */
  public boolean reserve() {
    if (waiting.getAndUpdate(count -> Math.min(count + 1, limit)) < limit) {
      return true;
    }
    if (dropped.getAndIncrement() % WARNING_INTERVAL == 0) {
      LOG.warn("{} are being dropped, because {} wait for the listener", what, limit);
    }
    return false;
  }

  /** Queues a task in a reserved place. */
  public void execute(Runnable task) {
    worker.execute(
        () -> {
          waiting.decrementAndGet();
          task.run();
        });
  }
}
