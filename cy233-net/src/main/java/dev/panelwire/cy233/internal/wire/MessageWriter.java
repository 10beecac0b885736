package dev.panelwire.cy233.internal.wire;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.cy233.protocol.Message;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Pacer;
import java.time.Duration;
import java.util.BitSet;
import java.util.concurrent.CompletableFuture;

/**
 * Writes to the shared port, one message at a time. Messages are never kept or replayed.
 *
 * <ul>
 *   <li>The port is held for one message, under the connection's fair lock, until its last byte has
 *       left. So a waiting node is next, and never behind a queue of another's bytes.
 *   <li>Every byte is under a header: one is written after each CR, whatever the data.
 *   <li>A message that was cut short is ended before the next starts.
 * </ul>
 */
public final class MessageWriter {
  private static final char COMMAND_MODE = 3;
  private static final char DISPLAY_MODE = 4;

  /** A node starts to pass a message on once it has the header. One more byte is our margin. */
  private static final int BYTES_PER_HOP = 4;

  private static final long WAKE_INTERVAL = Duration.ofSeconds(10).toNanos();

  private final Connection connection;
  private final Pacer pacer;
  private final MessageRouter router;
  private final Probes probes;
  private final int mostNodes;
  private final int carriageReturns;
  private final StringBuilder outgoing = new StringBuilder();
  private final BitSet leftInCommandMode = new BitSet();
  private final BitSet probed = new BitSet();
  private boolean inMessage;
  private long wokenAt;

  /** Creates one for a ring of at most so many nodes, which need so many CRs to learn the rate. */
  public MessageWriter(
      Connection connection,
      MessageRouter router,
      Probes probes,
      int mostNodes,
      int carriageReturns) {
    this.connection = connection;
    this.pacer = connection.pacer();
    this.router = router;
    this.probes = probes;
    this.mostNodes = mostNodes;
    this.carriageReturns = carriageReturns;
  }

  /** Returns the longest that the nodes delay a message on its way round. */
  public Duration roundTrip() {
    return connection.settings().byteTime().multipliedBy((long) mostNodes * BYTES_PER_HOP);
  }

  /** Runs the body with the port held. Throws a LinkException if the ring is out of reach. */
  public void hold(Runnable body) {
    connection.exchange(
        () -> {
          if (inMessage) {
            endMessage();
          }
          body.run();
          return true;
        });
  }

  /** Ends any message that was cut short. Hold the port. */
  public void endMessage() {
    pacer.put('\r', 0);
    inMessage = false;
  }

  /** Sends the CRs that adaptive nodes need, which also end any message. Hold the port. */
  public void wake() {
    for (int i = 0; i < carriageReturns; i++) {
      endMessage();
    }
    wokenAt = connection.clock().nanoTime();
  }

  /** Wakes the ring unless that was done lately: it may have lost its power, and so its rate. */
  public void wakeIfDue() {
    hold(
        () -> {
          if (connection.clock().nanoTime() - wokenAt > WAKE_INTERVAL) {
            wake();
          }
        });
  }

  /** Writes part or all of a message. Hold the port. */
  public void writePiece(int address, byte[] bytes) {
    for (byte value : bytes) {
      if (!inMessage) {
        pacer.put(Message.header(address), 0);
        outgoing.setLength(0);
        inMessage = true;
      }
      pacer.put(value, 0);
      if (value == COMMAND_MODE || value == DISPLAY_MODE) {
        leftInCommandMode.set(address, value == COMMAND_MODE);
        probed.clear(address);
      }
      if (value == '\r') {
        inMessage = false;
        router.sending(outgoing);
      } else {
        outgoing.append((char) (value & 0xFF));
      }
    }
    pacer.awaitIdle();
  }

  /** Writes a user's message, first undoing a probe's effect on the device. Hold the port. */
  public void writeLine(int address, String data) {
    boolean undo = probed.get(address) && !leftInCommandMode.get(address);
    writePiece(
        address, ((undo ? String.valueOf(DISPLAY_MODE) : "") + data + '\r').getBytes(ISO_8859_1));
  }

  /**
   * Sends a probe.
   *
   * @return whether it came back; complete it with false when you stop waiting
   */
  public CompletableFuture<Boolean> probe(int address) {
    return connection.exchange(
        () -> {
          CompletableFuture<Boolean> cameBack = probes.add(address);
          boolean commandMode = leftInCommandMode.get(address);
          try {
            hold(() -> writePiece(address, (Probes.DATA + '\r').getBytes(ISO_8859_1)));
          } catch (RuntimeException e) {
            cameBack.complete(false);
            throw e;
          } finally {
            leftInCommandMode.set(address, commandMode);
            probed.set(address);
          }
          return cameBack;
        });
  }

  /** Sends a probe, and returns whether it comes back in the given time. */
  public boolean comesBack(int address, Duration timeout) {
    CompletableFuture<Boolean> cameBack = probe(address);
    try {
      connection.clock().await(cameBack, timeout);
    } finally {
      cameBack.complete(false);
    }
    return cameBack.join();
  }
}
