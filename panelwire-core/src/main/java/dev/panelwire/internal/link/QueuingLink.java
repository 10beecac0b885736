package dev.panelwire.internal.link;

import dev.panelwire.Link;

/**
 * A fake's link, seen as a serial port's transmit queue. Models of hosts and adapters are built on
 * it, since a fake's ordinary write returns only when its bytes have arrived.
 */
public interface QueuingLink extends Link {
  /** Returns at once. The bytes follow those already queued, as the baud rate and CTS allow. */
  void enqueue(byte[] bytes);

  /** Returns how many queued bytes have yet to arrive. */
  int queued();
}
