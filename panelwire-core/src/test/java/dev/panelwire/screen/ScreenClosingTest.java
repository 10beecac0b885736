package dev.panelwire.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Clock;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.internal.time.SystemClock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A screen, and the closing of its display. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ScreenClosingTest {
  private final VirtualClock clock = new VirtualClock();

  @Test
  void closingTheDisplaySendsTheNewestFrameAndClosesTheScreen() {
    ConnectedDisplay display = ConnectedDisplay.on(clock);
    Screen screen = Screen.on(display, Screen.Option.LIVE).show("old").show("new");
    display.connection.close();
    assertThat(display.frames).containsExactly("new");
    assertThatIllegalStateException().isThrownBy(() -> screen.show("late"));
    screen.flush().close();
  }

  @Test
  void closingTheDisplayEndsAnAnimation() {
    ConnectedDisplay display = ConnectedDisplay.on(clock);
    AtomicInteger painted = new AtomicInteger();
    Screen screen = Screen.on(display);
    screen.animate(Duration.ofSeconds(1), page -> painted.incrementAndGet());
    clock.sleep(Duration.ofMillis(1500));
    display.connection.close();
    clock.sleep(Duration.ofMinutes(1));
    assertThat(painted).hasValue(2);
    screen.close();
  }

  @Test
  void aPainterMayCloseTheDisplay() {
    ConnectedDisplay display = ConnectedDisplay.on(clock);
    Screen screen = Screen.on(display);
    screen.animate(
        Duration.ofSeconds(1),
        page -> {
          if (!display.frames.isEmpty()) {
            display.connection.close();
          }
        });
    clock.sleep(Duration.ofMinutes(1));
    assertThat(display.frames).hasSize(1);
    screen.close();
  }

  @Test
  void aScreenFirstUsedAfterItsDisplayClosedRefusesEveryFrame() {
    ConnectedDisplay display = ConnectedDisplay.on(clock);
    Screen[] screens = {Screen.on(display), Screen.on(display, Screen.Option.LIVE)};
    display.connection.close();
    for (Screen screen : screens) {
      assertThatIllegalStateException().isThrownBy(() -> screen.show("1"));
      assertThatIllegalStateException().isThrownBy(() -> screen.show("2"));
      assertThatIllegalStateException()
          .isThrownBy(() -> screen.animate(Duration.ofSeconds(1), page -> {}));
      screen.close();
    }
    assertThat(display.frames).isEmpty();
  }

  @Test
  void aLastFrameThatFailsIsReportedByTheScreensOwnClose() {
    ConnectedDisplay display = ConnectedDisplay.on(clock);
    display.duringFrame =
        frame -> {
          throw new IllegalArgumentException("too long");
        };
    Screen screen = Screen.on(display, Screen.Option.LIVE).show("1");
    display.connection.close();
    assertThatThrownBy(screen::close).hasMessage("too long");
  }

  @Test
  void onRealThreadsTheCloseWaitsForTheNewestFrameAndLeavesNoThread() throws Exception {
    ConnectedDisplay display = ConnectedDisplay.on(new SystemClock());
    CompletableFuture<Thread> sender = new CompletableFuture<>();
    CompletableFuture<Void> release = new CompletableFuture<>();
    display.duringFrame =
        frame -> {
          sender.complete(Thread.currentThread());
          release.join();
        };
    Screen screen = Screen.on(display, Screen.Option.LIVE).show("first");
    sender.get();
    screen.show("newest");
    CompletableFuture<Void> screenClosed = Threads.runUntilItWaits(screen::close);
    CompletableFuture<Void> displayClosed = Threads.runUntilItWaits(display.connection::close);
    release.complete(null);
    displayClosed.get();
    assertThat(display.frames).containsExactly("first", "newest");
    screenClosed.get();
    sender.get().join(20_000);
    assertThat(sender.get().isAlive()).isFalse();
  }

  @Test
  void theLastFrameThatWasAcceptedIsShownWheneverTheCloseComes() throws Exception {
    for (int round = 0; round < 100; round++) {
      ConnectedDisplay display = ConnectedDisplay.on(Clock.system());
      Screen screen = Screen.on(display, Screen.Option.LIVE).show("0");
      Thread closer = new Thread(display.connection::close);
      closer.start();
      AtomicInteger accepted = new AtomicInteger();
      assertThatIllegalStateException()
          .isThrownBy(
              () -> {
                while (true) {
                  screen.show(Integer.toString(accepted.get() + 1));
                  accepted.incrementAndGet();
                }
              });
      closer.join();
      assertThat(display.last()).isEqualTo(accepted.toString());
    }
  }

  @Test
  void drawingInsideADriversCallDoesNotDeadlockWithAnotherThreadsFrame() throws Exception {
    ConnectedDisplay display = ConnectedDisplay.on(Clock.system());
    Screen screen = Screen.on(display);
    CompletableFuture<Void> other =
        display.connection.call(
            () -> {
              CompletableFuture<Void> waiting = Threads.runUntilItWaits(() -> screen.show("other"));
              screen.show("batch");
              return waiting;
            });
    other.get();
    display.connection.close();
    assertThat(display.frames).containsExactly("batch", "other");
  }
}
