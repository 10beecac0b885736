package dev.panelwire.cy233;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.lock.CallLock;
import java.time.Duration;
import java.util.List;

/**
 * One or more CY233 network chips on a serial port, each with a device of its own.
 *
 * <pre>{@code
 * try (Cy233Network ring = Cy233Network.open("COM3")) {
 *   Cy308.open(ring.node(3)).show("CallLock 12");
 * }
 * }</pre>
 *
 * <p>Any number of threads may use any nodes; they take turns on the port, a message at a time.
 */
public final class Cy233Network implements AutoCloseable {
  /** Longer than a scan takes at 300 baud. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Ring ring;
  private final int lastAddress;
  private final CallLock scanning;

  Cy233Network(Ring ring, int lastAddress) {
    this.ring = ring;
    this.scanning = new CallLock(ring.channel.toString(), () -> PATIENCE);
    this.lastAddress = lastAddress;
  }

  /** Opens a serial port at 2400 baud. */
  public static Cy233Network open(String port) {
    return builder().open(port);
  }

  /** Opens a link, such as a fake ring's. */
  public static Cy233Network open(Link link) {
    return builder().open(link);
  }

  /** Returns a builder, for any other setup. */
  public static Cy233Builder builder() {
    return new Cy233Builder();
  }

  /** Returns the link to an address, 0 to 255: the same one until it is closed. Sends nothing. */
  public Cy233Node node(int address) {
    return ring.node(Checks.range("address", address, 0, lastAddress));
  }

  /**
   * Returns the addresses that have a node, in order. Each is sent Ctrl-C and CR, which changes no
   * CY327's or CY308's screen; a later {@link Cy233Node#send} starts with Ctrl-D to undo it.
   *
   * @throws dev.panelwire.DeviceTimeoutException if the ring is broken
   * @throws IllegalStateException if the link cannot receive
   */
  public List<Integer> scan() {
    if (!ring.canReceive) {
      throw new IllegalStateException(this + " is transmit-only, so it cannot scan");
    }
    scanning.enter();
    try {
      return new Scan(ring).run(lastAddress);
    } finally {
      scanning.exit();
    }
  }

  /** Returns how many incoming messages were garbled, cut short, endless, or found a full queue. */
  public long droppedMessages() {
    return ring.dropped();
  }

  /** Closes every node and the port. Close drivers first, if they are to leave their keys off. */
  @Override
  public void close() {
    try {
      for (Node node : ring.nodes()) {
        node.close();
        ring.tell(
            node,
            () -> node.lost(new LinkException(LinkException.Reason.CLOSED, this + " is closed")));
      }
    } finally {
      ring.channel.close(() -> {});
    }
  }

  @Override
  public String toString() {
    return ring.channel.toString();
  }
}
