package dev.panelwire.rio;

import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Recovery;
import dev.panelwire.fake.Fault;
import dev.panelwire.rio.fake.FakeRioMp;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ListenersInAnOutageTest {
  @Test
  void listenersSetInAnOutageHearWhatHappensAfterIt() {
    FakeRioMp fake = FakeRioMp.mega().build();
    List<String> heard = new ArrayList<>();
    try (RioMp board = RioMp.mega().recovery(Recovery.reconnect()).open(fake.link())) {
      fake.setSwitch(1, true);
      fake.inject(new Fault.Unplug());
      board.buttons().onPress(number -> heard.add("button " + number));
      board.switches().onTurnOn(number -> heard.add("switch " + number));
      board.keypad().onPress(key -> heard.add("key " + key.label()));
      fake.inject(new Fault.Replug());
      fake.advance(ofSeconds(20));
      assertThat(heard).as("the switch was on before its listener was set").isEmpty();
      fake.pressButton(2);
      fake.pressKey(0, 3);
      fake.setSwitch(0, true);
      fake.advance(ofSeconds(1));
      assertThat(heard).containsExactly("button 2", "key 3", "switch 0");
    }
  }
}
