package dev.panelwire.screen;

import dev.panelwire.Clock;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Shows whole frames, and sends only the cheapest update from one to the next. Thread-safe.
 *
 * <pre>{@code
 * try (Screen screen = Screen.on(display, Screen.Option.LIVE)) {
 *   screen.draw(page -> page.text(0, 0, "Boiler").bar(1, 0, 16, 0.71));
 * }
 * }</pre>
 *
 * <p>Once the screen or its display is closed, showing a frame throws {@link
 * IllegalStateException}.
 */
public final class Screen implements AutoCloseable {
  /** How frames are sent. */
  public enum Option {
    /** Each cell goes straight from its old character to its new one, even if that costs more. */
    NO_FLICKER,
    /**
     * Frames are sent in the background, so that the caller never waits for the wire. A frame that
     * has not started to go is replaced by a newer one. A failure is thrown by the next call.
     *
     * <p>On a CY327 whose keys are on, a frame pauses for a key. If the key's listener draws, the
     * cells that it changes go first.
     */
    LIVE
  }

  private static final Logger LOG = LoggerFactory.getLogger(Screen.class);

  private final Surface surface;
  private final Flicker flicker;
  private final boolean live;
  private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
  private final AtomicReference<@Nullable Animation> animation = new AtomicReference<>();
  private Clock.@Nullable Worker worker;
  private Clock.Task closeWithDisplay = () -> {};
  private boolean queued;

  /** The last frame that a live screen accepted, and whether it has yet to start going. */
  private Surface.Frame newest = new Surface.Frame("", Map.of(), null);

  private boolean newestWaits;

  /** The cells that key listeners have changed in frames that have yet to start going. */
  private BitSet answer = new BitSet();

  /** Whether a frame has stopped part of the way. Guarded by the surface's lock. */
  private boolean unfinished;

  private volatile boolean closed;

  private Screen(TextDisplay display, List<Option> options) {
    surface = new Surface(display);
    flicker = options.contains(Option.NO_FLICKER) ? Flicker.FORBIDDEN : Flicker.ALLOWED;
    live = options.contains(Option.LIVE);
  }

  /** Returns a screen on any display. On one of your own, it writes the rows that change. */
  public static Screen on(TextDisplay display, Option... options) {
    return new Screen(display, List.of(options));
  }

  /** Shows a frame given as lines of text, as {@link TextDisplay#show} does. Ends an animation. */
  public Screen show(String text) {
    animation.set(null);
    return submit(new Surface.Frame(text, Map.of(), null), () -> true);
  }

  /** Shows a frame that is drawn, on the calling thread, on a blank page. Ends an animation. */
  public Screen draw(Consumer<Page> painter) {
    animation.set(null);
    return submit(paint(painter), () -> true);
  }

  /** Like {@link #draw}, but drops the frame if it is out of date when its turn comes. */
  void drawIf(BooleanSupplier current, Consumer<Page> painter) {
    submit(
        paint(painter),
        () -> {
          // Read first: an animation that starts after the check is newer than this frame.
          Animation older = animation.get();
          boolean wanted = current.getAsBoolean();
          if (wanted) {
            animation.compareAndSet(older, null);
          }
          return wanted;
        });
  }

  /**
   * Draws a frame now, and again at each period in the background, until another is shown. Periods
   * that the wire is too slow for are skipped. A failure in the background is logged, and thrown by
   * the next call.
   */
  public Screen animate(Duration period, Consumer<Page> painter) {
    Animation started = new Animation(Checks.nanos(Checks.positive("period", period)), painter);
    // Set first, so that a frame shown while this one is on the wire ends it. It ticks only below.
    animation.set(started);
    submit(paint(painter), () -> true);
    started.scheduleNext();
    return this;
  }

  /** Returns when the newest frame has been given to the display. */
  public Screen flush() {
    surface.exclusively(() -> send(() -> false));
    throwFailure();
    return this;
  }

