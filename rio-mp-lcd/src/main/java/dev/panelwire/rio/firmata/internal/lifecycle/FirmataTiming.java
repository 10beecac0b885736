package dev.panelwire.rio.firmata.internal.lifecycle;

import dev.panelwire.driver.Connection;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import dev.panelwire.rio.timing.RateLimit;

/** The timing of a Firmata board's serial line, for motors and tones. */
public record FirmataTiming(Connection connection, Calls calls, FirmataWire wire) {
  /** Returns how often one port can be written at an even pace. */
  public RateLimit limit() {
    return wire.limit();
  }

  /** Returns the limit for a speaker's pin or a motor's four, whose steps change pairs in turn. */
  public RateLimit limit(int[] pins) {
    boolean split = pins.length == 4 && pins[0] / 8 != pins[1] / 8 && pins[2] / 8 != pins[3] / 8;
    return split
        ? limit().atMost(wire.messagesPerSecond() / 2, "each step writes two ports")
        : limit();
  }

  /** Returns whether writes, one after another, leave no gaps on the wire. */
  public boolean keepsWireBusy() {
    return wire.keepsWireBusy();
  }

  /** Returns the clock reading at which the next message can start on the wire. */
  public long wireTime() {
    return connection.pacer().wireTime();
  }

  /** Fills the wire towards a time with bytes that do nothing; returns whether it got there. */
  public boolean padUntil(long time) {
    return calls.call(() -> wire.padUntil(time));
  }
}
