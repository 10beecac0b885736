package dev.panelwire.internal.time;

import dev.panelwire.Clock;
import dev.panelwire.LinkException;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The waiting tasks of all of one clock's workers. The clock decides which thread runs them.
 *
 * <p>All state is guarded by the clock's monitor, which is notified of each change. A worker has at
 * most one running task, and tasks run outside the monitor.
 */
public final class TaskQueue {
  private static final Logger LOG = LoggerFactory.getLogger(Clock.class);
  private static final long CLOSE_GRACE_NANOS = TimeUnit.SECONDS.toNanos(2);

  private static final ThreadLocal<Boolean> IN_TASK = ThreadLocal.withInitial(() -> false);

  private final Object monitor;
  private final LongSupplier now;
  private final Runnable onChange;
  private final TreeSet<Entry> waiting =
      new TreeSet<>(Comparator.<Entry>comparingLong(e -> e.due).thenComparingLong(e -> e.serial));
  private long serials;
  private int openWorkers;

  /** Creates one; {@code onChange} runs, outside the monitor, after a task is added or a close. */
  public TaskQueue(Object monitor, LongSupplier now, Runnable onChange) {
    this.monitor = monitor;
    this.now = now;
    this.onChange = onChange;
  }

  /** Restores the interrupt status and returns the exception to throw for it. */
  public static LinkException interrupted() {
    Thread.currentThread().interrupt();
    return new LinkException(
        LinkException.Reason.INTERRUPTED, "interrupted while waiting for the device");
  }

  /** Returns whether the calling thread is running a task of any worker. */
  public static boolean insideTask() {
    return IN_TASK.get();
  }

  /** Returns a new worker whose tasks wait here. */
  public Clock.Worker newWorker(String name) {
    synchronized (monitor) {
      openWorkers++;
      return new QueueWorker(name);
    }
  }

  /** Returns whether any worker is open. Hold the monitor. */
  public boolean inUse() {
    return openWorkers > 0;
  }

  /** Returns the earliest task whose worker is free, due or not. Hold the monitor. */
  public @Nullable Entry next() {
    if (waiting.isEmpty()) {
      return null;
    }
    for (Entry entry : waiting) {
      if (entry.worker.runner == null) {
        return entry;
      }
    }
    return null;
  }

  /** A task and its time. */
  public final class Entry implements Clock.Task {
    private final QueueWorker worker;
    private final long due;
    private final long serial = serials++;
    private final Runnable body;

    private Entry(QueueWorker worker, long due, Runnable body) {
      this.worker = worker;
      this.due = due;
      this.body = body;
    }

    /** Returns the clock reading from which it may run. */
    public long due() {
      return due;
    }

    /** Takes the task for this thread, which must then {@link #run} it. Hold the monitor. */
    public void claim() {
      waiting.remove(this);
      worker.runner = Thread.currentThread();
    }

    /** Runs a claimed task. Do not hold the monitor. */
    public void run() {
      boolean nested = IN_TASK.get();
      IN_TASK.set(true);
      try {
        body.run();
      } catch (RuntimeException e) {
        LOG.error("{}: a background task failed", worker.name, e);
      } finally {
        IN_TASK.set(nested);
        synchronized (monitor) {
          worker.runner = null;
          if (worker.interruptedRunner) {
            Thread.interrupted(); // That interrupt was meant for the task, not for its thread.
          }
          monitor.notifyAll();
        }
      }
    }

    @Override
    public void cancel() {
      synchronized (monitor) {
        waiting.remove(this);
      }
    }
  }

  private final class QueueWorker implements Clock.Worker, WorkerState {
    private final String name;
    private @Nullable Thread runner;
    private boolean closed;
    private boolean interruptedRunner;

    QueueWorker(String name) {
      this.name = name;
    }

    @Override
    public boolean runsHere() {
      synchronized (monitor) {
        return Thread.currentThread().equals(runner);
      }
    }

    @Override
    public boolean hasWork() {
      synchronized (monitor) {
        if (runner != null) {
          return !runsHere();
        }
        long time = now.getAsLong();
        return waiting.stream().takeWhile(e -> e.due <= time).anyMatch(e -> equals(e.worker));
      }
    }

    @Override
    public Clock.Task schedule(Duration delay, Runnable task) {
      Entry entry;
      synchronized (monitor) {
        entry = new Entry(this, now.getAsLong() + Checks.nanos(delay), task);
        if (closed) {
          return entry;
        }
        waiting.add(entry);
        monitor.notifyAll();
      }
      onChange.run();
      return entry;
    }

    @Override
    public void close() {
      synchronized (monitor) {
        if (closed) {
          return;
        }
        closed = true;
        waiting.removeIf(entry -> entry.worker == this);
        awaitRunner();
        openWorkers--;
        monitor.notifyAll();
      }
      onChange.run();
    }

    /** Waits in real time whatever the clock, because the runner is a real thread. */
    private void awaitRunner() {
      long deadline = System.nanoTime() + CLOSE_GRACE_NANOS;
      while (runner != null && !runner.equals(Thread.currentThread())) {
        long left = deadline - System.nanoTime();
        if (left <= 0 || Thread.currentThread().isInterrupted()) {
          interruptedRunner = true;
          runner.interrupt();
          return;
        }
        try {
          TimeUnit.NANOSECONDS.timedWait(monitor, left);
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
        }
      }
    }
  }
}
