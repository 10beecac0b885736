package dev.panelwire.screen;

import static dev.panelwire.screen.Presses.FOUR_KEYS;
import static dev.panelwire.screen.Presses.KEYPAD;
import static dev.panelwire.screen.Presses.enter;
import static dev.panelwire.screen.Presses.press;
import static dev.panelwire.screen.Presses.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.keys.Key;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PinInputTest {
  private final List<String> got = new ArrayList<>();
  private final PinInput pin = new PinInput("PIN", 4).onAccept(got::add);

  @Test
  void isTypedMaskedAndChecked() {
    enter(pin.check("2719"::equals), KEYPAD, "271✓");
    assertThat(shown(pin, 16, 2)).isEqualTo("***_\nNeeds 4 digits");
    assertThat(press(pin, "8✓")).isTrue();
    assertThat(shown(pin, 16, 2)).isEqualTo("_\nWrong PIN");
    assertThat(press(pin, "275①19✓")).isFalse();
    assertThat(enter(pin, KEYPAD, "2719④")).isFalse();
    assertThat(got).containsExactly("2719");
    assertThat(pin.summary()).isEqualTo("****");
  }

  @Test
  void countingWithFourKeysChangesNothingThatCanBeSeen() {
    pin.check("2019"::equals).open(FOUR_KEYS);
    for (String count : List.of("↑", "↑", "↑", "↑", "↑↑", "", "↑↑↓", "↓")) {
      String before = shown(pin, 20, 2) + pin.hints();
      for (Key key : Presses.keys(count)) {
        pin.press(key);
        assertThat(shown(pin, 20, 2) + pin.hints()).isEqualTo(before);
      }
      press(pin, "✓");
    }
    assertThat(got).containsExactly("2019");
    assertThat(enter(pin, FOUR_KEYS, "✓✓←")).isTrue();
    assertThat(shown(pin, 20, 2)).isEqualTo("*[*]\nCount up from 0");
    assertThat(press(pin, "←←")).isFalse();
  }

  @Test
  void anExceptionDoesNotCarryIt() {
    pin.onAccept(digits -> Byte.parseByte(digits));
    assertThatIllegalStateException()
        .isThrownBy(() -> enter(pin, KEYPAD, "2719✓"))
        .withMessageContaining("NumberFormatException")
        .withMessageNotContaining("2719")
        .withNoCause();
  }
}
