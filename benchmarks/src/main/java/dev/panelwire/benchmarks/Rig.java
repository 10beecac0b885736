package dev.panelwire.benchmarks;

import dev.panelwire.Link;
import dev.panelwire.TextDisplay;
import dev.panelwire.c10607.C10607;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.testing.Host;
import java.util.List;

/** An open driver and its fake. Nothing is measured on a wrong screen or after a violation. */
record Rig(FakeDevice fake, Link link, TextDisplay display) {
  /** Shows every screen, checks each on the fake, and returns the virtual time taken, in ns. */
  long play(Workload workload) {
    Host.awaitArrival(link);
    long start = fake.clock().nanoTime();
    for (List<String> frame : workload.frames()) {
      display.show(String.join("\n", frame));
      if (display instanceof C10607 digits) {
        digits.flush(); // Or it would skip to the newest value.
      }
      Host.awaitArrival(link);
      expect(fake, frame);
    }
    return fake.clock().nanoTime() - start;
  }

  static void expect(FakeDevice fake, List<String> rows) {
    if (!fake.rows().equals(rows)) {
      throw new IllegalStateException("expected " + rows + ", but the fake shows " + fake.rows());
    }
    expectNoViolation(fake);
  }

  static void expectNoViolation(FakeDevice fake) {
    if (!fake.violations().isEmpty()) {
      throw new IllegalStateException(fake.violations().get(0).toString());
    }
  }
}
