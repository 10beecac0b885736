package dev.panelwire.benchmarks;

import dev.panelwire.Clock;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.examples.FillingTerminal;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.List;
import java.util.Random;

/** The filling machine's terminal on a CY327 with a keypad, in binary format at 2400 baud. */
final class TerminalRig implements AutoCloseable {
  private static final String KEYPAD = "123A456B789C*0#D";

  /** Longer than any frame takes. */
  private static final Duration SETTLE = Duration.ofSeconds(8);

  /** Far shorter than a frame of new values takes. */
  private static final Duration LIVE_PERIOD = Duration.ofMillis(20);

  final FakeCy327 fake = new FakeCy327();
  final FillingTerminal panel;
  private final Cy327 lcd;
  private final Random values;
  private final Clock.Worker machine = fake.clock().newWorker("filling machine");

  /** Opens on the home page, with a full trend. */
  TerminalRig(Host host, long seed) {
    values = new Random(seed);
    lcd = Cy327.builder().binary().baud(2400).open(host.connect(fake.link()));
    panel = new FillingTerminal(lcd, lcd.matrixKeys(KEYPAD).keySource());
    for (int i = 0; i < 40; i++) {
      measure();
    }
    fake.advance(SETTLE);
  }

  /** Gives the terminal a weight and six heads' errors, all of them random. */
  private void measure() {
    panel.weighed(100 + 800 * values.nextDouble());
    panel.filled(values.doubles(6, -8, 8).toArray());
  }

  /** Has new values come faster than the wire can show them, from here on. */
  void saturate() {
    machine.schedule(LIVE_PERIOD, this::saturate);
    measure();
  }

  /** Has the finger go down on the key with this label later, and returns at once. */
  void pressAfter(Duration delay, char label) {
    fake.pressMatrixKeyAfter(delay, KEYPAD.indexOf(label));
  }

  long bytesOfPress(char label) {
    return bytesOf(() -> pressAfter(Duration.ZERO, label));
  }

  /**
   * Returns the bytes that an event causes, which must change the screen. The driver's check of the
   * keyboard, every two seconds, is no part of them.
   */
  long bytesOf(Runnable event) {
    List<String> before = fake.pixels();
    long withEvent = bytesWhileSettling(event);
    if (fake.pixels().equals(before)) {
      throw new IllegalStateException("the screen did not change: " + fake.rows());
    }
    return withEvent - bytesWhileSettling(() -> {});
  }

  private long bytesWhileSettling(Runnable event) {
    long start = fake.receivedCount();
    event.run();
    fake.advance(SETTLE);
    return fake.receivedCount() - start;
  }

  @Override
  public void close() {
    machine.close();
    lcd.close();
    Rig.expectNoViolation(fake);
  }
}
