package dev.panelwire.terminal;

import dev.panelwire.Clock;
import dev.panelwire.screen.Page;
import dev.panelwire.screen.Screen;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

/** Draws frames one at a time in the background: on request, at a period, or after a delay. */
final class Redrawer {
  private final Screen screen;
  private final Clock clock;
  private final Clock.Worker worker;
  private final Consumer<Page> painter;
  private final Failures failures;
  private final AtomicBoolean requested = new AtomicBoolean();

  /** Keeps frames in order. Painters run under it; handlers and the wire never do. */
  private final ReentrantLock drawing = new ReentrantLock();

  private Clock.Task delayed = () -> {};
  private Clock.Task nextTick = () -> {};

  /** Counts the periods that were set, so that a tick of an earlier one ends. */
  private long periods;

  private volatile boolean closed;

  Redrawer(Screen screen, Clock clock, String name, Consumer<Page> painter, Failures failures) {
    this.screen = screen;
    this.clock = clock;
    this.worker = clock.newWorker(name);
    this.painter = painter;
    this.failures = failures;
  }

  /** Requests that come before a frame is begun share it. */
  void request() {
    if (!requested.getAndSet(true)) {
      worker.execute(this::drawIfRequested);
    }
  }

  /** Requests a frame later, in place of any earlier such request. Only for a painter. */
  void requestAfter(Duration delay) {
    delayed.cancel();
    delayed = worker.schedule(delay, this::request);
  }

  /** Sets the period in nanoseconds; 0 is none. */
  synchronized void every(long period) {
    nextTick.cancel();
    periods++;
    if (period > 0) {
      scheduleTick(periods, period, clock.nanoTime());
    }
  }

  private synchronized void scheduleTick(long number, long period, long start) {
    if (number == periods) {
      nextTick =
          worker.schedule(
              Duration.ofNanos(period - (clock.nanoTime() - start) % period),
              () -> {
                request();
                scheduleTick(number, period, start);
              });
    }
  }

  void flush() {
    drawIfRequested();
    screen.flush();
  }

  void close() {
    try {
      drawIfRequested();
    } finally {
      closed = true;
      worker.close();
      screen.close();
    }
  }

  /** Draws a requested frame on this thread, and does not wait for the wire. */
  void drawIfRequested() {
    if (drawing.isHeldByCurrentThread()) {
      return; // A painter has flushed or closed.
    }
    drawing.lock();
    try {
      if (requested.getAndSet(false) && !closed) {
        screen.draw(painter);
      }
    } catch (RuntimeException e) {
      if (!closed) {
        failures.drawing(e);
      }
    } finally {
      drawing.unlock();
    }
  }
}
