package dev.panelwire.screen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.fake.VirtualClock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A second thread acts after the first has painted the menu, and before that frame is sent. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MenuThreadsTest {
  private final VirtualClock clock = new VirtualClock();
  private final ConnectedDisplay display = ConnectedDisplay.on(clock);
  private final AtomicInteger count = new AtomicInteger();
  private final AtomicReference<Runnable> rival = new AtomicReference<>();
  private final Menu menu = new Menu().item(() -> "n=" + count, count::incrementAndGet);

  private Screen showMenu(Screen.Option option) {
    Screen screen = Screen.on(display, option);
    menu.showOn(
        screen,
        page -> {
          menu.draw(page);
          Runnable once = rival.getAndSet(null);
          if (once != null) {
            Threads.runUntilItWaits(once).join();
          }
        });
    return screen.flush();
  }

  @ParameterizedTest
  @EnumSource
  void twoSelectionsEndOnTheNewestLabelAndNeverGoBack(Screen.Option option) {
    Screen screen = showMenu(option);
    rival.set(menu::select);
    menu.select();
    screen.close();
    assertThat(display.last()).isEqualTo(">n=2");
    assertThat(display.frames).doesNotContain(">n=1");
  }

  @ParameterizedTest
  @EnumSource
  void aLateFrameDoesNotCoverWhatTookTheMenusPlace(Screen.Option option) {
    Screen screen = showMenu(option);
    AtomicInteger step = new AtomicInteger();
    rival.set(
        () -> {
          menu.hide();
          screen.animate(
              Duration.ofSeconds(1), page -> page.text(0, 0, "busy " + step.getAndIncrement()));
        });
    menu.select();
    clock.sleep(Duration.ofMillis(2500));
    screen.close();
    assertThat(display.frames).containsExactly(">n=0", "busy 0", "busy 1", "busy 2");
  }

  @ParameterizedTest
  @EnumSource
  void aLateFrameDoesNotCoverTheMenusNewView(Screen.Option option) {
    Screen screen = showMenu(option);
    rival.set(() -> menu.showOn(screen, page -> page.text(0, 0, "[" + menu.marked() + "]")));
    menu.select();
    screen.close();
    assertThat(display.last()).isEqualTo("[n=1]");
  }
}
