package dev.panelwire.rio.internal.wire;

import dev.panelwire.Clock;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.CallScope;
import dev.panelwire.internal.time.Backlog;
import dev.panelwire.internal.time.SystemClock;
import dev.panelwire.rio.lock.PinsLock;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The board's access to its pins: their lock, the count of losses, and the workers.
 *
 * <p>The lock is the one that the bridge and the LCD take too. It guards the pins and the state of
 * every device. Users' listeners run outside it.
 */
public final class BoardPins {
  private static final int MAX_UNHEARD = 1024;

  private final Pins pins;
  private final Clock clock;
  private final CallLock lock;
  private final List<Clock.Worker> workers = new ArrayList<>();
  private final List<Runnable> afterClosing = new ArrayList<>();
  private final Clock.Worker listenersWorker;
  private final Backlog listeners;
  private volatile boolean closed;

  /** Why the pins cannot be used yet, or null once they are set up. */
  private @Nullable Supplier<RuntimeException> notSetUp = this::lossError;

  private int depth;
  private long losses;

  public BoardPins(Pins pins) {
    this.pins = pins;
    this.clock = pins.clock();
    this.lock = PinsLock.of(pins);
    this.losses = pins.losses();
    this.listenersWorker = clock.newWorker(this + ", listeners");
    workers.add(listenersWorker);
    this.listeners = new Backlog(listenersWorker, MAX_UNHEARD, this + ": events");
  }

  /** Returns the bridge. Hold the lock to use it. */
  public Pins pins() {
    return pins;
  }

  public Clock clock() {
    return clock;
  }

  /** Returns a worker that never waits behind a listener. Only while the board is being opened. */
  public Clock.Worker newTimer(String job) {
    Clock.Worker worker = SystemClock.newTimerWorker(clock, this + ", " + job);
    workers.add(worker);
    return worker;
  }

  /**
   * Runs work under the lock, even after closing or on an interrupted thread. Virtual time runs no
   * task meanwhile.
   */
  public <T> T locked(Supplier<T> work) {
    lock.enterUninterruptibly();
    CallScope.enter();
    try {
      if (depth++ == 0) {
        losses = pins.losses();
      }
      return work.get();
    } finally {
      depth--;
      CallScope.exit();
      lock.exit();
    }
  }

  /** As {@link #locked}, without a result. */
  public void lockedRun(Runnable work) {
    locked(
        () -> {
          work.run();
          return true;
        });
  }

  /** Runs a user's call. */
  public <T> T call(Supplier<T> work) {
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
  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return true;
        });
  }

  /** Returns whether this thread is inside a call or a batch on the pins. */
  public boolean isHeldByThisThread() {
    return locked(() -> !lock.isOutermost());
  }

  /** Returns the count of losses as it was when the lock was taken. */
  public long losses() {
    return losses;
  }

  /** Returns whether there has been a loss since the lock was taken. */
  public boolean hasNewLoss() {
    return pins.losses() != losses;
  }

  public LinkException lossError() {
    return new LinkException(
        LinkException.Reason.DISCONNECTED, this + ": the bridge was lost, or has restarted");
  }

  /** Returns whether every pin has been given its mode. */
  public boolean isSetUp() {
    return notSetUp == null;
  }

  public void markSetUp() {
    notSetUp = null;
  }

  /** Has the calls that need the pins say why the bridge that appeared does not fit the wiring. */
  public void markUnfit(IllegalArgumentException cause) {
    notSetUp = () -> new IllegalStateException(cause.getMessage(), cause);
  }

  /** Returns whether the bridge is being reconnected, or has yet to appear. */
  public boolean isDown() {
    return !isSetUp() || pins.isDown();
  }

  /** Throws while the board {@link #isDown}. */
  public void requireUp() {
    if (notSetUp != null) {
      throw notSetUp.get();
    }
    if (pins.isDown()) {
      throw lossError();
    }
  }

  /** Makes changes that a recovery repeats, and returns false if they must wait for one. */
  public boolean unlessDown(Runnable changes) {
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
  public boolean tell(Runnable listener) {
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

  /** Returns the worker behind {@link #tell}, for events that must not be dropped. */
  public Clock.Worker listenersWorker() {
    return listenersWorker;
  }

  /** Runs a task once the workers have ended. Only while the board is being opened. */
  public void afterClosing(Runnable task) {
    afterClosing.add(task);
  }

  public boolean isClosed() {
    return closed;
  }

  /** Refuses users' calls and timed work from now on. */
  public void shut() {
    closed = true;
  }

  /** Ends the workers. A running task may be waiting for the lock, so better not hold it. */
  public void closeWorkers() {
    workers.forEach(Clock.Worker::close);
    afterClosing.forEach(Runnable::run);
  }

  @Override
  public String toString() {
    return "RioMp on " + pins;
  }
}
