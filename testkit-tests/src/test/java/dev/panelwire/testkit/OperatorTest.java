package dev.panelwire.testkit;

import static dev.panelwire.testkit.FakeAssertions.assertThat;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.TextDisplay;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.screen.Screen;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(FakeExtension.class)
class OperatorTest {
  private static final String PHONE = "123A456B789C*0#D";

  private final FakeCy327 fake = FakeCy327.builder().keypadLabels(PHONE).build();
  private final FakeRioMp board = FakeRioMp.mega().keypadLabels(PHONE).build();
  private final List<Object> heard = new ArrayList<>();

  @Test
  void typesOnTheMatrixByItsLabels() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      lcd.matrixKeys().onPress(key -> {});
      fake.clearRecords();
      Operator.at(fake).type("700.5").press(Action.SELECT).press(Key.soft(2));
      assertThat(reported(fake)).isEqualTo("8DDC5E7");
    }
  }

  @Test
  void anUnlabelledMatrixCountsZeroToF(FakeCy327 plain) {
    try (Cy327 lcd = Cy327.open(plain.link())) {
      lcd.matrixKeys().onPress(key -> {});
      plain.clearRecords();
      Operator.at(plain).type("7.").press(Action.SELECT).press(Key.soft(1));
      assertThat(reported(plain)).isEqualTo("7EFA");
    }
  }

  @Test
  void followsTheKeyMode() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      Operator operator = Operator.at(fake);
      lcd.asciiKeys().onPress(heard::add);
      operator.type("aa#").press(Action.DELETE).press(Action.BACK).press(Action.SELECT);
      assertThat(heard).containsExactly('a', 'a', '#', '\b', (char) 27, '\r');
      heard.clear();
      lcd.cursorKeys().onPress(key -> heard.add(key.name()));
      operator.press(Action.UP).press(Action.UP).press(Action.DOWN);
      operator.press(Action.BACK).press(Action.SELECT);
      assertThat(heard).containsExactly("UP", "UP", "DOWN", "LEFT", "RIGHT");
    }
  }

  @Test
  void findsLabelsInTheChipsOwnWindows() {
    // On this panel, window 5 lies across two equal shares of the row.
    for (FakeCy327 panel : List.of(fake, FakeCy327.builder().panel(256, 128).build())) {
      heard.clear();
      int width = panel.pixels().get(0).length();
      try (Cy327 lcd = Cy327.builder().panel(width, panel.pixels().size()).open(panel.link())) {
        lcd.softKeys().label(1, "Go on").label(5, "Start").label(6, "Go");
        lcd.softKeys().onPress(key -> heard.add(key.number()));
        Operator.at(panel).pressLabelled("Start").pressLabelled("Go").pressLabelled("Go on");
        assertThat(heard).containsExactly(5, 6, 1);
      }
    }
  }

  @Test
  void findsLabelsThatFillTheirShareOfTheLastRow() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      lcd.show("Start\n\n\n\n\n\n\nSet upRestart Start ");
      lcd.softKeys().onPress(key -> heard.add(key.number()));
      Operator.at(fake).pressLabelled("Start").pressLabelled("Set up").pressLabelled("Restart");
      assertThat(heard).containsExactly(3, 1, 2);
    }
  }

  @Test
  void saysWhatThereIsWhenItCannotPress() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      Operator operator = Operator.at(fake);
      assertThatThrownBy(() -> operator.type("1")).hasMessageContaining("no keys are on");
      lcd.show("Idle");
      lcd.softKeys().label(1, "Stop").label(2, "Menu").label(4, "Menu").onPress(heard::add);
      assertThatThrownBy(() -> operator.pressLabelled("Sto"))
          .isInstanceOf(AssertionError.class)
          .hasMessageContainingAll(
              "\"Sto\"", "\"Stop\" on soft key 1, \"Menu\" on soft key 2", "|Idle ");
      assertThatThrownBy(() -> operator.pressLabelled("Menu"))
          .hasMessageContainingAll("more than one", "\"Menu\" on soft key 4");
      assertThatThrownBy(() -> operator.using("matrix").press(Key.soft(1)))
          .hasMessageContainingAll("\"matrix\"", "Keys that are on (soft): soft key 1,");
      lcd.matrixKeys().onPress(heard::add);
      assertThatThrownBy(() -> operator.type("1-"))
          .hasMessageContainingAll("Cannot press '-'", "(matrix): '1', '2'", "|Idle ");
      assertThat(heard).isEmpty();
    }
    assertThatThrownBy(() -> Operator.at(new FakeCy233Ring())).hasMessageContaining("no keys");
  }

  @Test
  void failsAtAKeyboardThatStaysLocked() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      lcd.softKeys().acknowledgeManually().onPress(heard::add);
      Operator operator = Operator.at(fake).press(Key.soft(1));
      assertThatThrownBy(() -> operator.press(Key.soft(2)))
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("locked");
    }
  }

  @Test
  void theChipKeepsReportingAHeldKey() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      lcd.softKeys().label(3, "More").onPress(heard::add);
      Operator.at(fake).holdLabelled("More", Duration.ofSeconds(2));
      assertThat(reported(fake)).matches(".*3{10,}");
      fake.clearRecords();
      fake.advance(Duration.ofSeconds(1));
      assertThat(reported(fake)).isEmpty();
    }
  }

  @Test
  void worksTheKeypadAndButtonsOfABoard() {
    try (RioMp rio = RioMp.mega().keypadLabels(PHONE).open(board.link())) {
      rio.lcd().show("\n\n\nGo on     Start");
      rio.keypad().onPress(key -> heard.add(key.label()));
      rio.buttons().onPress(heard::add);
      Operator operator = Operator.at(board);
      operator.type("00.").press(Action.SELECT).pressLabelled("Start").pressLabelled("Go on");
      operator.press(Key.soft(7)).using("buttons").press(Key.soft(1));
      assertThat(heard).containsExactly('0', '0', '*', '#', 'C', 'A', 6, 0);

      List<Long> times = new ArrayList<>();
      rio.keypad().onPress(key -> times.add(board.clock().elapsed().toMillis()));
      rio.keypad().onRelease(key -> times.add(board.clock().elapsed().toMillis()));
      operator.hold(Key.of('5'), Duration.ofSeconds(1));
      assertThat(times.get(1) - times.get(0)).isBetween(900L, 1100L);
    }
  }

  @Test
  void catchesUpWhileLiveValuesFillTheWire() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      StringBuilder typed = new StringBuilder();
      lcd.asciiKeys().onPress(typed::append);
      typeUnderLiveValues(fake, lcd, typed);
    }
  }

  @Test
  void catchesUpOnABoardWithLiveValues() {
    try (RioMp rio = RioMp.mega().keypadLabels(PHONE).open(board.link())) {
      StringBuilder typed = new StringBuilder();
      rio.keypad().onPress(key -> typed.append(key.label()));
      typeUnderLiveValues(board, rio.lcd(), typed);
    }
  }

  @Test
  void catchesUpOnARing() {
    FakeCy233Ring ring = new FakeCy233Ring().add(4, fake);
    try (Cy233Network network = Cy233Network.open(ring.link());
        Cy327 lcd = Cy327.open(network.node(4))) {
      StringBuilder typed = new StringBuilder();
      lcd.asciiKeys().onPress(typed::append);
      typeUnderLiveValues(fake, lcd, typed);
    }
  }

  private static void typeUnderLiveValues(
      FakeDevice device, TextDisplay display, StringBuilder typed) {
    try (Screen screen = Screen.on(display, Screen.Option.LIVE)) {
      int[] frames = {0};
      screen.animate(
          Duration.ofMillis(10),
          page ->
              page.text(0, 0, "[" + typed + "]").text(1, 0, ("" + frames[0]++ % 10).repeat(12)));
      Duration start = device.clock().elapsed();
      for (int i = 1; i <= 4; i++) {
        Operator.at(device).type("7500".substring(i - 1, i));
        assertThat(device).showsAt(0, 0, "[" + "7500".substring(0, i) + "]");
      }
      assertThat(device.clock().elapsed().minus(start)).isLessThan(Duration.ofSeconds(40));
    }
  }

  @Test
  void theTraceIsTheSameWhicheverPinIsTyped() {
    for (boolean matrix : new boolean[] {true, false}) {
      assertThat(traceOfChip("1590", matrix)).isNotEmpty().isEqualTo(traceOfChip("8326", matrix));
    }
    assertThat(traceOfBoard("1590")).isNotEmpty().isEqualTo(traceOfBoard("8326"));
  }

  private static List<String> traceOfChip(String pin, boolean matrix) {
    FakeCy327 chip = new FakeCy327();
    try (Cy327 lcd = Cy327.open(chip.link())) {
      (matrix ? lcd.matrixKeys() : lcd.asciiKeys()).onPress(key -> {});
      chip.clearRecords();
      Operator.at(chip).type(pin);
      return chip.trace();
    }
  }

  private static List<String> traceOfBoard(String pin) {
    FakeRioMp wired = FakeRioMp.mega().build();
    try (RioMp rio = RioMp.mega().open(wired.link())) {
      StringBuilder masked = new StringBuilder();
      rio.keypad().onPress(key -> rio.lcd().show(masked.append("*").toString()));
      wired.clearRecords();
      Operator.at(wired).type(pin);
      assertThat(wired).showsText("****");
      return wired.trace();
    }
  }

  @Test
  void aPressInAModeThatIsOffIsNamedInAFailure() {
    try (Cy327 lcd = Cy327.open(fake.link())) {
      lcd.matrixKeys().onPress(heard::add);
      fake.pressKey(1);
      lcd.show("Enough text to push that press out of the last commands");
      String missed = "key not seen: it needs key mode soft or cursor, but the mode is matrix";
      assertThat(fake.missedPresses()).containsExactly(missed);
      assertThatThrownBy(() -> assertThat(fake).showsText("Running")).hasMessageContaining(missed);
      assertThat(fake).hasNoViolations();
      fake.clearRecords();
      assertThat(fake.missedPresses()).isEmpty();
    }
  }

  @Test
  void aKeypadNeedsALabelForEachKey() {
    assertThat(fake.keypadLabels()).isEqualTo(board.keypadLabels()).isEqualTo(PHONE);
    assertThat(new FakeRioMp().keypadLabels()).isEmpty();
    assertThatThrownBy(() -> FakeCy327.builder().keypadLabels("123"))
        .hasMessageContaining("16 keys, but 3");
    assertThatThrownBy(() -> FakeRioMp.mega().keypadLabels("123").build())
        .hasMessageContaining("16 keys, but 3");
  }

  /** Returns the codes of the keys that the chip has sent. */
  private static String reported(FakeCy327 chip) {
    return new String(chip.replies(), US_ASCII).replaceAll("\\?..h\r|[#\r]", "");
  }
}
