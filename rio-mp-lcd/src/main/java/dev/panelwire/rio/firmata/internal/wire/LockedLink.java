package dev.panelwire.rio.firmata.internal.wire;

import dev.panelwire.Link;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.SharesCallLock;

/** A link whose connection takes the given lock, so that the pins' other drivers can share it. */
public final class LockedLink extends ForwardingLink implements SharesCallLock {
  private final CallLock lock;

  public LockedLink(Link link, CallLock lock) {
    super(link);
    this.lock = lock;
  }

  @Override
  public CallLock callLock() {
    return lock;
  }
}
