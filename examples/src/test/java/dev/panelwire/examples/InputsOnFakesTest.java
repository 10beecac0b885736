package dev.panelwire.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.c10607.C10607;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import dev.panelwire.screen.Input;
import dev.panelwire.screen.Menu;
import dev.panelwire.screen.NumberInput;
import dev.panelwire.screen.PinInput;
import dev.panelwire.screen.Screen;
import dev.panelwire.testkit.Operator;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Core's inputs, worked by a fake's own keys. */
class InputsOnFakesTest {
  private static final String KEYPAD = "123A456B789C*0#D";

  private static void work(Input input, KeySource keys, Screen screen) {
    input.open(keys.keys());
    screen.draw(input::draw);
    keys.onEvent(
        event -> {
          if (event.type() == KeyEvent.Type.PRESS) {
            input.press(event.key());
            screen.draw(input::draw);
          }
        });
  }

  @Test
  void everyTypedDigitTakesAtMostTwentyBytesWithItsAcknowledgement() {
    FakeCy327 fake = FakeCy327.builder().keypadLabels(KEYPAD).build();
    NumberInput volume = new NumberInput("Volume", 10, 750).decimals(1).unit("ml").value(500);
    try (Cy327 lcd = Cy327.builder().binary().open(fake.link())) {
      work(new Menu().item(volume), lcd.matrixKeys(KEYPAD).keySource(), Screen.on(lcd));
      Operator operator = Operator.at(fake).press(Key.Action.SELECT);
      for (String digit : List.of("7", "4", "9", ".", "5")) {
        long before = fake.receivedCount();
        operator.type(digit);
        assertThat(fake.receivedCount() - before).isLessThanOrEqualTo(20);
      }
      assertThat(fake.text()).contains("749.5_   ml (500.0)");
      operator.press(Key.Action.SELECT);
      assertThat(fake.text()).containsPattern(">Volume +749.5 ml");
    }
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void onSevenSegmentsTheMarkIsNotTakenForAMinusSign() {
    FakeC10607 fake = new FakeC10607();
    try (C10607 digits = C10607.open(fake.link())) {
      new Menu()
          .item(new NumberInput("Volume", 0, 750).decimals(1).value(500))
          .showOn(Screen.on(digits));
      assertThat(fake.text()).isEqualTo("_500.0");
    }
  }

  @Test
  void twoPinsSendTheSameBytes() {
    assertThat(bytesFor("2719")).isEqualTo(bytesFor("8043"));
  }

  private static byte[] bytesFor(String pin) {
    FakeCy327 fake = FakeCy327.builder().keypadLabels(KEYPAD).build();
    List<String> got = new ArrayList<>();
    try (Cy327 lcd = Cy327.builder().binary().open(fake.link())) {
      Input input = new PinInput("PIN", 4).onAccept(got::add);
      work(input, lcd.matrixKeys(KEYPAD).keySource(), Screen.on(lcd));
      Operator.at(fake).type(pin).press(Key.Action.SELECT);
    }
    assertThat(got).containsExactly(pin);
    return fake.received();
  }
}
