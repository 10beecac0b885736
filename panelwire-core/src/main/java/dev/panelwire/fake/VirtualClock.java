package dev.panelwire.fake;

import dev.panelwire.Clock;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.lock.CallScope;
import dev.panelwire.internal.time.TaskQueue;
import java.time.Duration;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;

/**
 * Time that passes only when someone waits, and then at once. It has no threads: whoever waits runs
 * what falls due meanwhile, in order, so a single-threaded test repeats exactly.
 *
 * <p>Workers' tasks, such as key listeners and keep-alives, never run in the middle of a driver
 * call; they run when it returns. Several threads may share the clock.
 */
public final class VirtualClock implements Clock {
  /** A key that is held down never lets the wire fall quiet. */
  private static final long SETTLE_LIMIT = Duration.ofSeconds(60).toNanos();

  /** Something that happens on a wire or in a device. It runs under the monitor and never waits. */
  private record Event(long due, long serial, boolean inFlight, Runnable action) {}

  /** Guards this clock and every fake that runs on it. */
  final Object monitor = new Object();

  private final PriorityQueue<Event> events =
      new PriorityQueue<>(Comparator.comparingLong(Event::due).thenComparingLong(Event::serial));
  private final TaskQueue tasks = new TaskQueue(monitor, this::nanoTime, () -> {});
  private volatile long now;
  private long serials;
  private int inFlight;

  /** Creates a clock that stands at zero. */
  public VirtualClock() {}

  @Override
  public long nanoTime() {
    return now;
  }

  /** Returns the virtual time since the clock was made. */
  public Duration elapsed() {
    return Duration.ofNanos(now);
  }

  @Override
  public void sleep(Duration time) {
    long nanos = Checks.nanos(time);
    if (nanos > 0) {
      checkInterrupt();
    } else if (TaskQueue.insideTask()) {
      return; // A task that does not really wait keeps its turn.
    }
    runUntil(now + nanos, () -> false);
  }

  @Override
  public boolean await(Future<?> future, Duration timeout) {
    checkInterrupt();
    runUntil(now + Checks.nanos(timeout), future::isDone);
    return future.isDone();
  }

  @Override
  public Worker newWorker(String name) {
    return tasks.newWorker(name);
  }

  private static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw TaskQueue.interrupted();
    }
  }

  /** Adds an event. {@link #settle} waits for those in flight, and not for a device's timers. */
  void at(long due, boolean inFlight, Runnable action) {
    synchronized (monitor) {
      events.add(new Event(due, serials++, inFlight, action));
      this.inFlight += inFlight ? 1 : 0;
    }
  }

  /** Runs until nothing is in flight and no task is due. */
  void settle() {
    boolean mayRunTasks = !CallScope.inside();
    runUntil(
        now + SETTLE_LIMIT,
        () -> {
          TaskQueue.Entry task = mayRunTasks ? tasks.next() : null;
          return inFlight == 0 && (task == null || task.due() > now);
        });
  }

  /** Runs until the deadline or until {@code done}, which is asked under the monitor. */
  void runUntil(long deadline, BooleanSupplier done) {
    boolean mayRunTasks = !CallScope.inside();
    while (true) {
      TaskQueue.Entry task;
      synchronized (monitor) {
        if (done.getAsBoolean()) {
          return;
        }
        Event event = events.peek();
        task = mayRunTasks ? tasks.next() : null;
        long eventDue = event == null ? Long.MAX_VALUE : event.due();
        long taskDue = task == null ? Long.MAX_VALUE : task.due();
        now = Math.max(now, Math.min(deadline, Math.min(eventDue, taskDue)));
        if (event != null && eventDue <= now) {
          events.remove();
          inFlight -= event.inFlight() ? 1 : 0;
          event.action().run();
          continue;
        }
        if (task == null || taskDue > deadline) {
          return;
        }
        task.claim();
      }
      task.run();
    }
  }

  @Override
  public String toString() {
    return "virtual time " + elapsed();
  }
}
