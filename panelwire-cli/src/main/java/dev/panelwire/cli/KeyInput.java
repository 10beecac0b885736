package dev.panelwire.cli;

import dev.panelwire.Clock;
import dev.panelwire.fake.FakeKeyboard;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Presses an emulator's keys. A contact stays closed in real time, or no program would see it. */
record KeyInput(FakeKeyboard keyboard, Emulator emulator, Clock realTime, Consumer<String> warn) {
  private static final Duration DOWN = Duration.ofMillis(200);
  private static final Duration UP = Duration.ofMillis(150);
  private static final Duration POLL = Duration.ofMillis(10);

  /** The end of the input ends only the typing. */
  void typeAll(InputStream in) {
    try {
      for (int key = in.read(); key >= 0; key = in.read()) {
        type(key);
      }
    } catch (IOException e) {
      warn.accept("cannot read keys from standard input: " + e.getMessage());
    }
  }

  private void type(int key) {
    AtomicBoolean contact = new AtomicBoolean();
    try {
      emulator.now(
          () -> {
            contact.set(keyboard.isContact(key));
            keyboard.press(key);
          });
    } catch (IllegalArgumentException | IllegalStateException e) {
      warn.accept("no such key: " + e.getMessage());
      return;
    }
    if (contact.get()) {
      realTime.sleep(DOWN);
      emulator.now(() -> keyboard.release(key));
      while (keyboard.isLocked()) { // The device cannot yet see it up.
        realTime.sleep(POLL);
      }
      realTime.sleep(UP);
    }
  }
}
