package dev.panelwire.cy233;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.cy233.internal.lifecycle.BreakDetector;
import dev.panelwire.cy233.internal.lifecycle.RingPart;
import dev.panelwire.cy233.internal.wire.Endpoint;
import dev.panelwire.cy233.internal.wire.MessageRouter;
import dev.panelwire.cy233.internal.wire.MessageWriter;
import dev.panelwire.cy233.protocol.Message;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.link.NodeLink;
import dev.panelwire.internal.time.Backlog;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A node's link. It has no thread: its listener, if any, shares the clock's. */
final class Node implements Cy233Node, NodeLink, Endpoint {
  private static final int MAX_WAITING = 1024;

  private final Connection ring;
  private final MessageWriter writer;
  private final MessageRouter router;
  private final BreakDetector breaks;
  private final String port;
  private final int address;
  private final AtomicBoolean cameBack = new AtomicBoolean();
  private final AtomicBoolean lossReported = new AtomicBoolean();
  private volatile @Nullable Receiver receiver;
  private volatile @Nullable Thread sender;
  private volatile boolean closed;
  private volatile boolean missing;
  private Clock.@Nullable Worker worker;

  Node(RingPart part, String port, int address) {
    this.ring = part.connection();
    this.writer = part.writer();
    this.router = part.router();
    this.breaks = part.breaks();
    this.port = port;
    this.address = address;
  }

  @Override
  public int address() {
    return address;
  }

  @Override
  public Cy233Node send(String text) {
    if (!ISO_8859_1.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException(
          this + ": a message's characters must be U+0000 to U+00FF");
    }
    return send(text.getBytes(ISO_8859_1));
  }

  @Override
  public Cy233Node send(byte[] data) {
    byte[] line = Arrays.copyOf(data, data.length + 1);
    for (int i = 0; i < data.length; i++) {
      if (line[i] == '\r') {
        throw new IllegalArgumentException(
            this + ": byte " + i + " is 0Dh, which would end the message; send one for each line");
      }
    }
    line[data.length] = '\r';
    write(line);
    return this;
  }

  @Override
  public void write(byte[] bytes) {
    if (Thread.currentThread().equals(sender)) {
      writer.writePiece(address, bytes);
      return;
    }
    if (bytes.length > 0 && bytes[bytes.length - 1] != '\r') {
      throw new IllegalArgumentException(
          this + ": a CY233 carries whole lines, so the bytes must end in CR");
    }
    List<String> parts = List.of(new String(bytes, ISO_8859_1).split("\r", -1));
    List<String> lines = parts.subList(0, parts.size() - 1);
    lines.forEach(line -> Checks.range("a message's length", line.length(), 0, Message.MAX_DATA));
    lines.forEach(line -> sendMessage(() -> writer.writeLine(address, line)));
  }

  @Override
  public void sendMessage(Runnable body) {
    requireOpen();
    if (cameBack.getAndSet(false)) {
      throw noSuchNode();
    }
    writer.hold(
        () -> {
          sender = Thread.currentThread();
          try {
            body.run();
          } finally {
            sender = null;
          }
        });
  }

  @Override
  public void reconnect() {
    requireOpen();
    writer.wakeIfDue();
    // A driver that reads no replies would take its restore for a recovery, and lose it again.
    if (missing && writer.comesBack(address, breaks.usualRoundTrip())) {
      throw noSuchNode();
    }
    missing = false;
    cameBack.set(false);
    lossReported.set(false);
    ring.requireUp();
  }

  @Override
  public Recovery recovery() {
    return ring.recovery();
  }

  @Override
  public boolean isLossOfTheRing(PanelwireException cause) {
    return cause instanceof LinkException e
        ? e.reason() != LinkException.Reason.NO_SUCH_NODE
        : breaks.suspectsBreak();
  }

  @Override
  public Duration roundTrip() {
    return writer.roundTrip();
  }

  @Override
  public boolean listen(Receiver receiver) {
    this.receiver = receiver;
    lossReported.set(false);
    router.freeText(address, false);
    return ring.canReceive();
  }

  @Override
  public synchronized Cy233Node onMessage(Consumer<String> listener) {
    Objects.requireNonNull(listener, "listener");
    if (closed || !ring.canReceive()) {
      throw new IllegalStateException(this + (closed ? " is closed" : " is transmit-only"));
    }
    Clock.Worker queue = worker != null ? worker : clock().newWorker(toString());
    worker = queue;
    Backlog backlog = new Backlog(queue, MAX_WAITING, this + ": messages");
    listen(
        bytes -> {
          if (backlog.reserve()) {
            backlog.execute(
                () -> listener.accept(new String(bytes, 0, bytes.length - 1, ISO_8859_1)));
          } else {
            router.countDropped();
          }
        });
    router.freeText(address, true);
    return this;
  }

  @Override
  public void received(String data) {
    Receiver target = receiver;
    if (target != null) {
      target.received((data + '\r').getBytes(ISO_8859_1));
    }
  }

  @Override
  public void cameBack() {
    missing = true;
    cameBack.set(true);
    lost(noSuchNode());
  }

  @Override
  public void lost(LinkException cause) {
    Receiver target = receiver;
    if (target != null && !lossReported.getAndSet(true)) {
      target.lost(cause);
    }
  }

  private void requireOpen() {
    if (closed) {
      throw new LinkException(LinkException.Reason.CLOSED, this + " is closed");
    }
  }

  private LinkException noSuchNode() {
    return new LinkException(
        LinkException.Reason.NO_SUCH_NODE,
        this + ": no such node, for its message came back; check the address switches and power");
  }

  @Override
  public Optional<LineSettings> settings() {
    return Optional.of(ring.settings());
  }

  @Override
  public Clock clock() {
    return ring.clock();
  }

  @Override
  public void close() {
    Clock.Worker queue;
    synchronized (this) {
      closed = true;
      queue = worker;
    }
    router.detach(address, this);
    if (queue != null) {
      queue.close();
    }
  }

  @Override
  public String toString() {
    return "node " + address + " of " + port;
  }
}
