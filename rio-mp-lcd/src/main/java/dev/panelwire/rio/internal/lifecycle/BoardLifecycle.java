package dev.panelwire.rio.internal.lifecycle;

import dev.panelwire.internal.lock.CallScope;
import dev.panelwire.internal.time.TaskQueue;
import dev.panelwire.rio.internal.state.Wiring;
import dev.panelwire.rio.internal.wire.BoardPins;
import dev.panelwire.rio.pins.Pins;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sets the board up, shows its lights again after a loss, and closes it. The bridge does the
 * reconnecting, and says through {@link Pins#watch} when something has happened.
 */
public final class BoardLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(BoardLifecycle.class);

  private final BoardPins board;
  private final Wiring wiring;
  private final Devices devices;
  private final AtomicBoolean closing = new AtomicBoolean();
  private final CountDownLatch closed = new CountDownLatch(1);
  private boolean switchedOff;

  public BoardLifecycle(BoardPins board, Wiring wiring, Devices devices) {
    this.board = board;
    this.wiring = wiring;
    this.devices = devices;
  }

  /** Sets the pins up: now, or when the bridge appears if it is down. */
  public void start() {
    board.run(
        () -> {
          board.pins().watch(() -> board.run(this::bridgeChanged));
          if (!board.pins().isDown()) {
            setUp();
          }
        });
  }

  private void setUp() {
    wiring.check(board.pins());
    if (board.unlessDown(devices::setUp)) {
      board.markSetUp();
    }
  }

  private void bridgeChanged() {
    devices.endLostRuns();
    if (board.pins().isDown()) {
      return;
    }
    if (board.isSetUp()) {
      devices.resend();
      return;
    }
    try {
      setUp();
    } catch (IllegalArgumentException e) {
      LOG.error("{}: {}", board, e.getMessage());
      board.markUnfit(e);
    }
  }

  /**
   * Switches the loads off, then ends the workers and closes the LCD and the bridge. A second
   * caller waits for all that, unless the first may be waiting for it: then only until the loads
   * are off.
   */
  public void close(Runnable closeLcd) {
    boolean first = closing.compareAndSet(false, true);
    board.shut();
    if (!first && !CallScope.inside() && !TaskQueue.insideTask()) {
      awaitClosed();
      return;
    }
    List<Runnable> steps = new ArrayList<>(List.of(() -> board.lockedRun(this::switchOff)));
    if (first) {
      steps.addAll(releaseSteps(board, closeLcd));
    }
    try {
      throwIfAny(takeAll(steps, null));
    } finally {
      if (first) {
        closed.countDown();
      }
    }
  }

  /** Leaves nothing behind after a failed opening, and adds any further failure to its error. */
  public static void abandon(BoardPins board, Runnable closeLcd, RuntimeException failure) {
    board.shut();
    takeAll(releaseSteps(board, closeLcd), failure);
  }

  private static List<Runnable> releaseSteps(BoardPins board, Runnable closeLcd) {
    return List.of(board::closeWorkers, closeLcd, board.pins()::close);
  }

  private void switchOff() {
    if (!switchedOff) {
      switchedOff = true;
      throwIfAny(takeAll(devices.switchOffs(), null));
    }
  }

  /** The caller may go on to end the JVM, so an interrupt does not excuse it from the loads. */
  private void awaitClosed() {
    try {
      closed.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      board.lockedRun(this::switchOff);
    }
  }

  private static void throwIfAny(@Nullable RuntimeException failure) {
    if (failure != null) {
      throw failure;
    }
  }

  /** Takes every step, whichever fail and even if interrupted; returns the first failure. */
  private static @Nullable RuntimeException takeAll(
      List<Runnable> steps, @Nullable RuntimeException earlier) {
    RuntimeException first = earlier;
    boolean interrupted = false;
    for (Runnable step : steps) {
      interrupted |= Thread.interrupted();
      try {
        step.run();
      } catch (RuntimeException e) {
        if (first == null) {
          first = e;
        } else if (!first.equals(e)) {
          first.addSuppressed(e);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    return first;
  }
}
