package dev.panelwire.cy233.internal.wire;

import dev.panelwire.LinkException;

/** The host's end of one address. Its methods run on the port's thread, and must not block. */
public interface Endpoint {
  /** Takes a message from the device, without its CR. */
  void received(String data);

  /** Learns that a message to this address has been round the ring, so no node has it. */
  void cameBack();

  /** Learns that the whole ring is out of reach. */
  void lost(LinkException cause);
}
