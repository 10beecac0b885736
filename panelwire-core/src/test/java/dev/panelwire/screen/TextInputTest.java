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

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextInputTest {
  private final List<String> got = new ArrayList<>();
  private final TextInput name = new TextInput("Name", 20).onAccept(got::add);

  @Test
  void isTypedAtACaretThatMoves() {
    enter(name, ASCII, "Tnk 22⌫↑↑↑↑a");
    assertThat(shown(name, 20, 1)).isEqualTo("Ta_nk 2");
    press(name, "✓");
    assertThat(enter(name, ASCII, "⌫⌫←")).isFalse();
    assertThat(got).containsExactly("Tank 2");
    assertThat(name.value()).isEqualTo("Tank 2");
  }

  @Test
  void isTappedOnAKeypad() {
    enter(name, KEYPAD, "222②2②22");
    assertThat(shown(name, 20, 2)).isEqualTo("CA[B]\nABC2abc");
    assertThat(labels(name)).isEqualTo("Del Next OK Esc");
    press(name, "0119①7777777✓");
    assertThat(got).containsExactly("CAB -q");
  }

  @Test
  void twelveKeysGoOnAndDeleteWithThePoint() {
    enter(name, TWELVE_KEYS, "2.223..✓");
    assertThat(got).containsExactly("AB");
  }

  @Test
  void isSteppedWithFourKeys() {
    enter(name, FOUR_KEYS, "↑↑✓↑✓↑↑↑");
    assertThat(shown(name, 20, 1)).isEqualTo("BA[C]");
    press(name, "✓↓✓");
    assertThat(shown(name, 20, 1)).isEqualTo("BA[Del]");
    assertThat(press(name, "↑✓")).isFalse();
    assertThat(got).containsExactly("BA");
  }

  @Test
  void scrollsToKeepTheCaretInView() {
    enter(name, ASCII, "abcdefghij");
    assertThat(shown(name, 8, 1)).isEqualTo("<fghij_");
    press(name, "↑".repeat(9));
    assertThat(shown(name, 8, 1)).isEqualTo("a_bcdef>");
  }

  @Test
  void keepsToItsCharactersAndLengths() {
    TextInput code = new TextInput("Code", 3).characters("ABC123").minLength(2).onAccept(got::add);
    assertThat(enter(code, ASCII, "x\ta✓")).isTrue();
    assertThat(shown(code, 20, 2)).isEqualTo("A_\nNeeds 2 characters");
    press(code, "123✓");
    assertThat(got).containsExactly("A12");
    assertThatIllegalArgumentException().isThrownBy(() -> code.value("D"));
    assertThatIllegalArgumentException().isThrownBy(() -> code.value("AAAA"));
    assertThatIllegalArgumentException().isThrownBy(() -> code.characters("A12\n"));
    assertThatIllegalArgumentException().isThrownBy(() -> code.characters("B"));
  }
}
