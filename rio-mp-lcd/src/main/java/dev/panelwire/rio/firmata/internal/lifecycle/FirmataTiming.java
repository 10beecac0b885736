package dev.panelwire.rio.firmata.internal.lifecycle;

import dev.panelwire.driver.Connection;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import dev.panelwire.rio.timing.RateLimit;
import dev.panelwire.rio.timing.WireTiming;

/** The timing of a Firmata board's serial line, for motors and tones. */
record FirmataTiming(Connection connection, Calls calls, FirmataWire wire) implements WireTiming {
  @Override
  public RateLimit limit() {
    return wire.limit();
  }

  @Override
  public RateLimit limit(int[] pins) {
    boolean split = pins.length == 4 && pins[0] / 8 != pins[1] / 8 && pins[2] / 8 != pins[3] / 8;
    return split
        ? limit().atMost(wire.messagesPerSecond() / 2, "each step writes two ports")
        : limit();
  }

  @Override
  public boolean keepsWireBusy() {
    return wire.keepsWireBusy();
  }

  @Override
  public long wireTime() {
    return connection.pacer().wireTime();
  }

  @Override
  public boolean padUntil(long time) {
    return calls.call(() -> wire.padUntil(time));
  }
}
