package dev.panelwire.screen;

import static dev.panelwire.screen.Presses.ASCII;
import static dev.panelwire.screen.Presses.FOUR_KEYS;
import static dev.panelwire.screen.Presses.KEYPAD;
import static dev.panelwire.screen.Presses.SOFT_KEYS;
import static dev.panelwire.screen.Presses.TWELVE_KEYS;
import static dev.panelwire.screen.Presses.enter;
import static dev.panelwire.screen.Presses.labels;
import static dev.panelwire.screen.Presses.press;
import static dev.panelwire.screen.Presses.set;
import static dev.panelwire.screen.Presses.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumberInputTest {
  private final List<Double> got = new ArrayList<>();
  private final NumberInput volume =
      new NumberInput("Volume", 10, 750).decimals(1).unit("ml").value(500).onAccept(got::add);

  @ParameterizedTest
  @CsvSource({
    "749.5✓, 749.5",
    "750③, 750",
    "10✓, 10",
    "0042✓, 42",
    "129①5.✓, 125",
    "99②20✓, 20",
    "12.39✓, 12.3",
    "1.①2..5✓, 12.5",
    "✓, 500",
    "900✓75✓, 75",
    "900✓①✓, 90"
  })
  void takesWhatIsTyped(String keys, double value) {
    assertThat(enter(volume, KEYPAD, keys)).isFalse();
    assertThat(got).containsExactly(value);
    assertThat(volume.value()).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(strings = {"750.1", "9.9", "1000", "100000", "-50", "-", ".", "900✓"})
  void refusesWithTheRange(String keys) {
    assertThat(enter(volume, ASCII, keys + "✓")).isTrue();
    assertThat(shown(volume, 20, 2)).endsWith("\nOnly 10 to 750 ml");
    assertThat(shown(volume, 16, 1)).isEqualTo("Only 10 to 750");
    assertThat(shown(volume, 8, 1)).isEqualTo("10..750!");
    assertThat(press(volume, "←")).isFalse();
    assertThat(got).isEmpty();
    assertThat(volume.summary()).isEqualTo("500.0 ml");
  }

  @Test
  void aPointInAWholeNumberDoesNotMakeItTenTimesLarger() {
    enter(volume.decimals(0), KEYPAD, "17.5✓");
    assertThat(got).containsExactly(17.0);
  }

  @Test
  void onlyTheDigitAndTheCaretChange() {
    volume.open(KEYPAD);
    assertThat(shown(volume, 20, 2)).isEqualTo("_        ml (500.0)\n10 to 750 ml");
    press(volume, "7");
    assertThat(shown(volume, 20, 2)).isEqualTo("7_       ml (500.0)\n10 to 750 ml");
    press(volume, "49.5");
    assertThat(shown(volume, 20, 2)).isEqualTo("749.5_   ml (500.0)\n10 to 750 ml");
    assertThat(labels(volume)).isEqualTo("Del Clr OK Esc");
  }

  @ParameterizedTest
  @CsvSource({"9, 749.5_ ml", "8, 749.5_", "5, 749.5", "4, ####"})
  void isNeverCutIntoAnotherNumberOrUnit(int columns, String row) {
    enter(volume, KEYPAD, "749.5");
    assertThat(shown(volume, columns, 1)).isEqualTo(row);
  }

  @Test
  void fourKeysSetItDigitByDigit() {
    enter(volume, SOFT_KEYS, "①③②");
    assertThat(shown(volume, 20, 1)).isEqualTo("6[9]0.0  ml (500.0)");
    assertThat(labels(volume)).isEqualTo("Up Down Next Back");
    press(volume, "③③①④①③");
    assertThat(shown(volume, 7, 1)).isEqualTo("691.[1]");
    assertThat(press(volume, "③")).isFalse();
    assertThat(enter(volume, FOUR_KEYS, "↑✓✓✓✓")).isTrue();
    assertThat(shown(volume, 20, 2)).isEqualTo("791.1    ml (691.1)\nOnly 10 to 750 ml");
    assertThat(press(volume, "←")).isFalse();
    assertThat(got).containsExactly(691.1);
  }

  @Test
  void hasASignWithAnyKeysButNoNegativeZero() {
    NumberInput offset = new NumberInput("Offset", -9.5, 9.5).onAccept(got::add);
    enter(offset, KEYPAD, "2.5②✓");
    enter(offset, ASCII, "-0\r");
    enter(offset, FOUR_KEYS, "↑✓↑✓✓");
    assertThat(got).containsExactly(-2.5, 0.0, -1.0);
  }

  @Test
  void stepsAreExactAndStopAtTheEnds() {
    NumberInput gain = new NumberInput("Gain", 0, 1).step(0.1).decimals(2).onAccept(got::add);
    enter(gain, FOUR_KEYS, "↓↑↑↑");
    assertThat(shown(gain, 6, 1)).isEqualTo("[0.30]");
    press(gain, "✓");
    enter(gain, ASCII, "↑".repeat(20) + "✓");
    assertThat(got).containsExactly(0.3, 1.0);
  }

  @Test
  void endsWithMoreDecimalsAreRoundedInwards() {
    NumberInput input = new NumberInput("X", 0.05, 0.95).decimals(1).value(0.95);
    assertThat(input.value()).isEqualTo(0.9);
    assertThat(enter(input, KEYPAD, "1✓")).isTrue();
  }

  @Test
  void twelveKeysClearAndCancelWithThePoint() {
    enter(volume, TWELVE_KEYS, "99..12.5✓");
    assertThat(enter(volume, TWELVE_KEYS, "99...")).isFalse();
    assertThat(got).containsExactly(12.5);
  }

  @Test
  void fewSoftKeysGoToWhatTheKeyboardLacks() {
    enter(volume, set("0123456789✓①②"), "129②5①5✓");
    assertThat(got).containsExactly(125.5);
  }

  @Test
  void badSettingsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new NumberInput("X", 2, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new NumberInput("X", 0, 1e15));
    assertThatIllegalArgumentException().isThrownBy(() -> new NumberInput("X", .2, .8).decimals(0));
    assertThatIllegalArgumentException().isThrownBy(() -> volume.value(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> volume.step(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> volume.value(751))
        .withMessage("value must be 10 to 750, but was 751.0");
  }
}
