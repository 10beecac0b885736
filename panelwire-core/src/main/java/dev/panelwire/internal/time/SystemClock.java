package dev.panelwire.internal.time;

import dev.panelwire.Clock;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;

/** Real time. Its workers share one pool of threads, and its timer workers another. */
public final class SystemClock implements Clock {
  /** The only one. */
  public static final Clock INSTANCE = new SystemClock();

  private static final int MAX_WORKER_THREADS = 16;
  private static final int MAX_NODE_TIMER_THREADS = 8;

  private final long origin = System.nanoTime();
  private final Sleeper sleeper = new Sleeper(new HostTimer());
  private final ThreadPool workers =
      new ThreadPool("panelwire-worker", MAX_WORKER_THREADS, this::nanoTime);

  /** It has no cap, because a timer that waits for its own driver must not hold up another's. */
  private final ThreadPool timers =
      new ThreadPool("panelwire-timer", Integer.MAX_VALUE, this::nanoTime);

  /** The timers of a ring's nodes all wait for its one port, so more threads would gain nothing. */
  private final ThreadPool nodeTimers =
      new ThreadPool("panelwire-node-timer", MAX_NODE_TIMER_THREADS, this::nanoTime);

  /** Creates one with pools of its own. Only tests need a second. */
  public SystemClock() {}

  /**
   * Returns a worker for keep-alives, motors and watchdogs. On real time it never waits for a
   * thread, however many listeners block.
   */
  public static Worker newTimerWorker(Clock clock, String name) {
    return clock instanceof SystemClock real ? real.timers.newWorker(name) : clock.newWorker(name);
  }

  /** Like {@link #newTimerWorker}, for a driver on a node of a ring. They share a few threads. */
  public static Worker newNodeTimerWorker(Clock clock, String name) {
    return clock instanceof SystemClock real
        ? real.nodeTimers.newWorker(name)
        : clock.newWorker(name);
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
    return workers.newWorker(name);
  }
}
