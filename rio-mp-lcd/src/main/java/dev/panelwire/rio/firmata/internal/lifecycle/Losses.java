package dev.panelwire.rio.firmata.internal.lifecycle;

import dev.panelwire.Clock;
import dev.panelwire.PanelwireException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Counts the times that the outputs fall back to rest, and tells the drivers on the pins. Whatever
 * casts doubt on the board counts once, however much more goes wrong before it is restored. Any
 * thread may call it.
 */
public final class Losses {
  private static final Logger LOG = LoggerFactory.getLogger(Losses.class);

  private final Clock.Worker listeners;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final AtomicLong count = new AtomicLong();

  /** True at first, because a board that restarts as its port opens is no loss. */
  private final AtomicBoolean awaitsRestore = new AtomicBoolean(true);

  /** Watchers run on the users' worker, so they have finished when a user hears of a recovery. */
  Losses(Clock.Worker listeners) {
    this.listeners = listeners;
  }

  public long count() {
    return count.get();
  }

  public void watch(Runnable action) {
    watchers.add(action);
  }

  /** Counts a loss, unless the last still awaits its restore, and returns whether it did. */
  boolean add() {
    boolean fresh = !awaitsRestore.getAndSet(true);
    if (fresh) {
      count.incrementAndGet();
    }
    return fresh;
  }

  /** Counts again if a restore is still to come, since that will undo what is written now. */
  void addIfUnrestored() {
    if (awaitsRestore.get()) {
      count.incrementAndGet();
    }
  }

  boolean awaitsRestore() {
    return awaitsRestore.get();
  }

  /** Runs the restore. A restart that is heard meanwhile is a new loss; a failure is not. */
  void restoreBy(Runnable restore) {
    awaitsRestore.set(false);
    try {
      restore.run();
    } catch (RuntimeException e) {
      awaitsRestore.set(true);
      throw e;
    }
  }

  void tellWatchers() {
    watchers.forEach(watcher -> listeners.schedule(Duration.ZERO, quietly(watcher)));
  }

  /** For background work: a failure is dealt with where it happens, and closing ends it. */
  static Runnable quietly(Runnable task) {
    return () -> {
      try {
        task.run();
      } catch (PanelwireException | IllegalStateException e) {
        LOG.debug("not restored: {}", e.getMessage());
      }
    };
  }
}
