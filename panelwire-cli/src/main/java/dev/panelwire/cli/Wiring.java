package dev.panelwire.cli;

import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.Setup;

/** Puts a fake where the options say that its device is. */
final class Wiring {
  private Wiring() {}

  /** Returns what the host's cable plugs into: the fake itself, or a ring of that one node. */
  static FakeDevice farEnd(FakeDevice fake, Setup setup) {
    return setup.address().isEmpty()
        ? fake
        : new FakeCy233Ring().add(setup.address().getAsInt(), fake);
  }
}
