package dev.panelwire.terminal;

import static dev.panelwire.keys.Key.Action.BACK;
import static dev.panelwire.keys.Key.Action.SELECT;
import static dev.panelwire.keys.Key.Action.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.keys.Key;
import dev.panelwire.screen.NumberInput;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class DialogsTest {
  private final List<String> done = new ArrayList<>();
  private final AtomicInteger count = new AtomicInteger();
  private final Dialog jam = Dialog.alarm("Head 4 jammed");

  private Panel panel(String size, Set<Key> keys) {
    Panel panel = Panel.of(size, keys);
    panel.terminal.open(
        new TerminalPage(area -> area.text(0, 0, "Count " + count))
            .key(2, "Stop", () -> done.add("stop")));
    return panel;
  }

  @Test
  void anAlarmLiesOverALivePageTakesItsKeysAndLeavesNoTrace() {
    Panel panel = panel("30x6", Panel.keypad(4));
    panel.terminal.show(jam).redrawEvery(Duration.ofMillis(100));
    panel.soft(2).rows();
    count.set(7);
    assertThat(panel.after(100).rows())
        .containsExactly(
            "Count 7",
            "      +---- Alarm ----+",
            "      | Head 4 jammed |",
            "      +---------------+",
            "",
            "  OK");
    assertThat(panel.soft(1).rows()).containsExactly("Count 7", "", "", "", "", "         Stop");
    assertThat(done).isEmpty();
  }

  @Test
  void alarmsComeFirstAndInOrderAndNoneTwice() {
    Panel panel = panel("20x4", Panel.keypad(4));
    panel.terminal.show(Dialog.confirm("Empty?", () -> done.add("empty")));
    panel.terminal.show(jam).show(Dialog.alarm("Door")).show(Dialog.alarm("Head 4 jammed"));
    assertThat(panel.rows()).startsWith("+---- Alarm +2 ----+", "|  Head 4 jammed   |");
    assertThat(panel.press(SELECT).rows()).contains("|       Door       |");
    panel.terminal.dismiss(Dialog.alarm("Door")).dismiss(jam);
    assertThat(panel.press(SELECT).rows()).contains("|      Empty?      |", " Yes  No");
    assertThat(panel.soft(1).rows()).startsWith("Count 0");
    assertThat(done).containsExactly("empty");
  }

  @Test
  void fourKeysStartOnTheHarmlessAnswer() {
    Panel panel = panel("20x4", Panel.FOUR_KEYS);
    Dialog question = Dialog.confirm("Empty?", () -> done.add("empty"));
    panel.terminal.show(question);
    assertThat(panel.rows()).endsWith(" Yes >No");
    panel.press(SELECT).terminal.show(question);
    panel.press(UP, BACK).terminal.show(question);
    assertThat(done).isEmpty();
    assertThat(panel.press(UP, SELECT).rows()).startsWith("Count 0");
    assertThat(done).containsExactly("empty");
  }

  @Test
  void anAnswerMayShowItsDialogAgainAndMoreIsNoAnswer() {
    Panel panel = panel("20x4", Panel.keypad(2));
    Runnable nothing = () -> {};
    Runnable again = () -> panel.terminal.show(jam);
    panel.terminal.show(jam.answer("A", nothing).answer("Retry", again).answer("C", nothing));
    assertThat(panel.soft(2).rows()).endsWith("  Retry      More");
    assertThat(panel.soft(1).rows()).contains("|  Head 4 jammed   |", "    OK");
  }

  @Test
  void textThatDoesNotFitShowsInPartsByItself() {
    Panel panel = panel("16x2", Panel.keypad(4));
    panel.terminal.show(jam);
    assertThat(panel.rows()).containsExactly(" Alarm: Head 4", " OK");
    assertThat(panel.after(2000).rows()).startsWith("     jammed");
    assertThat(panel.after(2000).rows()).startsWith(" Alarm: Head 4");
    int frames = panel.soft(1).after(3000).frames.get();
    assertThat(panel.after(10_000).frames).hasValue(frames);
  }

  @Test
  void aLongerTextDropsTheFrame() {
    Panel panel = panel("20x4", Panel.keypad(4));
    panel.terminal.show(Dialog.alarm("Head 4 is jammed; open the guard"));
    assertThat(panel.rows())
        .containsExactly("------ Alarm -------", " Head 4 is jammed;", "   open the guard", " OK");
  }

  @Test
  void everySizeDrawsPagesDialogsAndInputs() {
    for (Set<Key> keys : List.of(Panel.FOUR_KEYS, Panel.keypad(0), Panel.keypad(6))) {
      for (int columns : new int[] {1, 2, 3, 4, 8, 16}) {
        for (int rows = 1; rows <= 5; rows++) {
          Panel panel = panel(columns + "x" + rows, keys);
          String page = panel.rows().toString();
          panel.terminal.ask(new NumberInput("Level", 0, 9));
          String input = panel.rows().toString();
          panel.terminal.show(jam);
          assertThat(page + input + panel.rows()).doesNotContain("P");
        }
      }
    }
  }

  @Test
  void badAnswersAreRefused() {
    Runnable nothing = () -> {};
    Dialog four = Dialog.confirm("?", nothing).answer("C", nothing).answer("D", nothing);
    assertThatIllegalArgumentException().isThrownBy(() -> four.answer("E", nothing));
    assertThatIllegalArgumentException().isThrownBy(() -> jam.answer(" ", nothing));
  }
}
