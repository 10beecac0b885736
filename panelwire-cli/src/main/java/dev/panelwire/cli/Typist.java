package dev.panelwire.cli;

import dev.panelwire.Clock;
import dev.panelwire.cli.device.Keyboard;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Presses an emulator's keys. A contact stays closed in real time, or no program would see it. */
record Typist(Keyboard keyboard, Emulator emulator, Clock realTime, Consumer<String> warn) {
  private static final Duration DOWN = Duration.ofMillis(200);
  private static final Duration UP = Duration.ofMillis(150);
  private static final Duration GLANCE = Duration.ofMillis(10);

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
            contact.set(keyboard.isContact().test(key));
            keyboard.press().accept(key);
          });
    } catch (IllegalArgumentException | IllegalStateException e) {
      warn.accept("no such key: " + e.getMessage());
      return;
    }
    keyboard
        .release()
        .filter(release -> contact.get())
        .ifPresent(
            release -> {
              realTime.sleep(DOWN);
              emulator.now(() -> release.accept(key));
              while (keyboard.locked().getAsBoolean()) { // The device cannot yet see it up.
                realTime.sleep(GLANCE);
              }
              realTime.sleep(UP);
            });
  }
}
