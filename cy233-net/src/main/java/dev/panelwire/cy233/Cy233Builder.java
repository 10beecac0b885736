package dev.panelwire.cy233;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Links;
import dev.panelwire.Recovery;
import dev.panelwire.driver.Channel;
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
   * Sets what happens when the port is lost. If it reconnects, so does every driver on a node, and
   * each restores its own device.
   */
  public Cy233Builder recovery(Recovery recovery) {
    this.recovery = Objects.requireNonNull(recovery, "recovery");
    return this;
  }

  /** Opens a serial port, such as {@code /dev/ttyUSB0} or {@code COM3}. */
  public Cy233Network open(String port) {
    return open(Links.open(port, baud.apply(DEFAULT_LINE)));
  }

  /** Takes over a link, which keeps any settings not given here. */
  public Cy233Network open(Link link) {
    Channel channel = new Channel(Cy233Network.class, link, DEFAULT_LINE);
    int most = decoded ? DECODED_NODES : MAX_NODES;
    Ring ring =
        new Ring(channel, link.toString(), nodes == 0 ? most : nodes, 2 * Math.max(1, nodes));
    channel.open(
        () -> {
          LineSettings line = baud.apply(channel.settings());
          Checks.eightBitsNoParity(line);
          channel.configure(line);
          ring.wake();
        });
    channel.recoverBy(recovery, occasion -> ring.wake());
    return new Cy233Network(ring, decoded ? DECODED_NODES - 1 : 255);
  }
}
