package dev.panelwire.simulator;

import dev.panelwire.fake.FakeDevice;
import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.HeadlessException;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A window on any fake: its picture, its keys and other controls, its decoded commands and its
 * violations. A CY233 ring's window has each node, under its address and with its own controls.
 *
 * <pre>{@code
 * FakeCy327 fake = new FakeCy327();
 * try (Cy327 lcd = Cy327.open(fake.link());
 *     SimulatorWindow window = SimulatorWindow.open(fake)) {
 *   lcd.softKeys().label(1, "Start").onPress(1, () -> lcd.write(0, 0, "Running"));
 *   window.awaitClose();
 * }
 * }</pre>
 *
 * <p>Listeners that a click sets off run on a thread of the window's, never on Swing's event
 * thread. The fake's {@link FakeDevice#onTrace} listener and its records are left alone.
 */
public final class SimulatorWindow implements AutoCloseable {
  private final CountDownLatch closed = new CountDownLatch(1);
  private final AtomicReference<@Nullable Snapshot> unshown = new AtomicReference<>();
  private final FakeDevice fake;
  private final ActionThread actionThread;
  private final Thread snapshotThread =
      new Thread(this::readSnapshots, "panelwire-simulator-snapshots");

  /** Made, used and disposed of on the event thread. */
  private @Nullable SimulatorFrame frame;

  private SimulatorWindow(FakeDevice fake, ActionThread.Time time) {
    this.fake = fake;
    actionThread = new ActionThread(fake, time);
  }

  /**
   * Opens a window, and lets the fake's virtual time follow real time until it closes, so that
   * clocks, marquees, keep-alives and listeners run. A driver's own waits still end at once.
   *
   * @throws IllegalStateException if there is no display to open it on
   */
  public static SimulatorWindow open(FakeDevice fake) {
    return start(fake, ActionThread.Time.FOLLOWS_REAL_TIME);
  }

  /**
   * Opens a window, and leaves the fake's time to the caller. A click lets only as much time pass
   * as the fake's own method for that control does.
   *
   * @throws IllegalStateException if there is no display to open it on
   */
  public static SimulatorWindow observe(FakeDevice fake) {
    return start(fake, ActionThread.Time.LEFT_TO_CALLER);
  }

  /** Returns whether neither the user nor {@link #close()} has closed the window. */
  public boolean isOpen() {
    return closed.getCount() > 0;
  }

  /**
   * Waits until the window is closed.
   *
   * @throws InterruptedException if this thread is interrupted; the window stays open
   * @throws IllegalStateException on Swing's event thread, where the wait could never end
   */
  public void awaitClose() throws InterruptedException {
    if (EventQueue.isDispatchThread()) {
      throw new IllegalStateException("awaitClose() would freeze Swing's event thread");
    }
    closed.await();
  }

  /**
   * Closes the window, and stops moving the fake's time. The fake and its link stay usable. Except
   * on the event thread, it waits up to two seconds for a listener that is running.
   */
  @Override
  public void close() {
    actionThread.stop();
    closed.countDown();
    EventQueue.invokeLater(
        () -> {
          if (frame != null) {
            frame.dispose();
            frame = null;
          }
        });
    if (!EventQueue.isDispatchThread()) {
      actionThread.awaitStop();
    }
  }

  private static SimulatorWindow start(FakeDevice fake, ActionThread.Time time) {
    Objects.requireNonNull(fake, "fake");
    requireDisplay();
    SimulatorWindow window = new SimulatorWindow(fake, time);
    window.actionThread.start();
    window.snapshotThread
        .start(); // No daemon: like any window, it keeps the JVM running until closed.
    return window;
  }

  private static void requireDisplay() {
    try {
      GraphicsEnvironment.getLocalGraphicsEnvironment().getDefaultScreenDevice();
    } catch (HeadlessException e) {
      throw new IllegalStateException(
          "cannot open a window: Java is headless; it needs a display (DISPLAY on Linux) and a"
              + " runtime that is not a -headless package",
          e);
    } catch (AWTError | LinkageError e) {
      throw new IllegalStateException("cannot open a window: " + e.getMessage(), e);
    }
  }

  /** Only the newest snapshot waits for the event thread. */
  private void readSnapshots() {
    SnapshotReader reader = new SnapshotReader(fake);
    try {
      do {
        if (unshown.getAndSet(reader.take()) == null) {
          EventQueue.invokeLater(this::show);
        }
      } while (!closed.await(50, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      close();
    }
  }

  private void show() {
    Snapshot snapshot = unshown.getAndSet(null);
    if (snapshot == null || !isOpen()) {
      return;
    }
    try {
      if (frame == null) {
        frame = new SimulatorFrame(snapshot, actionThread, fake::powerCycle, this::close);
      }
      frame.show(snapshot);
    } catch (RuntimeException | Error e) {
      close(); // Otherwise awaitClose() would wait on a window that nobody can see.
      throw e;
    }
  }
}
