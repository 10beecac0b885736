package dev.panelwire.cy233.internal.lifecycle;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.cy233.internal.wire.MessageRouter;
import dev.panelwire.cy233.internal.wire.MessageWriter;
import dev.panelwire.cy233.internal.wire.Probes;
import dev.panelwire.driver.Connection;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Notices a broken ring, by sending a probe to a free address about once a second.
 *
 * <p>Silence is a loss only at an address from which a probe has come back before. Otherwise a node
 * may have the address, or the cable back to the host may never have been fitted.
 */
public final class BreakDetector {
  private static final int NONE = -1;
  private static final Duration SHORTEST_PERIOD = Duration.ofSeconds(1);
  private static final Duration MARGIN = Duration.ofMillis(500);

  /** A probe has five bytes, so probes take at most 2% of the line. */
  private static final int BYTES_PER_PERIOD = 250;

  private record Check(int address, long sentAt, CompletableFuture<Boolean> cameBack) {}

  private final Connection connection;
  private final MessageWriter writer;
  private final MessageRouter router;
  private final Probes probes;
  private final int highestAddress;
  private volatile int freeAddress = NONE;
  private volatile @Nullable Check check;

  /** An address that has swallowed a probe, and never returned one. */
  private int silentAddress = NONE;

  /** Creates one that looks for a free address from the given one down. */
  public BreakDetector(
      Connection connection,
      MessageWriter writer,
      MessageRouter router,
      Probes probes,
      int highestAddress) {
    this.connection = connection;
    this.writer = writer;
    this.router = router;
    this.probes = probes;
    this.highestAddress = highestAddress;
  }

  /** Starts the checks, if the link can receive and a loss would be followed by a recovery. */
  void start() {
    if (connection.canReceive() && connection.recovery().reconnects()) {
      connection.timers().execute(this::tick);
    }
  }

  private void tick() {
    try {
      Check last = check;
      if (last == null) {
        sendCheck();
      } else if (last.cameBack().isDone() || age(last).compareTo(timeout()) > 0) {
        last.cameBack().complete(false);
        judge(last);
        sendCheck();
      }
    } catch (PanelwireException | IllegalStateException e) {
      check = null; // The ring is lost or closed, which the connection knows.
    } finally {
      Duration period = connection.settings().byteTime().multipliedBy(BYTES_PER_PERIOD);
      connection
          .timers()
          .schedule(period.compareTo(SHORTEST_PERIOD) > 0 ? period : SHORTEST_PERIOD, this::tick);
    }
  }

  private void sendCheck() {
    int address = isUnused(freeAddress) ? freeAddress : unusedBelow(highestAddress + 1);
    if (address == NONE) {
      check = null;
      return;
    }
    CompletableFuture<Boolean> cameBack = writer.probe(address);
    check = new Check(address, connection.clock().nanoTime(), cameBack);
  }

  private void judge(Check last) {
    if (connection.isDown() || !last.equals(check)) {
      return; // It went missing in an outage that is known already.
    }
    if (last.cameBack().join()) {
      freeAddress = last.address();
      if (silentAddress == last.address()) {
        // The ring was broken from the start, so the nodes have missed what they were sent.
        router.lost(
            new LinkException(LinkException.Reason.DISCONNECTED, connection + " was broken"));
      }
      silentAddress = NONE;
    } else if (last.address() == freeAddress) {
      connection.lose(broken());
    } else {
      silentAddress = last.address();
    }
  }

  /** Throws if a ring that has been whole is not whole now. For the end of an outage. */
  void requireWhole() {
    check = null;
    int known = freeAddress;
    if (known == NONE || writer.comesBack(known, timeout())) {
      return;
    }
    int other = unusedBelow(known); // A new node may have taken the address.
    if (other == NONE || !writer.comesBack(other, timeout())) {
      throw broken();
    }
    freeAddress = writer.comesBack(known, timeout()) ? known : other;
  }

  void useFreeAddress(int address) {
    freeAddress = address;
  }

  private boolean isUnused(int address) {
    return address != NONE && !router.isAttached(address);
  }

  private int unusedBelow(int limit) {
    int address = limit - 1;
    while (address != NONE && !isUnused(address)) {
      address--;
    }
    return address;
  }

  /** Returns whether the ring is out of reach, or a check is late. It takes no lock. */
  public boolean suspectsBreak() {
    Check last = check;
    return connection.isDown()
        || (last != null
            && last.address() == freeAddress
            && !last.cameBack().getNow(age(last).compareTo(usualRoundTrip()) <= 0));
  }

  /** Returns the time in which a probe has so far come back, with a margin. */
  public Duration usualRoundTrip() {
    return probes.lastRoundTrip().map(time -> time.plus(MARGIN)).orElseGet(this::timeout);
  }

  /** Returns the time after which a probe is given up. */
  Duration timeout() {
    Duration measured = probes.lastRoundTrip().orElse(Duration.ZERO).multipliedBy(2);
    return (measured.compareTo(writer.roundTrip()) > 0 ? measured : writer.roundTrip())
        .plus(MARGIN);
  }

  private Duration age(Check last) {
    return Duration.ofNanos(connection.clock().nanoTime() - last.sentAt());
  }

  DeviceTimeoutException broken() {
    return new DeviceTimeoutException(
        connection
            + ": nothing came back round the ring; check its cables, every node's power, and the"
            + " baud rate ("
            + connection.settings()
            + ")");
  }
}