  /**
   * Ends an animation and sends the newest frame. The display stays open; closing it closes this
   * too.
   */
  @Override
  public void close() {
    Clock.Worker running;
    Clock.Task registration;
    synchronized (this) {
      closed = true;
      running = worker;
      registration = closeWithDisplay;
    }
    animation.set(null);
    boolean interrupted = Thread.interrupted();
    try {
      flush();
    } finally {
      registration.cancel(); // Only now, so that a display that is closing waits for the frame.
      if (running != null) {
        running.close();
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** A failure is kept for the user's next call, usually their own {@link #close}. */
  private void displayCloses() {
    keepingFailure(this::close);
  }

  private Surface.Frame paint(Consumer<Page> painter) {
    Page page = new Page(surface);
    painter.accept(page);
    return page.frame();
  }

  private Screen submit(Surface.Frame frame, BooleanSupplier wanted) {
    if (live) {
      queue(frame, wanted);
    } else {
      checkOpen();
      sendIf(wanted, frame);
    }
    throwFailure();
    return this;
  }

  private void checkOpen() {
    if (closed) {
      throw new IllegalStateException("this screen is closed");
    }
  }

  /** Under the monitor, so that {@link #close} finds every frame that was accepted. */
  private synchronized void queue(Surface.Frame frame, BooleanSupplier wanted) {
    checkOpen();
    Clock.Worker sender = worker();
    if (wanted.getAsBoolean()) {
      if (surface.isAnsweringKey()) {
        answer.or(surface.changedCells(newest, frame));
      }
      newest = frame;
      newestWaits = true;
      sendLater(sender);
    }
  }

  private synchronized void sendLater(Clock.Worker sender) {
    if (!queued) {
      queued = true;
      sender.execute(() -> keepingFailure(this::sendQueued));
    }
  }

  private void sendQueued() {
    synchronized (this) {
      queued = false;
    }
    sendGivingWay();
  }

  /** Only for the worker's thread. */
  private void sendGivingWay() {
    surface.exclusively(
        () -> {
          send(() -> answerWaits() || surface.driverHasWork());
          if (unfinished) {
            sendLater(worker());
          }
        });
  }

  private synchronized boolean answerWaits() {
    return !answer.isEmpty();
  }

  /** Sends the newest frame, or the rest of it. Hold the surface's lock. */
  private void send(BooleanSupplier stop) {
    Surface.Frame frame;
    BitSet first;
    synchronized (this) {
      frame = newestWaits ? newest : null;
      first = answer;
      newestWaits = false;
      answer = new BitSet();
    }
    boolean resumes = unfinished;
    unfinished = false; // A frame that fails is not tried again.
    if (frame != null) {
      unfinished = !surface.begin(frame, flicker, first, stop);
    } else if (resumes) {
      unfinished = !surface.resume(stop);
    }
  }

  private synchronized void offerIf(BooleanSupplier wanted, Surface.Frame frame) {
    if (!closed && wanted.getAsBoolean()) {
      newest = frame;
      newestWaits = true;
    }
  }

  private void sendIf(BooleanSupplier wanted, Surface.Frame frame) {
    surface.exclusively(
        () -> {
          if (wanted.getAsBoolean()) {
            surface.send(frame, flicker);
          }
        });
  }

  /** Returns the worker, which is made on first use. Throws if the display has closed by then. */
  private synchronized Clock.Worker worker() {
    if (worker == null) {
      closeWithDisplay = surface.beforeDisplayCloses(this::displayCloses);
      worker = surface.clock.newWorker("Screen on " + surface.display);
    }
    return worker;
  }

  private synchronized void later(Duration delay, Runnable task) {
    if (!closed) {
      worker().schedule(delay, () -> keepingFailure(task));
    }
  }

  private void keepingFailure(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      // A program that only animates makes no next call, and would never learn of it.
      if (failure.getAndSet(e) == null) {
        LOG.warn("Screen on {}: a frame was not shown", surface.display, e);
      }
    }
  }

  private void throwFailure() {
    RuntimeException cause = failure.getAndSet(null);
    if (cause != null) {
      throw cause;
    }
  }

  private final class Animation {
    private final long period;
    private final Consumer<Page> painter;
    private long due = surface.clock.nanoTime();

    Animation(long period, Consumer<Page> painter) {
      this.period = period;
      this.painter = painter;
    }

    void scheduleNext() {
      long now = surface.clock.nanoTime();
      due += (Math.max(0, now - due) / period + 1) * period;
      later(Duration.ofNanos(due - now), this::tick);
    }

    private void tick() {
      if (!equals(animation.get())) {
        return;
      }
      try {
        BooleanSupplier current = () -> equals(animation.get());
        if (live) {
          offerIf(current, paint(painter));
          sendGivingWay();
        } else {
          sendIf(current, paint(painter));
        }
      } finally {
        scheduleNext();
      }
    }
  }
}
