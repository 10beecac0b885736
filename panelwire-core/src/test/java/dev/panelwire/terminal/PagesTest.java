package dev.panelwire.terminal;

import static dev.panelwire.keys.Key.Action.BACK;
import static dev.panelwire.keys.Key.Action.DOWN;
import static dev.panelwire.keys.Key.Action.SELECT;
import static dev.panelwire.keys.Key.Action.UP;
import static dev.panelwire.keys.KeyEvent.Type.LONG_PRESS;
import static dev.panelwire.keys.KeyEvent.Type.PRESS;
import static dev.panelwire.keys.KeyEvent.Type.RELEASE;
import static dev.panelwire.keys.KeyEvent.Type.REPEAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.Clock;
import dev.panelwire.keys.Key;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class PagesTest {
  private final List<String> done = new ArrayList<>();

  private TerminalPage page(String text, String... labels) {
    TerminalPage page = new TerminalPage(area -> area.text(0, 0, text));
    for (int i = 0; i < labels.length; i++) {
      String label = labels[i];
      page.key(i + 1, label, () -> done.add(label));
    }
    return page;
  }

  @Test
  void labelsAreCentredAndABlankOneDoesNothing() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    panel.terminal.open(page("Home", "Start", "", "A"));
    assertThat(panel.soft(1, 2, 3, 4).rows()).containsExactly("Home", "Start       A");
    assertThat(done).containsExactly("Start", "A");
  }

  @Test
  void aPageWithoutLabelsHasEveryRow() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    panel.terminal.open(page("One\nTwo"));
    assertThat(panel.rows()).containsExactly("One", "Two");
  }

  @Test
  void backIsOfferedWhereThereIsNoSuchKeyButNotAtHome() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    panel.terminal.open(page("Home", "Go")).open(page("Two", "Run")).open(page("Three"));
    assertThat(panel.rows()).containsExactly("Three", "               Back");
    assertThat(panel.soft(1, 4).rows()).containsExactly("Two", " Run           Back");
    assertThat(panel.soft(4, 4).press(BACK).rows()).containsExactly("Home", " Go");
    assertThat(done).isEmpty();
  }

  @Test
  void openingAPageThatIsOpenReturnsToIt() {
    Panel panel = Panel.of("20x2", Panel.FOUR_KEYS);
    TerminalPage two = page("Two");
    panel.terminal.open(page("Home")).open(two).open(page("Three")).open(two).back();
    assertThat(panel.rows()).startsWith("Home");
    panel.terminal.open(two).open(page("Three")).home().back();
    assertThat(panel.rows()).startsWith("Home");
  }

  @Test
  void moreReachesWhatTheSoftKeysCannotHold() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    panel.terminal.open(page("Home")).open(page("Full", "A", "B", "C", "D"));
    assertThat(panel.rows()).endsWith("  A    B    C  More");
    assertThat(panel.soft(4, 1).rows()).endsWith("  D  Back      More");
    assertThat(panel.soft(2).rows()).startsWith("Home");
    assertThat(done).containsExactly("D");
  }

  @Test
  void fourKeysReachEveryLabel() {
    Panel panel = Panel.of("16x2", Panel.FOUR_KEYS);
    panel.terminal.open(page("Home", "Start", "Set", "Heads"));
    assertThat(panel.rows()).endsWith(">Start  Set");
    assertThat(panel.press(DOWN, SELECT).rows()).endsWith(" Start >Set");
    assertThat(panel.press(UP, UP, SELECT).rows()).endsWith(">Heads");
    assertThat(done).containsExactly("Set", "Heads");
  }

  @Test
  void oneRowShowsWhatSelectWouldDo() {
    Panel panel = Panel.of("16x1", Panel.FOUR_KEYS);
    panel.terminal.open(page("Home", "Start", "Set"));
    assertThat(panel.press(DOWN).rows()).containsExactly("Home      >Set");
  }

  @Test
  void digitsChooseWhereThereAreNoOtherKeys() {
    Panel panel = Panel.of("16x2", Panel.keypad(0));
    panel.terminal.open(page("Home")).open(page("Two", "Start", "Set"));
    assertThat(panel.type("29").rows()).endsWith("1:St 2:Se 3:Ba");
    assertThat(panel.type("3").rows()).startsWith("Home");
    assertThat(done).containsExactly("Set");
  }

  @Test
  void aHeldKeyStopsAtADialogButItsReleaseArrives() {
    Panel panel = Panel.of("20x4", Panel.keypad(4));
    Key jog = Key.soft(1);
    panel.terminal.open(
        page("Home").on(jog, REPEAT, () -> done.add("on")).on(jog, RELEASE, () -> done.add("off")));
    panel.send(jog, PRESS, LONG_PRESS, REPEAT).terminal.show(Dialog.alarm("Limit"));
    assertThat(panel.send(jog, REPEAT, RELEASE).rows().get(1)).contains("Limit");
    assertThat(done).containsExactly("on", "off");
  }

  @Test
  void requestsShareAFrameAndAPeriodCanBeChangedOrEnded() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    AtomicInteger drawn = new AtomicInteger();
    panel.terminal.open(new TerminalPage(area -> area.text(0, 0, "n" + drawn.incrementAndGet())));
    panel.terminal.redraw().redraw();
    assertThat(panel.rows()).startsWith("n1");
    panel.terminal.redrawEvery(Duration.ofMillis(10)).redrawEvery(Duration.ofMillis(100));
    assertThat(panel.after(1000).rows()).startsWith("n11");
    panel.terminal.redrawEvery(Duration.ZERO);
    assertThat(panel.after(1000).rows()).startsWith("n11");
  }

  @Test
  void aPainterLabelOrHandlerThatThrowsEndsNothing() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    TerminalPage broken =
        new TerminalPage(area -> area.text(0, 0, "Half of the page").text(9, 0, "outside"))
            .key(1, () -> done.get(5), () -> done.remove(5));
    panel.terminal.open(page("Home")).open(broken);
    assertThat(panel.soft(1).rows()).containsExactly("Page failed", "  ?            Back");
    assertThat(panel.soft(4).rows()).startsWith("Home");
  }

  @Test
  void closingSendsTheLastFrameAndLetsGoOfTheKeys() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    panel.terminal.open(page("Bye")).redrawEvery(Duration.ofMillis(10)).close();
    assertThat(panel.frame).startsWith("Bye");
    assertThat(panel.listener).isNull();
    int frames = panel.frames.get();
    panel.terminal.show(Dialog.alarm("Late")).open(page("Late")).flush().close();
    assertThat(panel.after(100).frames).hasValue(frames);
  }

  @Test
  void itClosesWithItsDisplay() {
    Panel panel = Panel.of("20x2", Panel.keypad(4));
    panel.terminal.open(page("Bye"));
    panel.connection.close();
    assertThat(panel.frame).startsWith("Bye");
    assertThat(panel.listener).isNull();
    assertThatIllegalStateException().isThrownBy(() -> Terminal.on(panel, panel));
  }

  @Test
  @Timeout(30)
  void drawingGoesOnWhileAHandlerWaitsAndAHandlerMayClose() throws Exception {
    Panel panel = Panel.of("20x4", Panel.keypad(4), Clock.system());
    CompletableFuture<Void> entered = new CompletableFuture<>();
    CompletableFuture<Void> released = new CompletableFuture<>();
    Runnable slow =
        () -> {
          entered.complete(null);
          released.join();
          panel.terminal.close();
        };
    panel.terminal.open(page("Home").key(1, "Slow", slow));
    CompletableFuture<Void> press =
        CompletableFuture.runAsync(() -> panel.send(Key.soft(1), PRESS));
    entered.get();
    panel.terminal.show(Dialog.alarm("Jam")).flush();
    assertThat(panel.frame).contains("Jam");
    released.complete(null);
    press.get();
    assertThat(panel.listener).isNull();
    panel.connection.close();
  }

  @Test
  @Timeout(30)
  void theLastFrameIsRightAfterCallsFromManyThreads() throws Exception {
    Panel panel = Panel.of("20x4", Panel.keypad(4), Clock.system());
    panel.terminal.open(page("Home")).redrawEvery(Duration.ofMillis(1));
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Dialog alarm = Dialog.alarm("Head " + i);
      Runnable work = () -> panel.terminal.show(alarm).open(page("Other")).dismiss(alarm).home();
      threads.add(new Thread(() -> Collections.nCopies(500, work).forEach(Runnable::run)));
    }
    threads.forEach(Thread::start);
    for (Thread thread : threads) {
      thread.join();
    }
    panel.terminal.flush();
    assertThat(panel.frame.strip()).isEqualTo("Home");
    panel.connection.close();
  }
}
