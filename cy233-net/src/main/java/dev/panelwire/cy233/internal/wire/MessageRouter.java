package dev.panelwire.cy233.internal.wire;

import dev.panelwire.LinkException;
import dev.panelwire.cy233.protocol.Message;
import dev.panelwire.cy233.protocol.MessageParser;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.log.Concealment;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives each message that comes in to the endpoint of its address. Thread-safe. */
public final class MessageRouter {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy233.Cy233Network");

  /** A message that pauses for this long has lost its end. */
  private static final long MAX_PAUSE = Duration.ofSeconds(1).toNanos();

  private final Connection connection;
  private final Probes probes;
  private final Map<Integer, Endpoint> endpoints = new ConcurrentHashMap<>();
  private final AtomicLong dropped = new AtomicLong();
  private final MessageParser parser = new MessageParser(this::route, this::countDropped);
  private long lastHeard;

  /** Creates one with no endpoints. */
  public MessageRouter(Connection connection, Probes probes) {
    this.connection = connection;
    this.probes = probes;
  }

  /** Returns the address's endpoint, which is the given one if it had none. */
  public Endpoint attach(int address, Endpoint endpoint) {
    return endpoints.computeIfAbsent(address, key -> endpoint);
  }

  /** Frees the address, if this is its endpoint. */
  public void detach(int address, Endpoint endpoint) {
    endpoints.remove(address, endpoint);
  }

  /** Returns the endpoints. */
  public List<Endpoint> endpoints() {
    return List.copyOf(endpoints.values());
  }

  /** Returns whether the address has an endpoint. */
  public boolean isAttached(int address) {
    return endpoints.containsKey(address);
  }

  /** Notes whether a node's device may say anything, so that its words never pass for another's. */
  public synchronized void freeText(int address, boolean free) {
    parser.freeText(address, free);
  }

  synchronized void sending(CharSequence data) {
    parser.sending(data);
  }

  /** Returns how many incoming messages were dropped. */
  public long dropped() {
    return dropped.get();
  }

  /** Counts a dropped message, and warns of the first in each thousand. */
  public void countDropped() {
    if (dropped.getAndIncrement() % 1000 == 0) {
      LOG.warn("{}: dropped a message; check the baud rate and the cables", connection);
    }
  }

  /** Takes bytes from the port. */
  public void received(byte[] bytes) {
    long now = connection.clock().nanoTime();
    synchronized (this) {
      if (now - lastHeard > MAX_PAUSE) {
        parser.giveUp();
      }
      lastHeard = now;
      parser.accept(bytes);
    }
  }

  /** Tells every endpoint that the ring is out of reach. */
  public void lost(LinkException cause) {
    endpoints.values().forEach(endpoint -> tell(endpoint, () -> endpoint.lost(cause)));
  }

  private void route(Message message) {
    if (LOG.isDebugEnabled() && !Concealment.of(connection.clock()).isOn()) {
      LOG.debug("{} < {}", connection, message);
    }
    if (!message.fromNode()
        && message.data().equals(Probes.DATA)
        && probes.cameBack(message.address())) {
      return; // The endpoint has lost nothing, and its node may be there by the time it is used.
    }
    Endpoint endpoint = endpoints.get(message.address());
    if (endpoint != null) {
      tell(
          endpoint,
          message.fromNode() ? () -> endpoint.received(message.data()) : endpoint::cameBack);
    }
  }

  /** Runs an endpoint's code, and keeps its failure from harming the others. */
  public void tell(Endpoint endpoint, Runnable news) {
    try {
      news.run();
    } catch (RuntimeException e) {
      LOG.error("{}: its receiver failed", endpoint, e);
    } catch (Error e) {
      connection
          .listeners()
          .execute(
              () -> {
                throw e; // On virtual time, it reaches the test.
              });
    }
  }
}
