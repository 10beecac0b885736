package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LineSettings;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.rio.fake.FakeRioMp;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KeyInputTest {
  @Test
  void aContactIsClosedAndThenOpenForLongEnoughToBeDebounced() {
    VirtualClock realTime = new VirtualClock();
    List<String> moves = new ArrayList<>();
    FakeKeyboard keyboard =
        new FakeKeyboard() {
          @Override
          public String help() {
            return "";
          }

          @Override
          public boolean isContact(int key) {
            return true;
          }

          @Override
          public void press(int key) {
            moves.add("down at " + realTime.elapsed().toMillis());
          }

          @Override
          public void release(int key) {
            moves.add("up at " + realTime.elapsed().toMillis());
          }
        };
    Emulator emulator = new Emulator(new FakeRioMp(), LineSettings.of(57_600), realTime::nanoTime);
    new KeyInput(keyboard, emulator, realTime, moves::add)
        .typeAll(new ByteArrayInputStream("11".getBytes(US_ASCII)));
    assertThat(moves).containsExactly("down at 0", "up at 200", "down at 350", "up at 550");
  }
}
