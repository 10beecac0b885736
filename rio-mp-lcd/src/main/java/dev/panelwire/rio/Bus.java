package dev.panelwire.rio;

import dev.panelwire.Clock;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.internal.lock.CallScope;
import dev.panelwire.internal.time.Backlog;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The board's hold on its pins: one lock, the workers, and closing.
 *
 * <p>The lock guards the pins and the state of every device. Users' listeners run outside it. The
 * LCD takes its own lock first and this one second, so it is never called from inside this one.
 */
final class Bus {
  private static final int MAX_UNHEARD = 1024;

  final Pins pins;
  final Clock clock;
  private final ReentrantLock lock = new ReentrantLock(true);
  private final List<Clock.Worker> workers = new ArrayList<>();
  private final Backlog listeners;
  private final List<Runnable> onLoss = new ArrayList<>();
  private volatile boolean closed;
  private long losses;
  private @Nullable TickScheduler tickScheduler;

  Bus(Pins pins) {
    this.pins = pins;
    this.clock = pins.clock();
    this.losses = pins.losses();
    this.listeners = new Backlog(newWorker("listeners"), MAX_UNHEARD, this + ": events");
  }

  /** Returns a worker that closes with the bus. Only for use while the board is being opened. */
  Clock.Worker newWorker(String job) {
    Clock.Worker worker = clock.newWorker(this + ", " + job);
    workers.add(worker);
    return worker;
  }

  /** Returns what times the motors and tones. Only for use while the board is being opened. */
  TickScheduler tickScheduler() {
    if (tickScheduler == null) {
      tickScheduler = new TickScheduler(this);
    }
    return tickScheduler;
  }

  /** Runs work under the lock, even after closing. Virtual time runs no task meanwhile. */
  <T> T locked(Supplier<T> work) {
    lock.lock();
    CallScope.enter();
    try {
      if (lock.getHoldCount() == 1 && hasNewLoss()) {
        losses = pins.losses();
        onLoss.forEach(Runnable::run);
      }
      return work.get();
    } finally {
      CallScope.exit();
      lock.unlock();
    }
  }

  /** As {@link #locked}, without a result. */
  void lockedRun(Runnable work) {
    locked(
        () -> {
          work.run();
          return true;
        });
  }

  /** Runs a user's call. */
  <T> T call(Supplier<T> work) {
    T result =
        locked(
            () -> {
              if (closed) {
                throw new IllegalStateException(this + " is closed");
              }
              return work.get();
            });
    if (!CallScope.inside()) {
      clock.sleep(Duration.ZERO); // On virtual time, runs the tasks that fell due meanwhile.
    }
    return result;
  }

  /** As {@link #call}, without a result. */
  void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /** Adds a step that runs after a loss, before any other work. It must not touch the pins. */
  void onLoss(Runnable step) {
    onLoss.add(step);
  }

  /** Returns whether there has been a loss since the lock was taken. */
  boolean hasNewLoss() {
    return pins.losses() != losses;
  }

  LinkException lossError() {
    return new LinkException(
        LinkException.Reason.DISCONNECTED, this + ": the bridge was lost, or has restarted");
  }

  /** Throws while the bridge is being reconnected. */
  void requireUp() {
    if (pins.isDown()) {
      throw lossError();
    }
  }

  /** Makes changes that a recovery repeats, and returns false if they must wait for one. */
  boolean unlessDown(Runnable changes) {
    try {
      changes.run();
      return true;
    } catch (PanelwireException e) {
      if (!pins.isDown()) {
        throw e;
      }
      return false;
    }
  }

  /** Hands a user's code to the listeners' worker, and returns false if too much waits there. */
  boolean tell(Runnable listener) {
    if (!listeners.reserve()) {
      return false;
    }
    listeners.execute(
        () -> {
          if (!closed) {
            listener.run();
          }
        });
    return true;
  }

  boolean isClosed() {
    return closed;
  }

  /** Refuses users' calls and timed work from now on. */
  void shut() {
    closed = true;
  }

  /** Ends the workers. Do not hold the lock, which a running task may be waiting for. */
  void closeWorkers() {
    workers.forEach(Clock.Worker::close);
  }

  @Override
  public String toString() {
    return "RioMp on " + pins;
  }
}
