package dev.panelwire.screen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.TextDisplay;
import dev.panelwire.fake.VirtualClock;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ScreenTest {
  private final VirtualClock clock = new VirtualClock();
  private final List<Long> times = new ArrayList<>();

  /** A display on virtual time that takes 250 ms for a frame. */
  private final ConnectedDisplay slow = ConnectedDisplay.on(clock);

  ScreenTest() {
    slow.duringFrame =
        frame -> {
          times.add(clock.elapsed().toMillis());
          clock.sleep(Duration.ofMillis(250));
        };
  }

  @Test
  void anotherKindOfDisplayGetsTheRowsThatChange() {
    Teletype display = new Teletype();
    Screen screen = Screen.on(display).show("a\nb").show("a\nc").show("a\nc");
    assertThat(display.writes).containsExactly("0:a", "1:b", "2:", "1:c");
    screen.close();
    assertThatIllegalStateException().isThrownBy(() -> screen.show("d"));
  }

  @Test
  void aStuckDisplayHoldsUpNoProducerKeepsOneFrameAndLeavesNoThread() throws Exception {
    CompletableFuture<Thread> sender = new CompletableFuture<>();
    CompletableFuture<Void> release = new CompletableFuture<>();
    Teletype display =
        new Teletype() {
          @Override
          public TextDisplay write(int row, int column, String text) {
            sender.complete(Thread.currentThread());
            release.join();
            return super.write(row, column, text);
          }
        };
    try (Screen screen = Screen.on(display, Screen.Option.LIVE).show("first")) {
      sender.get();
      WeakReference<String> dropped = new WeakReference<>(show(screen, -1));
      for (int i = 0; i <= 100_000; i++) {
        show(screen, i);
      }
      System.gc();
      boolean freed = dropped.get() == null;
      release.complete(null);
      assertThat(freed).isTrue();
    }
    assertThat(display.writes).containsExactly("0:first", "1:", "2:", "0:100000");
    sender.get().join(10_000);
    assertThat(sender.get().isAlive()).isFalse();
  }

  private static String show(Screen screen, int number) {
    String text = Integer.toString(number);
    screen.show(text);
    return text;
  }

  @Test
  void anAnimationSkipsThePeriodsThatItMissesAndEndsWithTheScreen() {
    try (Screen screen = Screen.on(slow)) {
      screen.animate(Duration.ofMillis(100), page -> {});
      clock.sleep(Duration.ofMillis(700));
    }
    clock.sleep(Duration.ofSeconds(5));
    assertThat(times).containsExactly(0L, 300L, 600L, 900L);
  }

  @Test
  void aFrameShownDuringAnAnimationsFirstEndsIt() {
    Screen screen = Screen.on(slow);
    clock.newWorker("key").schedule(Duration.ofMillis(100), () -> screen.show("alarm"));
    screen.animate(Duration.ofSeconds(1), page -> {});
    clock.sleep(Duration.ofSeconds(5));
    assertThat(times).containsExactly(0L, 250L); // A listener waits for the call in progress.
    assertThat(slow.last()).isEqualTo("alarm");
    screen.close();
  }

  @Test
  void aPaintersFailureSurfacesAndTheAnimationGoesOn() {
    int[] calls = {0};
    Screen screen = Screen.on(slow);
    screen.animate(Duration.ofSeconds(1), page -> page.text(calls[0]++ == 1 ? 9 : 0, 0, "x"));
    clock.sleep(Duration.ofSeconds(2));
    assertThatThrownBy(screen::flush).hasMessageContaining("row");
    assertThat(times).containsExactly(0L, 2000L);
    screen.close();
  }
}
