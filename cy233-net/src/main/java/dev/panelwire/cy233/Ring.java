package dev.panelwire.cy233;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.cy233.protocol.Message;
import dev.panelwire.cy233.protocol.MessageParser;
import dev.panelwire.driver.Channel;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The shared port: one message at a time goes out, and each that comes in goes to its node.
 *
 * <ul>
 *   <li>The port is held for one message, under the channel's fair lock, until its last byte has
 *       left. So a waiting node is next, and never behind a queue of another's bytes.
 *   <li>Every byte is under a header: one is written after each CR, whatever the data.
 *   <li>A message that was cut short is ended before the next starts.
 * </ul>
 */
final class Ring implements Link.Receiver {
  private static final Logger LOG = LoggerFactory.getLogger(Cy233Network.class);
  private static final char COMMAND_MODE = 3;
  private static final char DISPLAY_MODE = 4;

  /** A node starts to pass a message on once it has the header. One more byte is our margin. */
  private static final int BYTES_PER_HOP = 4;

  /** A message that pauses for this long has lost its end. */
  private static final long MAX_PAUSE = Duration.ofSeconds(1).toNanos();

  private static final long WAKE_INTERVAL = Duration.ofSeconds(10).toNanos();

  final Channel channel;
  final String port;
  final boolean canReceive;

  /** During a scan, is told of each address whose message came back. */
  volatile @Nullable IntConsumer onReturn;

  private final int size;
  private final int carriageReturns;
  private final Map<Integer, Node> nodes = new ConcurrentHashMap<>();
  private final AtomicLong dropped = new AtomicLong();
  private final MessageParser parser = new MessageParser(this::route, this::countDropped);
  private final StringBuilder outgoing = new StringBuilder();
  private final BitSet leftInCommandMode = new BitSet();
  private final BitSet probed = new BitSet();
  private boolean inMessage;
  private long lastHeard;
  private long wokenAt;

  Ring(Channel channel, String port, int size, int carriageReturns) {
    this.carriageReturns = carriageReturns;
    this.channel = channel;
    this.port = port;
    this.size = size;
    this.canReceive = channel.listen(this);
  }

  Node node(int address) {
    channel.checkOpen();
    return nodes.computeIfAbsent(address, key -> new Node(this, key));
  }

  void forget(Node node) {
    nodes.remove(node.address(), node);
  }

  /** Notes whether a node's device may say anything, so that its words never pass for another's. */
  void freeText(int address, boolean free) {
    synchronized (parser) {
      parser.freeText(address, free);
    }
  }

  List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  Duration roundTrip() {
    return channel.settings().byteTime().multipliedBy((long) size * BYTES_PER_HOP);
  }

  /** Sends the CRs that adaptive nodes need. They also end any message that was cut short. */
  void wake() {
    for (int i = 0; i < carriageReturns; i++) {
      channel.pacer().put('\r', 0);
    }
    inMessage = false;
    wokenAt = channel.clock().nanoTime();
  }

  /** For a node that is being reconnected: the ring may have lost its power, and so its rate. */
  void wakeSoon() {
    hold(
        () -> {
          if (channel.clock().nanoTime() - wokenAt > WAKE_INTERVAL) {
            wake();
          }
        });
  }

  void hold(Runnable body) {
    channel.run(
        () -> {
          channel.requireUp();
          if (channel.takeCutShort() || inMessage) {
            channel.pacer().put('\r', 0);
            inMessage = false;
          }
          body.run();
          channel.requireUp();
        });
  }

  /** Writes part or all of a message. Hold the port. */
  void writePiece(int address, byte[] bytes) {
    for (byte value : bytes) {
      if (!inMessage) {
        channel.pacer().put(Message.header(address), 0);
        outgoing.setLength(0);
        inMessage = true;
      }
      channel.pacer().put(value, 0);
      if (value == COMMAND_MODE || value == DISPLAY_MODE) {
        leftInCommandMode.set(address, value == COMMAND_MODE);
        probed.clear(address);
      }
      if (value == '\r') {
        inMessage = false;
        synchronized (parser) {
          parser.sending(outgoing);
        }
      } else {
        outgoing.append((char) (value & 0xFF));
      }
    }
    channel.pacer().awaitIdle();
  }

  /** Writes a user's message, first undoing a scan's effect on the device. Hold the port. */
  void writeLine(int address, String data) {
    boolean undo = probed.get(address) && !leftInCommandMode.get(address);
    writePiece(
        address, ((undo ? String.valueOf(DISPLAY_MODE) : "") + data + '\r').getBytes(ISO_8859_1));
  }

  /** Sends a message that changes no screen: Ctrl-C, after which the CR is ignored. */
  void probe(int address) {
    hold(
        () -> {
          boolean commandMode = leftInCommandMode.get(address);
          writePiece(address, new byte[] {COMMAND_MODE, '\r'});
          leftInCommandMode.set(address, commandMode);
          probed.set(address);
        });
  }

  long dropped() {
    return dropped.get();
  }

  void countDropped() {
    if (dropped.getAndIncrement() % 1000 == 0) {
      LOG.warn("{}: dropped a message; check the baud rate and the cables", channel);
    }
  }

  @Override
  public void received(byte[] bytes) {
    synchronized (parser) {
      long now = channel.clock().nanoTime();
      if (now - lastHeard > MAX_PAUSE) {
        parser.giveUp();
      }
      lastHeard = now;
      parser.accept(bytes);
    }
  }

  private void route(Message message) {
    LOG.debug("{} < {}", channel, message);
    Node node = nodes.get(message.address());
    if (!message.fromNode()) {
      IntConsumer scan = onReturn;
      if (scan != null) {
        scan.accept(message.address());
        if (message.data().equals(String.valueOf(COMMAND_MODE))) {
          return; // The scan's own: the node has lost nothing, and may be there when it is used.
        }
      }
    }
    if (node != null) {
      tell(node, message.fromNode() ? () -> node.received(message.data()) : node::cameBack);
    }
  }

  /** Keeps one node's receiver from harming the others. */
  void tell(Node node, Runnable news) {
    try {
      news.run();
    } catch (RuntimeException e) {
      LOG.error("{}: its receiver failed", node, e);
    } catch (Error e) {
      channel
          .worker()
          .execute(
              () -> {
                throw e;
              }); // On virtual time, it reaches the test.
    }
  }

  @Override
  public void lost(LinkException cause) {
    nodes.values().forEach(node -> tell(node, () -> node.lost(cause)));
  }
}
