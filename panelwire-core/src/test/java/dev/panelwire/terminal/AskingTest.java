package dev.panelwire.terminal;

import static dev.panelwire.keys.Key.Action.BACK;
import static dev.panelwire.keys.Key.Action.DOWN;
import static dev.panelwire.keys.Key.Action.SELECT;
import static dev.panelwire.keys.KeyEvent.Type.LONG_PRESS;
import static dev.panelwire.keys.KeyEvent.Type.PRESS;
import static dev.panelwire.keys.KeyEvent.Type.RELEASE;
import static dev.panelwire.keys.KeyEvent.Type.REPEAT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.keys.Key;
import dev.panelwire.screen.Menu;
import dev.panelwire.screen.NumberInput;
import dev.panelwire.screen.PinInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AskingTest {
  private final List<Double> accepted = new ArrayList<>();
  private final NumberInput level =
      new NumberInput("Level", 0, 999).decimals(1).value(5).onAccept(accepted::add);

  private static Panel panel(Set<Key> keys) {
    Panel panel = Panel.of("20x4", keys);
    panel.terminal.open(new TerminalPage(area -> area.text(0, 0, "Home")));
    return panel;
  }

  @Test
  void anAlarmDuringTypingLosesNothingAndTakesNoDigit() {
    Panel panel = panel(Panel.keypad(4));
    panel.terminal.ask(level);
    List<String> before = panel.type("75").rows();
    assertThat(before).startsWith("Level");
    assertThat(before.get(3)).contains("Del", "OK", "Esc");
    panel.terminal.show(Dialog.alarm("Jam"));
    assertThat(panel.type("9").soft(1).rows()).isEqualTo(before);
    assertThat(panel.type("0.5").soft(3).rows()).startsWith("Home");
    assertThat(accepted).containsExactly(750.5);
  }

  @Test
  void deleteRepeatsWhileHeldButADigitDoesNot() {
    Panel panel = panel(Panel.keypad(4));
    panel.terminal.ask(level);
    panel.send(Key.of('1'), PRESS, LONG_PRESS, REPEAT, RELEASE).type("23.4");
    panel.send(Key.soft(1), PRESS, LONG_PRESS, REPEAT, RELEASE).press(SELECT);
    assertThat(accepted).containsExactly(12.0);
  }

  @Test
  void aPinIsConcealedUntilItClosesAlsoUnderAnAlarm() {
    Panel panel = panel(Panel.keypad(4));
    panel.terminal.ask(new PinInput("PIN", 4));
    assertThat(panel.concealed).isTrue();
    panel.terminal.show(Dialog.alarm("Jam"));
    assertThat(panel.type("1").concealed).isTrue();
    panel.terminal.home();
    assertThat(panel.concealed).isFalse();
    panel.terminal.ask(new PinInput("PIN", 4)).close();
    assertThat(panel.concealed).isFalse();
  }

  @Test
  void anInputWhoseListenerThrowsHasEnded() {
    Panel panel = panel(Panel.keypad(4));
    panel.terminal.ask(new PinInput("PIN", 6).onAccept(pin -> Integer.parseInt(pin + "x")));
    assertThat(panel.type("918273").press(SELECT).rows()).startsWith("Home");
    assertThat(panel.concealed).isFalse();
  }

  @Test
  void aListenerMayOpenAPageInTheInputsPlace() {
    Panel panel = panel(Panel.keypad(4));
    TerminalPage next = new TerminalPage(area -> area.text(0, 0, "Next"));
    panel.terminal.ask(level.onAccept(value -> panel.terminal.open(next)));
    assertThat(panel.type("1").press(SELECT).rows()).startsWith("Next");
    assertThat(panel.soft(4).rows()).startsWith("Home");
  }

  @Test
  void aMenuIsAPageAndConcealsItsPinItem() {
    Panel panel = panel(Panel.FOUR_KEYS);
    panel.terminal.open(new Menu().item(level).item(new PinInput("PIN", 4)));
    assertThat(panel.rows().get(0)).startsWith(">Level");
    assertThat(panel.press(DOWN).concealed).isFalse();
    assertThat(panel.press(SELECT).concealed).isTrue();
    assertThat(panel.press(BACK).concealed).isFalse();
    assertThat(panel.press(BACK).rows()).startsWith("Home");
  }

  @Test
  void aMenuThatIsHomeStaysAlsoWhenAnItemThrows() {
    Panel panel = Panel.of("20x4", Panel.keypad(4));
    panel.terminal.open(new Menu().item("Fail", () -> accepted.remove(3)));
    assertThat(panel.soft(3, 4).rows()).startsWith(">Fail");
  }
}
