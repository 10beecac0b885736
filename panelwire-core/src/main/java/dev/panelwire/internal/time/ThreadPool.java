package dev.panelwire.internal.time;

import dev.panelwire.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Runs workers' tasks on real threads. It keeps one thread free, up to its cap, so its size follows
 * the tasks running at once and not the number of workers. It ends with its last worker.
 */
public final class ThreadPool {
  private static final int MAX_IDLE = 2;

  private final String threadName;
  private final int maxThreads;
  private final LongSupplier now;
  private final Object monitor = new Object();
  private final TaskQueue tasks;
  private final List<Thread> idle = new ArrayList<>();

  /** Every thread that may be alive, those on their way out included. */
  private final List<Thread> started = new ArrayList<>();

  private int threads;

  ThreadPool(String threadName, int maxThreads, LongSupplier now) {
    this.threadName = threadName;
    this.maxThreads = maxThreads;
    this.now = now;
    this.tasks = new TaskQueue(monitor, now, this::resize);
  }

  private static final class PoolThread extends Thread {
    PoolThread(Runnable body, String name) {
      super(body, name);
    }
  }

  /** Returns whether the calling thread belongs to any such pool. */
  public static boolean ownsThisThread() {
    return Thread.currentThread() instanceof PoolThread;
  }

  Clock.Worker newWorker(String name) {
    return tasks.newWorker(name);
  }

  private void resize() {
    List<Thread> ending;
    synchronized (monitor) {
      if (tasks.inUse()) {
        if (tasks.next() != null) {
          keepOneFree();
        }
        return;
      }
      ending = started.stream().filter(thread -> !thread.equals(Thread.currentThread())).toList();
    }
    try {
      for (Thread thread : ending) {
        thread.join(100);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void keepOneFree() {
    if (idle.isEmpty() && threads < maxThreads) {
      Thread thread = new PoolThread(this::serve, threadName);
      thread.setDaemon(true);
      started.removeIf(old -> !old.isAlive());
      started.add(thread);
      idle.add(thread);
      threads++;
      thread.start();
    }
  }

  private void serve() {
    Thread self = Thread.currentThread();
    try {
      for (TaskQueue.Entry task = take(self); task != null; task = take(self)) {
        try {
          task.run();
        } catch (Throwable e) { // Virtual time lets an Error reach the test; here nobody waits.
          LoggerFactory.getLogger(Clock.class).error("a background task failed", e);
        }
        Thread.interrupted(); // A status that the task left set is not for the next one.
      }
    } finally {
      synchronized (monitor) {
        idle.remove(self);
        threads--;
        if (tasks.inUse() && tasks.next() != null) {
          keepOneFree();
        }
      }
    }
  }

  /** Waits for a task that is due; returns null when this thread is no longer needed. */
  private TaskQueue.@Nullable Entry take(Thread self) {
    synchronized (monitor) {
      if (!idle.contains(self)) {
        if (idle.size() >= MAX_IDLE) {
          return null;
        }
        idle.add(self);
      }
      while (tasks.inUse()) {
        TaskQueue.Entry task = tasks.next();
        long wait = task == null ? Long.MAX_VALUE : task.due() - now.getAsLong();
        if (task != null && wait <= 0) {
          task.claim();
          idle.remove(self);
          if (tasks.next() != null) {
            keepOneFree();
          }
          return task;
        }
        try {
          TimeUnit.NANOSECONDS.timedWait(monitor, wait);
        } catch (InterruptedException e) {
          // The pool's threads end only when unused.
        }
      }
      return null;
    }
  }
}
