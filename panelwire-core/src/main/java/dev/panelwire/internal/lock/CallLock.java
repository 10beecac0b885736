package dev.panelwire.internal.lock;

import dev.panelwire.LinkException;
import dev.panelwire.internal.time.TaskQueue;
import dev.panelwire.internal.time.ThreadPool;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * A fair, reentrant lock whose waiters give up on a holder that is stuck, but not on one that is
 * slow.
 *
 * <p>Waits are in real time whatever the clock, because the holder is a real thread. The system
 * clock's own threads have no caller to report to, and giving up would lose an acknowledgement or a
 * keep-alive, so they wait until closing interrupts them.
 */
public final class CallLock {
  private enum Wait {
    INTERRUPTIBLE,
    UNINTERRUPTIBLE,
    ENDLESS
  }

  private final String name;
  private final Supplier<Duration> patience;

  /** The holder, then the waiters. */
  private final Deque<Thread> line = new ArrayDeque<>();

  private int holds;
  private volatile long busyUntil = System.nanoTime();

  /** Waiters time out after {@code patience} without a new holder or {@link #progress}. */
  public CallLock(String name, Supplier<Duration> patience) {
    this.name = name;
    this.patience = patience;
  }

  /** Runs the work while holding the lock. */
  public void run(Runnable work) {
    enter();
    try {
      work.run();
    } finally {
      exit();
    }
  }

  /** Takes the lock, or throws a {@link LinkException} for an interrupt or a stuck holder. */
  public synchronized void enter() {
    if (Thread.currentThread().isInterrupted()) {
      throw TaskQueue.interrupted();
    }
    take(Wait.INTERRUPTIBLE);
  }

  /** As {@link #enter}, but an interrupt is left pending, so that a motor can still be stopped. */
  public synchronized void enterUninterruptibly() {
    take(Wait.UNINTERRUPTIBLE);
  }

  /**
   * Lets other threads have the lock during a long wait, as {@link Object#wait} does. The caller
   * must hold the lock, and holds it as often again afterwards, whatever is thrown.
   */
  public <T> T releasedDuring(Supplier<T> wait) {
    int held;
    synchronized (this) {
      held = holds;
      holds = 1;
      exit();
    }
    try {
      return wait.get();
    } finally {
      synchronized (this) {
        take(Wait.ENDLESS);
        holds = held;
      }
    }
  }

  private void take(Wait kind) {
    Thread self = Thread.currentThread();
    if (!self.equals(line.peekFirst())) {
      line.addLast(self);
      if (line.size() > 1) {
        awaitTurn(self, kind);
      }
      progress(0);
    }
    holds++;
  }

  private void awaitTurn(Thread self, Wait kind) {
    long arrived = System.nanoTime();
    long limit = patience.get().toNanos();
    boolean endless = kind == Wait.ENDLESS || ThreadPool.ownsThisThread();
    boolean interrupted = false;
    try {
      while (!self.equals(line.peekFirst())) {
        long now = System.nanoTime();
        long left = endless ? limit : limit - Math.min(now - arrived, now - busyUntil);
        if (left <= 0) {
          line.remove(self);
          throw stuck(limit);
        }
        try {
          TimeUnit.NANOSECONDS.timedWait(this, Math.min(left, limit));
        } catch (InterruptedException e) {
          if (kind == Wait.INTERRUPTIBLE) {
            line.remove(self);
            notifyAll();
            throw TaskQueue.interrupted();
          }
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        self.interrupt();
      }
    }
  }

  private LinkException stuck(long nanos) {
    return new LinkException(
        LinkException.Reason.TIMEOUT,
        name
            + ": a call on thread "
            + line.getFirst().getName()
            + " has made no progress for "
            + TimeUnit.NANOSECONDS.toSeconds(nanos)
            + " s");
  }

  /** Gives up one hold. */
  public synchronized void exit() {
    if (--holds == 0) {
      line.removeFirst();
      progress(0);
      notifyAll();
    }
  }

  /** Returns whether the holder has entered just once. */
  public synchronized boolean isOutermost() {
    return holds == 1;
  }

  /** Notes that the holder has started something that is expected to take this long. */
  public void progress(long nanos) {
    busyUntil = System.nanoTime() + nanos;
  }
}
