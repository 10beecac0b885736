package dev.panelwire.rio;

import static dev.panelwire.keys.KeyEvent.Type.LONG_PRESS;
import static dev.panelwire.keys.KeyEvent.Type.PRESS;
import static dev.panelwire.keys.KeyEvent.Type.RELEASE;
import static dev.panelwire.keys.KeyEvent.Type.REPEAT;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Recovery;
import dev.panelwire.fake.Fault;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.fake.FakeRioMp;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeySourceTest {
  private final FakeRioMp fake = FakeRioMp.mega().build();
  private final List<KeyEvent> events = new ArrayList<>();

  private List<KeyEvent.Type> types() {
    return events.stream().map(KeyEvent::type).toList();
  }

  private List<Key> presses() {
    return events.stream().filter(event -> event.type() == PRESS).map(KeyEvent::key).toList();
  }

  @Test
  void theKeypadGoesByItsLabels() {
    try (RioMp board = RioMp.mega().keypadLabels("123A456B789C*0#D").open(fake.link())) {
      board.keypad().keySource().onEvent(events::add);
      List.of(0, 1, 2, 3).forEach(column -> fake.pressKey(3, column));
      fake.advance(ofSeconds(1));
      assertThat(presses()).containsExactly(Key.of('.'), Key.of('0'), Action.SELECT, Key.soft(4));
      assertThat(types()).hasSize(8).containsOnly(PRESS, RELEASE);
    }
  }

  @Test
  void aHeldButtonGivesALongPressAndRepeats() {
    try (RioMp board = RioMp.mega().open(fake.link())) {
      board.buttons().keySource().onEvent(events::add);
      fake.holdButton(0);
      fake.advance(ofMillis(900));
      fake.releaseButton(0);
      fake.advance(ofSeconds(1));
      assertThat(types()).containsExactly(PRESS, LONG_PRESS, REPEAT, REPEAT, RELEASE);
      assertThat(events).extracting(KeyEvent::key).containsOnly(Key.soft(1));
    }
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void anOutageReleasesAKeyOnce(boolean keypad, boolean reconnects) {
    Recovery recovery = reconnects ? Recovery.reconnect() : Recovery.none();
    RioMp board = RioMp.mega().recovery(recovery).open(fake.link());
    (keypad ? board.keypad().keySource() : board.buttons().keySource()).onEvent(events::add);
    fake.holdButton(1);
    fake.holdKey(1, 1);
    fake.advance(ofMillis(200));
    fake.inject(new Fault.Unplug());
    fake.advance(ofSeconds(1));
    assertThat(types()).containsExactly(PRESS, RELEASE);
    fake.releaseButton(1);
    fake.releaseKey(1, 1);
    fake.inject(new Fault.Replug());
    fake.advance(ofSeconds(20));
    assertThat(types()).containsExactly(PRESS, RELEASE);
  }

  @Test
  void theSourceAndTheOtherListenersHearTogether() {
    try (RioMp board = RioMp.mega().open(fake.link())) {
      List<Integer> numbers = new ArrayList<>();
      KeySource keys = board.buttons().onPress(numbers::add).keySource();
      keys.onEvent(events::add);
      fake.pressButton(1);
      keys.removeListener();
      fake.pressButton(2);
      keys.onEvent(events::add);
      board.buttons().removeListeners().onPress(numbers::add);
      fake.pressButton(3);
      assertThat(numbers).containsExactly(1, 2, 3);
      assertThat(presses()).containsExactly(Key.soft(2));
    }
  }

  @Test
  void mappedButtonsJoinTheKeypad() {
    try (RioMp board = RioMp.mega().open(fake.link())) {
      KeySource arrows = board.buttons().keySource().mapped(Map.of(Key.soft(1), Action.UP));
      KeySource keys = board.keypad().keySource().and(arrows);
      keys.onEvent(events::add);
      fake.pressButton(0);
      fake.pressKey(1, 1);
      fake.pressButton(6);
      keys.removeListener();
      fake.pressButton(0);
      fake.pressKey(1, 1);
      assertThat(presses()).containsExactly(Action.UP, Key.of('5'), Key.soft(7));
      assertThat(keys.keys()).containsAll(presses());
    }
  }
}
