package dev.panelwire.internal.lock;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Clock;
import dev.panelwire.internal.time.SystemClock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class CallLockTest {
  private final CallLock gate = new CallLock("COM3", () -> Duration.ofMillis(10));
  private final FutureTask<Boolean> waiter = new FutureTask<>(() -> gate.run(() -> {}), true);
  private final Thread thread = new Thread(waiter);

  private void assertWaitsUntilItsTurn() throws Exception {
    assertThatThrownBy(() -> waiter.get(100, TimeUnit.MILLISECONDS))
        .isInstanceOf(TimeoutException.class);
    gate.exit();
    assertThat(waiter.get(30, SECONDS)).isTrue();
  }

  @Test
  void aWaiterGivesUpOnAStuckHolderAndNamesIt() {
    gate.enter();
    thread.start();
    assertThatThrownBy(() -> waiter.get(30, SECONDS))
        .hasMessageContaining("COM3: a call on thread " + Thread.currentThread().getName());
    gate.exit();
    CompletableFuture.runAsync(() -> gate.run(() -> {})).join();
  }

  @Test
  void anInterruptCanBeLeftPending() {
    Thread.currentThread().interrupt();
    gate.enterUninterruptibly();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(gate.isOutermost()).isTrue();
  }

  @Test
  void aReleasedLockComesBackWithAllItsHolds() {
    gate.enter();
    gate.enter();
    gate.releasedDuring(() -> CompletableFuture.runAsync(() -> gate.run(() -> {})).join());
    assertThatThrownBy(() -> gate.releasedDuring(() -> Integer.parseInt("x")))
        .isInstanceOf(NumberFormatException.class);
    gate.exit();
    assertThat(gate.isOutermost()).isTrue();
  }

  @Test
  void aSlowHolderIsWaitedFor() throws Exception {
    gate.enter();
    gate.progress(SECONDS.toNanos(60));
    thread.start();
    assertWaitsUntilItsTurn();
  }

  @Test
  void backgroundWorkNeverGivesUp() throws Exception {
    try (Clock.Worker worker = new SystemClock().newWorker("test")) {
      gate.enter();
      worker.execute(waiter);
      assertWaitsUntilItsTurn();
    }
  }

  @Test
  void aWaitCanBeInterrupted() {
    gate.enter();
    gate.progress(SECONDS.toNanos(60));
    thread.start();
    while (thread.getState() != Thread.State.TIMED_WAITING) {
      Thread.onSpinWait();
    }
    thread.interrupt();
    assertThatThrownBy(() -> waiter.get(30, SECONDS)).hasMessageContaining("interrupted");
  }
}
