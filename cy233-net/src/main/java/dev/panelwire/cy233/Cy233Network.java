package dev.panelwire.cy233;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.cy233.internal.lifecycle.RingPart;
import dev.panelwire.cy233.internal.lifecycle.Scan;
import dev.panelwire.cy233.internal.wire.Endpoint;
import dev.panelwire.cy233.internal.wire.MessageRouter;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import java.util.List;

/**
 * One or more CY233 network chips on a serial port, each with a device of its own.
 *
 * <pre>{@code
 * try (Cy233Network ring = Cy233Network.open("COM3")) {
 *   Cy308.open(ring.node(3)).show("Gate 12");
 * }
 * }</pre>
 *
 * <p>Any number of threads may use any nodes; they take turns on the port, a message at a time.
 */
public final class Cy233Network implements AutoCloseable {
  private final RingPart ring;
  private final Connection connection;
  private final MessageRouter router;
  private final Scan scan;
  private final String port;
  private final int lastAddress;

  Cy233Network(RingPart ring, String port, int lastAddress) {
    this.ring = ring;
    this.connection = ring.connection();
    this.router = ring.router();
    this.scan = new Scan(connection, ring.writer(), ring.breaks());
    this.port = port;
    this.lastAddress = lastAddress;
    connection.beforeClose(this::closeNodes);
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
    Checks.range("address", address, 0, lastAddress);
    connection.checkOpen();
    return (Node) router.attach(address, new Node(ring, port, address));
  }

  /**
   * Returns the addresses that have a node, in order. Each is sent Ctrl-C and CR, which changes no
   * CY327's or CY308's screen; a later {@link Cy233Node#send} starts with Ctrl-D to undo it.
   *
   * @throws dev.panelwire.DeviceTimeoutException if the ring is broken
   * @throws LinkException if the port is lost, or the ring is in an outage
   * @throws IllegalStateException if the link cannot receive
   */
  public List<Integer> scan() {
    if (!connection.canReceive()) {
      throw new IllegalStateException(this + " is transmit-only, so it cannot scan");
    }
    return scan.run(lastAddress);
  }

  /** Returns how many incoming messages were garbled, cut short, endless, or found a full queue. */
  public long droppedMessages() {
    return router.dropped();
  }

  /** Closes every node and the port. Close drivers first, if they are to leave their keys off. */
  @Override
  public void close() {
    connection.close();
  }

  private void closeNodes() {
    LinkException closed = new LinkException(LinkException.Reason.CLOSED, this + " is closed");
    for (Endpoint node : router.endpoints()) {
      ((Node) node).close();
      router.tell(node, () -> node.lost(closed));
    }
  }

  @Override
  public String toString() {
    return connection.toString();
  }
}
