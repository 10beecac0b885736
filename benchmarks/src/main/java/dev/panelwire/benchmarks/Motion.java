package dev.panelwire.benchmarks;

import dev.panelwire.Link;
import dev.panelwire.rio.RioMp;
import dev.panelwire.rio.Stepper;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.function.LongSupplier;

/**
 * A motor or a tone over Firmata, counted at the fake's pins.
 *
 * @param asked the rate that the target names
 * @param limit the most that the driver says it can do
 * @param refused whether the driver refused the rate, in which case the limit was run instead
 * @param measured the rate at the pins
 */
record Motion(double asked, double limit, boolean refused, double measured) {
  private static final Duration RUN = Duration.ofSeconds(4);

  static Motion steps(Host host) {
    FakeRioMp fake = new FakeRioMp();
    try (RioMp board = open(fake, host)) {
      Stepper motor = board.stepperA().mode(Stepper.Mode.HALF_STEP);
      boolean refused = refuses(() -> motor.speed(Targets.STEPS_PER_SECOND));
      if (refused) {
        motor.speed(motor.maxSpeed());
      }
      motor.rotate(Stepper.Direction.CLOCKWISE);
      double measured = rate(fake, fake.stepperA()::position);
      return new Motion(Targets.STEPS_PER_SECOND, motor.maxSpeed(), refused, measured);
    }
  }

  static Motion tone(Host host) {
    FakeRioMp fake = new FakeRioMp();
    try (RioMp board = open(fake, host)) {
      double limit = board.speaker().maxFrequency();
      boolean refused = refuses(() -> board.speaker().start(Targets.HERTZ));
      if (refused) {
        board.speaker().start(limit);
      }
      return new Motion(Targets.HERTZ, limit, refused, rate(fake, fake::speakerPulses));
    }
  }

  /** Returns whether the rate was made, or else was refused and the stated limit was made. */
  boolean holds() {
    return refused == (asked > limit)
        && Math.abs(measured / Math.min(asked, limit) - 1) <= Targets.RATE_ERROR;
  }

  private static RioMp open(FakeRioMp fake, Host host) {
    Link link = host.connect(fake.link());
    return RioMp.open(link);
  }

  private static boolean refuses(Runnable request) {
    try {
      request.run();
      return false;
    } catch (IllegalArgumentException e) {
      return true;
    }
  }

  private static double rate(FakeRioMp fake, LongSupplier count) {
    fake.advance(Duration.ofMillis(100));
    long start = fake.clock().nanoTime();
    long before = count.getAsLong();
    fake.advance(RUN);
    Rig.expectNoViolation(fake);
    return (count.getAsLong() - before) * 1e9 / (fake.clock().nanoTime() - start);
  }
}
