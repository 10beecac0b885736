package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.internal.lock.CallScope;
import dev.panelwire.internal.time.TaskQueue;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** Lets one thread close a connection, and has the others wait until it has. */
final class Closing {
  private final List<Runnable> tasks = new ArrayList<>();
  private final CountDownLatch done = new CountDownLatch(1);
  private volatile @Nullable Thread closer;

  boolean hasBegun() {
    return closer != null;
  }

  /** Adds a task for {@link #runTasks}; {@code owner} is for the error. */
  synchronized Clock.Task add(Runnable task, String owner) {
    if (hasBegun()) {
      throw new IllegalStateException(owner + " is closed");
    }
    tasks.add(task);
    return () -> remove(task);
  }

  private synchronized void remove(Runnable task) {
    tasks.remove(task);
  }

  /** Runs the added tasks. One that fails is logged, and does not keep the link open. */
  void runTasks(Logger log, String owner) {
    List<Runnable> all;
    synchronized (this) {
      all = List.copyOf(tasks);
      tasks.clear();
    }
    for (Runnable task : all) {
      try {
        task.run();
      } catch (RuntimeException e) {
        log.warn("{}: while closing: {}", owner, e.getMessage());
      }
    }
  }

  /** Runs the closing for the first caller only. Any interrupt status is set again afterwards. */
  void once(Runnable close) {
    boolean interrupted = Thread.interrupted();
    try {
      if (claim()) {
        try {
          close.run();
        } finally {
          done.countDown();
        }
      } else if (!firstMayBeWaitingForThisThread()) {
        done.await();
      }
    } catch (InterruptedException e) {
      interrupted = true;
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private synchronized boolean claim() {
    if (hasBegun()) {
      return false;
    }
    closer = Thread.currentThread();
    return true;
  }

  private boolean firstMayBeWaitingForThisThread() {
    return Thread.currentThread().equals(closer) || CallScope.inside() || TaskQueue.insideTask();
  }
}
