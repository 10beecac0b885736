package dev.panelwire.rio.firmata.internal.wire;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.SharesCallLock;
import java.util.Optional;

/** A link whose connection takes the given lock, so that the pins' other drivers can share it. */
public record LockedLink(Link link, CallLock callLock) implements Link, SharesCallLock {
  @Override
  public void write(byte[] bytes) {
    link.write(bytes);
  }

  @Override
  public boolean listen(Receiver receiver) {
    return link.listen(receiver);
  }

  @Override
  public Optional<LineSettings> settings() {
    return link.settings();
  }

  @Override
  public void configure(LineSettings settings) {
    link.configure(settings);
  }

  @Override
  public void reconnect() {
    link.reconnect();
  }

  @Override
  public Clock clock() {
    return link.clock();
  }

  @Override
  public void close() {
    link.close();
  }

  @Override
  public String toString() {
    return link.toString();
  }
}
