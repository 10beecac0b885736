package dev.panelwire.rio;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import dev.panelwire.Clock;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.screen.Screen;
import dev.panelwire.testing.PtyBridge;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The bridge, the board and the LCD on real threads, and how they open and close together. */
@Timeout(value = 50, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThreadsTest {
  private static Future<?> start(Runnable work) {
    FutureTask<?> task = new FutureTask<>(work, null);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  /** Returns once the new thread has begun to wait for something. */
  private static Future<?> startAndLetBlock(Runnable work) {
    FutureTask<?> task = new FutureTask<>(work, null);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    while (thread.getState() == Thread.State.RUNNABLE) {
      Thread.onSpinWait();
    }
    return task;
  }

  private static Future<?> untilClosed(Runnable call) {
    return start(
        () ->
            assertThatThrownBy(
                    () -> {
                      while (true) {
                        call.run();
                      }
                    })
                .hasMessageEndingWith("is closed"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void batchesListenersTheLcdAndCloseMixWithoutDeadlock() throws Exception {
    FakeRioMp fake =
        FakeRioMp.builder().stepperA(8, 9, 10, 11).leds(13).buttons(16).noResetOnOpen().build();
    try (PtyBridge bridge = PtyBridge.to(fake)) {
      Firmata firmata = Firmata.open(bridge.port());
      RioMp board = RioMp.uno().open(firmata);
      CompletableFuture<Boolean> pressed = new CompletableFuture<>();
      board
          .buttons()
          .onPress(
              0,
              () -> {
                firmata.batch(() -> board.lcd().write(0, 4, "P"));
                pressed.complete(true);
              });
      board.stepperA().rotate(Stepper.Direction.CLOCKWISE);
      Future<?> lcd = untilClosed(() -> board.lcd().write(0, 2, "x").write(0, 2, "y"));
      Future<?> reads = untilClosed(() -> board.pots().read(0));
      fake.holdButton(0);
      for (int i = 0; i <= 40; i++) {
        String digit = String.valueOf(i % 10);
        firmata.batch(
            () -> {
              board.leds().toggle(0);
              board.lcd().write(0, 0, digit);
            });
      }
      pressed.get();
      firmata.read(16); // A round trip, so all before it has arrived.
      assertThat(fake.isLedOn(0)).isTrue();
      assertThat(fake.text()).matches("0 [xy] P");
      Future<?> second = start(board::close);
      board.close();
      second.get();
      lcd.get();
      reads.get();
    }
  }

  @Test
  void closingInsideABatchDoesNotWaitForACloserThatWaitsForTheBatch() throws Exception {
    FakeRioMp fake = FakeRioMp.builder().collectors(8).build();
    Firmata firmata = Firmata.open(fake.link());
    RioMp board = RioMp.builder().collectors(8).open(firmata);
    board.collectors().on(0);
    CompletableFuture<Future<?>> first = new CompletableFuture<>();
    firmata.batch(
        () -> {
          first.complete(startAndLetBlock(board::close));
          board.close();
          assertThat(board.collectors().bits()).isZero();
        });
    first.get().get();
    assertThat(fake.isCollectorOn(0)).isFalse();
  }

  @Test
  void anInterruptedThreadWaitsItsTurnToSwitchOff() throws Exception {
    FakeRioMp fake = FakeRioMp.builder().collectors(8).build();
    Firmata firmata = Firmata.open(fake.link());
    try (RioMp board = RioMp.builder().collectors(8).open(firmata)) {
      board.collectors().on(0);
      CompletableFuture<Future<?>> off = new CompletableFuture<>();
      Runnable switchOff =
          () -> {
            Thread.currentThread().interrupt();
            board.collectors().off(0);
            assertThat(Thread.interrupted()).isTrue();
          };
      firmata.batch(() -> off.complete(startAndLetBlock(switchOff)));
      off.get().get();
      assertThat(fake.isCollectorOn(0)).isFalse();
    }
  }

  @Test
  void noCallWaitsBehindTheWaitForAStartingArduino() throws Exception {
    FakeRioMp fake = new FakeRioMp();
    AtomicBoolean holdNextWait = new AtomicBoolean();
    CompletableFuture<Boolean> waiting = new CompletableFuture<>();
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    Clock clock =
        new Clock() {
          @Override
          public long nanoTime() {
            return fake.clock().nanoTime();
          }

          @Override
          public void sleep(Duration time) {
            fake.clock().sleep(time);
          }

          @Override
          public boolean await(Future<?> future, Duration timeout) {
            if (holdNextWait.getAndSet(false)) {
              waiting.complete(true);
              started.join();
            }
            return fake.clock().await(future, timeout);
          }

          @Override
          public Worker newWorker(String name) {
            return fake.clock().newWorker(name);
          }
        };
    Link link =
        new ForwardingLink(fake.link()) {
          @Override
          public Clock clock() {
            return clock;
          }
        };
    try (RioMp board = RioMp.uno().recovery(Recovery.reconnect()).open(link)) {
      fake.inject(new Fault.Unplug());
      fake.inject(new Fault.Replug());
      holdNextWait.set(true);
      Future<?> recovery = start(() -> fake.advance(ofSeconds(10)));
      waiting.get();
      try {
        start(
                () -> {
                  board.leds().on(0);
                  board.lcd().show("Meanwhile");
                  assertThatThrownBy(() -> board.stepperA().move(1))
                      .isInstanceOf(LinkException.class);
                })
            .get(20, SECONDS);
      } finally {
        started.complete(true);
      }
      recovery.get();
      assertThat(fake.text()).isEqualTo("Meanwhile");
      assertThat(fake.isLedOn(0)).isTrue();
      assertThat(fake.stepperA().isEnergized()).isFalse();
    }
  }

  @Test
  void aSecondCloseReturnsOnlyOnceTheLinkIsClosed() throws Exception {
    FakeRioMp fake = new FakeRioMp();
    CompletableFuture<Boolean> closing = new CompletableFuture<>();
    CompletableFuture<Boolean> mayEnd = new CompletableFuture<>();
    RioMp board =
        RioMp.open(
            new ForwardingLink(fake.link()) {
              @Override
              public void close() {
                closing.complete(true);
                mayEnd.join();
              }
            });
    Future<?> first = start(board::close);
    closing.get();
    Future<?> second = startAndLetBlock(board::close);
    assertThat(second.isDone()).isFalse();
    mayEnd.complete(true);
    first.get();
    second.get();
  }

  @Test
  void awaitingAMoveInsideABatchIsRefused() {
    Firmata firmata = Firmata.open(new FakeRioMp().link());
    try (RioMp board = RioMp.uno().open(firmata)) {
      assertThatThrownBy(() -> firmata.batch(() -> board.stepperA().move(5).await()))
          .hasMessageEndingWith("await it after the batch");
      assertThat(board.stepperA().await().position()).isEqualTo(5);
    }
  }

  @Test
  void aLinkWhoseListenThrowsIsClosed() {
    FakeRioMp fake = new FakeRioMp();
    Link link = mock(Link.class, delegatesTo(fake.link()));
    doThrow(new IllegalStateException("no listening")).when(link).listen(any());
    assertThatThrownBy(() -> RioMp.open(link)).hasMessage("no listening");
    verify(link).close();
    fake.advance(ofSeconds(10));
    assertThat(fake.receivedCount()).isZero();
  }

  @Test
  void closingTheBoardShowsALiveScreensNewestFrame() {
    FakeRioMp fake = new FakeRioMp();
    try (RioMp board = RioMp.open(fake.link())) {
      Screen.on(board.lcd(), Screen.Option.LIVE).show("one").show("two").show("three");
    }
    fake.advance(ofMillis(100));
    assertThat(fake.text()).isEqualTo("three");
  }

  @Test
  void aLoadSwitchedOnInABatchAfterARestartIsNotTakenToBeOn() {
    FakeRioMp fake = FakeRioMp.builder().collectors(8).build();
    Firmata firmata = Firmata.open(fake.link());
    try (RioMp board = RioMp.builder().collectors(8).open(firmata)) {
      firmata.batch(
          () -> {
            fake.powerCycle();
            fake.advance(ofSeconds(5));
            assertThatThrownBy(() -> board.collectors().on(0)).isInstanceOf(LinkException.class);
          });
      fake.advance(ofSeconds(1));
      assertThat(board.collectors().bits()).isZero();
      assertThat(fake.isCollectorOn(0)).isFalse();
    }
  }
}
