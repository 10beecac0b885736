package dev.panelwire.cy233.internal.lifecycle;

import dev.panelwire.LinkException;
import dev.panelwire.cy233.internal.wire.MessageRouter;
import dev.panelwire.cy233.internal.wire.MessageWriter;
import dev.panelwire.cy233.internal.wire.Probes;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;

/** The ring's part of the lifecycle. It has no wanted state: each node's driver keeps its own. */
public final class RingPart implements DevicePart {
  private final Connection connection;
  private final MessageRouter router;
  private final MessageWriter writer;
  private final BreakDetector breaks;
  private boolean checking;

  /**
   * Creates one.
   *
   * @param mostNodes the most nodes that the ring can have
   * @param carriageReturns how many CRs adaptive nodes need
   * @param lastAddress the highest address that a node can have
   */
  public RingPart(Connection connection, int mostNodes, int carriageReturns, int lastAddress) {
    Probes probes = new Probes(connection.clock());
    this.connection = connection;
    router = new MessageRouter(connection, probes);
    writer = new MessageWriter(connection, router, probes, mostNodes, carriageReturns);
    breaks = new BreakDetector(connection, writer, router, probes, Math.min(255, lastAddress + 1));
  }

  /** Returns the port's connection. */
  public Connection connection() {
    return connection;
  }

  /** Returns the way in for messages. */
  public MessageRouter router() {
    return router;
  }

  /** Returns the way out for messages. */
  public MessageWriter writer() {
    return writer;
  }

  /** Returns what watches the ring. */
  public BreakDetector breaks() {
    return breaks;
  }

  @Override
  public void start() {
    writer.wake();
    if (!checking) {
      checking = true;
      breaks.start();
    }
  }

  @Override
  public void resynchronise(Cause cause) {
    if (cause == Cause.CUT_SHORT) {
      writer.endMessage();
      return;
    }
    writer.wake();
    if (cause == Cause.RECONNECTED) {
      breaks.requireWhole();
    }
  }

  @Override
  public void update() {}

  @Override
  public void received(byte[] bytes) {
    router.received(bytes);
  }

  @Override
  public void lost(LinkException cause) {
    router.lost(cause);
  }
}
