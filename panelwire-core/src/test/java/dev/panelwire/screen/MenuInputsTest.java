package dev.panelwire.screen;

import static dev.panelwire.screen.Presses.ASCII;
import static dev.panelwire.screen.Presses.FOUR_KEYS;
import static dev.panelwire.screen.Presses.KEYPAD;
import static dev.panelwire.screen.Presses.TWELVE_KEYS;
import static dev.panelwire.screen.Presses.enter;
import static dev.panelwire.screen.Presses.labels;
import static dev.panelwire.screen.Presses.press;
import static dev.panelwire.screen.Presses.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MenuInputsTest {
  private final List<Object> got = new ArrayList<>();
  private final NumberInput volume =
      new NumberInput("Volume", 10, 750).decimals(1).unit("ml").value(500).onAccept(got::add);
  private final ChoiceInput<Integer> speed =
      new ChoiceInput<>("Speed", List.of(25, 50, 100)).labels(n -> n + "%").onAccept(got::add);
  private final PinInput pin = new PinInput("PIN", 2).onAccept(got::add);
  private final Menu menu =
      new Menu()
          .item(volume)
          .item(speed)
          .item(new SwitchInput("Heater").onAccept(got::add))
          .submenu("More", new Menu().item(pin).item("Run", () -> got.add("run")));

  @Test
  void itemsShowTheirValuesAndOpenInPlace() {
    enter(menu, KEYPAD, "✓62.5");
    assertThat(shown(menu, 20, 3)).isEqualTo("Volume\n62.5_    ml (500.0)\n10 to 750 ml");
    assertThat(shown(menu, 20, 1)).isEqualTo("Volume 62.5_    ml");
    assertThat(labels(menu)).isEqualTo("Del Clr OK Esc");
    press(menu, "③②③①");
    assertThat(shown(menu, 20, 4)).isEqualTo("Speed\n 25%\n 50%\n>100%");
    assertThat(press(menu, "③3✓①✓")).isTrue();
    assertThat(shown(menu, 16, 4))
        .isEqualTo(" Volume  62.5 ml\n Speed      100%\n>Heater       On\n More");
    assertThat(got).containsExactly(62.5, 100, true);
  }

  @ParameterizedTest
  @CsvSource({"14, >Volu 500.0 ml", "12, >Volum 500.0", "6, >500.0", "5, >V ##"})
  void aShortRowNeverShowsAnotherNumberOrUnit(int columns, String row) {
    assertThat(shown(menu, columns, 1)).isEqualTo(row);
  }

  @Test
  void backLeavesTheInputThenTheSubmenuThenTheMenu() {
    enter(menu, FOUR_KEYS, "↑✓");
    assertThat(menu.isSecret()).isFalse();
    press(menu, "✓");
    assertThat(menu.isSecret()).isTrue();
    assertThat(press(menu, "←")).isTrue();
    assertThat(menu.isSecret()).isFalse();
    assertThat(press(menu, "←")).isTrue();
    assertThat(press(menu, "←")).isFalse();
    assertThat(got).isEmpty();
  }

  @Test
  void itsOwnMethodsWorkAnOpenInputAndRedraw() {
    Teletype display = new Teletype();
    menu.showOn(Screen.on(display)).down().select().down().select(0).select();
    assertThat(got).containsExactly(50);
    assertThat(display.writes).contains("2:>50%").endsWith("1:>Speed   50%", "2: Heater  Off");
  }

  @Test
  void aHiddenMenuTakesNoKeys() {
    enter(menu, KEYPAD, "✓20");
    assertThat(press(menu.hide(), "✓←←")).isTrue();
    assertThat(got).isEmpty();
  }

  @Test
  void aListenerMayWorkTheMenuOrThrow() {
    pin.onAccept(digits -> menu.select(1));
    enter(menu, KEYPAD, "4✓✓12✓④");
    assertThat(got).containsExactly("run");
    volume.onAccept(
        value -> {
          throw new IllegalStateException("busy");
        });
    assertThatIllegalStateException().isThrownBy(() -> press(menu, "1✓20✓"));
    assertThat(labels(menu)).isEqualTo("Up Down OK Back");
  }

  @Test
  void aChoiceReturnsToItsValueOrCancels() {
    enter(speed.value(50), ASCII, "↓⌫✓");
    assertThat(enter(speed, TWELVE_KEYS, "3.")).isFalse();
    assertThat(got).containsExactly(50);
    assertThatIllegalArgumentException().isThrownBy(() -> speed.value(7));
    assertThatIllegalArgumentException().isThrownBy(() -> new ChoiceInput<>("X", List.of()));
    assertThatIllegalArgumentException().isThrownBy(() -> menu.item(new Menu()));
  }
}
