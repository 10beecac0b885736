package dev.panelwire.rio.lcd.internal.wire;

import dev.panelwire.Clock;
import dev.panelwire.Link;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.SharesCallLock;
import dev.panelwire.rio.lock.PinsLock;
import dev.panelwire.rio.pins.Pins;

/**
 * Gives a connection the clock, name, closing and lock of a set of pins. No byte goes this way.
 * Since the LCD has no lock but theirs, it may be called inside their {@link Pins#batch}.
 */
public record PinsLink(Pins pins) implements Link, SharesCallLock {
  @Override
  public CallLock callLock() {
    return PinsLock.of(pins);
  }

  @Override
  public void write(byte[] bytes) {
    throw new UnsupportedOperationException("pins take no bytes");
  }

  @Override
  public Clock clock() {
    return pins.clock();
  }

  @Override
  public void close() {
    pins.close();
  }

  @Override
  public String toString() {
    return pins.toString();
  }
}
