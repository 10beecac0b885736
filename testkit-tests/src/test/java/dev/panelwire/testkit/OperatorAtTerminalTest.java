package dev.panelwire.testkit;

import static dev.panelwire.testkit.FakeAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.screen.NumberInput;
import dev.panelwire.terminal.Terminal;
import dev.panelwire.terminal.TerminalPage;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The operator's reading of keys and labels agrees with the drivers' and the terminal's. */
@ExtendWith(FakeExtension.class)
class OperatorAtTerminalTest {
  private static final String PHONE = "123A456B789C*0#D";

  private final FakeCy327 chip = FakeCy327.builder().keypadLabels(PHONE).build();
  private final FakeRioMp board = FakeRioMp.mega().keypadLabels(PHONE).build();
  private final FakeRioMp uno = new FakeRioMp();
  private final List<Object> heard = new ArrayList<>();
  private int frames;

  private record Panel(FakeDevice fake, TextDisplay display, KeySource keys, Runnable close) {}

  private Panel open(String keys) {
    if (keys.equals("keypad")) {
      RioMp rio = RioMp.mega().keypadLabels(PHONE).open(board.link());
      return new Panel(board, rio.lcd(), rio.keypad().keySource(), rio::close);
    }
    if (keys.equals("buttons")) {
      RioMp rio = RioMp.uno().open(uno.link());
      return new Panel(uno, rio.lcd(), rio.buttons().keySource(), rio::close);
    }
    Cy327 lcd = Cy327.open(chip.link());
    KeySource source =
        switch (keys) {
          case "soft" -> lcd.softKeys().keySource();
          case "cursor" -> lcd.cursorKeys().keySource();
          case "ascii" -> lcd.asciiKeys().keySource();
          default -> lcd.matrixKeys(PHONE).keySource();
        };
    return new Panel(chip, lcd, source, lcd::close);
  }

  @ParameterizedTest
  @ValueSource(strings = {"soft", "cursor", "ascii", "matrix", "keypad", "buttons"})
  void everyKeyMeansWhatTheDriverSaysAndIsPressedOnce(String keys) {
    Panel panel = open(keys);
    panel.keys().onEvent(event -> heard.add(event));
    for (Key key : panel.keys().keys()) {
      heard.clear();
      Operator.at(panel.fake()).press(key);
      heard.remove(new KeyEvent(key, KeyEvent.Type.RELEASE));
      assertThat(heard).containsExactly(new KeyEvent(key, KeyEvent.Type.PRESS));
    }
    panel.close().run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"soft", "cursor", "keypad", "buttons"})
  void aHeldKeyRepeats(String keys) {
    Panel panel = open(keys);
    panel.keys().onEvent(event -> heard.add(event.type().name()));
    Operator.at(panel.fake()).hold(panel.keys().keys().iterator().next(), Duration.ofSeconds(2));
    assertThat(heard).startsWith("PRESS", "LONG_PRESS", "REPEAT").endsWith("RELEASE");
    panel.close().run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"soft", "cursor", "ascii", "matrix", "keypad", "buttons"})
  void findsLabelsAmongLiveValues(String keys) {
    Panel panel = open(keys);
    try (Terminal terminal = Terminal.on(panel.display(), panel.keys())) {
      TerminalPage home =
          new TerminalPage(
              page ->
                  page.text(0, 0, "Did " + heard.size())
                      .text(1, 0, ("" + frames++ % 10).repeat(20))
                      .text(2, 0, ("" + frames % 10).repeat(20)));
      home.key(1, "Start", () -> heard.add("Start"))
          .key(2, "Go", () -> heard.add("Go"))
          .key(3, "Go on", () -> heard.add("Go on"));
      terminal.open(home).redrawEvery(Duration.ofMillis(20));
      Operator operator = Operator.at(panel.fake());
      operator
          .pressLabelled("Go on")
          .pressLabelled("Go")
          .pressLabelled("Go")
          .pressLabelled("Start");
      assertThat(heard).containsExactly("Go on", "Go", "Go", "Start");
      assertThat(panel.fake()).showsText("Did 4");
      assertThatThrownBy(() -> operator.pressLabelled("Stop"))
          .hasMessageContainingAll("\"Start\"", "\"Go\"", "\"Go on\"");
    }
    panel.close().run();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "matrix", "keypad"})
  void typesANumber(String keys) {
    Panel panel = open(keys);
    try (Terminal terminal = Terminal.on(panel.display(), panel.keys())) {
      terminal.open(new TerminalPage(page -> {}));
      terminal.ask(new NumberInput("Fill", 0, 999).decimals(1).onAccept(heard::add));
      Operator operator = Operator.at(panel.fake()).type("750.5");
      assertThat(panel.fake()).showsText("750.5");
      operator.press(Key.Action.SELECT);
      assertThat(heard).containsExactly(750.5);
    }
    panel.close().run();
  }
}
