package dev.panelwire.internal;

import dev.panelwire.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Real time. Workers share a pool that keeps one thread free, up to {@link #MAX_THREADS}, so its
 * size follows the tasks running at once and not the number of workers. It ends with the last
 * worker.
 */
public final class SystemClock implements Clock {
  /** The only one. */
  public static final Clock INSTANCE = new SystemClock();

  private static final int MAX_THREADS = 16;
  private static final int MAX_IDLE = 2;

  private final long origin = System.nanoTime();
  private final Sleeper sleeper = new Sleeper(new HostTimer());
  private final Object monitor = new Object();
  private final TaskQueue tasks = new TaskQueue(monitor, this::nanoTime, this::resize);
  private final List<Thread> idle = new ArrayList<>();

  /** Every thread that may be alive, those on their way out included. */
  private final List<Thread> started = new ArrayList<>();

  private int threads;

  SystemClock() {}

  private static final class PoolThread extends Thread {
    PoolThread(Runnable body) {
      super(body, "panelwire-worker");
    }
  }

  private static final class HostTimer implements Sleeper.Timer {
    @Override
    public long nanoTime() {
      return System.nanoTime();
    }

    @Override
    public void park(long nanos) {
      LockSupport.parkNanos(nanos);
      if (Thread.currentThread().isInterrupted()) {
        throw TaskQueue.interrupted();
      }
    }

    @Override
    public void sleepMillis(long millis) {
      try {
        Thread.sleep(millis);
      } catch (InterruptedException e) {
        throw TaskQueue.interrupted();
      }
    }

    @Override
    public void spin() {
      Thread.onSpinWait();
    }
  }

  static boolean ownsThisThread() {
    return Thread.currentThread() instanceof PoolThread;
  }

  @Override
  public long nanoTime() {
    return System.nanoTime() - origin;
  }

  @Override
  public void sleep(Duration time) {
    sleeper.sleep(time);
  }

  /** Returns how late the host's timer may wake a worker; zero if the timer is a fine one. */
  public long tickNanos() {
    return sleeper.tickNanos();
  }

  @Override
  public boolean await(Future<?> future, Duration timeout) {
    try {
      future.get(Checks.nanos(timeout), TimeUnit.NANOSECONDS);
      return true;
    } catch (ExecutionException | CancellationException | TimeoutException e) {
      return future.isDone();
    } catch (InterruptedException e) {
      throw TaskQueue.interrupted();
    }
  }

  @Override
  public Worker newWorker(String name) {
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
    if (idle.isEmpty() && threads < MAX_THREADS) {
      Thread thread = new PoolThread(this::serve);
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
        long wait = task == null ? Long.MAX_VALUE : task.due() - nanoTime();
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
