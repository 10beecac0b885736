package dev.panelwire.cy233;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.internal.lifecycle.RingPart;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ConnectionBuilder;
import dev.panelwire.internal.check.Checks;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Options for opening a {@link Cy233Network}. Start at {@link Cy233Network#builder()}. */
public final class Cy233Builder {
  private static final LineSettings DEFAULT_LINE = LineSettings.of(2400);
  private static final int MAX_NODES = 255;
  private static final int DECODED_NODES = 8;

  private UnaryOperator<LineSettings> baud = line -> line;
  private boolean decoded;
  private int nodes;
  private Recovery recovery = Recovery.none();

  Cy233Builder() {}

  /**
   * Sets the baud rate, 300 to 57,600; a port opens at 2400 otherwise. Opening sends the CRs that
   * an adaptive CY233 needs, which one with a fixed rate ignores.
   */
  public Cy233Builder baud(int baud) {
    Checks.range("baud rate", baud, 300, 57_600);
    this.baud = line -> line.withBaud(baud);
    return this;
  }

  /** Says that the nodes use decoded addressing, 0 to 7, as a CYB-308 does. Scans are shorter. */
  public Cy233Builder decodedAddressing() {
    decoded = true;
    return this;
  }

  /**
   * Gives the most nodes that the ring has. Each then gets two CRs of its own for adaptive baud,
   * and a silent device is noticed sooner: otherwise replies are awaited as from a ring of 255.
   */
  public Cy233Builder nodes(int count) {
    nodes = Checks.range("the number of nodes", count, 1, MAX_NODES);
    return this;
  }

  /**
   * Sets what happens when the port is lost or the ring is broken. A driver on a node inherits all
   * of it that the driver does not set itself, and restores its own device. With reconnection, a
   * probe goes to a free address about once a second, to notice a break.
   */
  public Cy233Builder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens a serial port, such as {@code /dev/ttyUSB0} or {@code COM3}. */
  public Cy233Network open(String port) {
    return new Cy233Network(connection().open(port, this::part), port, lastAddress());
  }

  /** Takes over a link, which keeps any settings not given here. */
  public Cy233Network open(Link link) {
    return new Cy233Network(connection().open(link, this::part), link.toString(), lastAddress());
  }

  private ConnectionBuilder connection() {
    return Connection.builder(Cy233Network.class, DEFAULT_LINE).line(this::line).recovery(recovery);
  }

  private LineSettings line(LineSettings present) {
    LineSettings wanted = baud.apply(present);
    Checks.eightBitsNoParity(wanted);
    return wanted;
  }

  private RingPart part(Connection connection) {
    int most = decoded ? DECODED_NODES : MAX_NODES;
    return new RingPart(
        connection, nodes == 0 ? most : nodes, 2 * Math.max(1, nodes), lastAddress());
  }

  private int lastAddress() {
    return decoded ? DECODED_NODES - 1 : 255;
  }
}
