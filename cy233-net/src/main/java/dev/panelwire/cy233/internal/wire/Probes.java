package dev.panelwire.cy233.internal.wire;

import dev.panelwire.Clock;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * The probes that are on their way round the ring. A probe is a harmless message, which comes back
 * if no node has its address. The ring keeps order, so when one comes back, those sent before it
 * never will.
 */
public final class Probes {
  /** A probe's data: Ctrl-C. It changes no screen, because a CR after it is ignored. */
  static final String DATA = "\003";

  private record Probe(int address, long sentAt, CompletableFuture<Boolean> cameBack) {}

  private final Clock clock;
  private final Deque<Probe> waiting = new ArrayDeque<>();
  private volatile @Nullable Duration lastRoundTrip;

  /** Creates one with no probes. */
  public Probes(Clock clock) {
    this.clock = clock;
  }

  /** Returns how long the last probe that came back took, if any has. */
  public Optional<Duration> lastRoundTrip() {
    return Optional.ofNullable(lastRoundTrip);
  }

  CompletableFuture<Boolean> add(int address) {
    Probe probe = new Probe(address, clock.nanoTime(), new CompletableFuture<>());
    synchronized (this) {
      waiting.removeIf(old -> old.cameBack().isDone());
      waiting.add(probe);
    }
    return probe.cameBack();
  }

  /** Takes a message that came back and looks like a probe, and returns whether it was one. */
  boolean cameBack(int address) {
    long now = clock.nanoTime();
    synchronized (this) {
      waiting.removeIf(old -> old.cameBack().isDone());
      if (waiting.stream().noneMatch(probe -> probe.address() == address)) {
        return false;
      }
      while (waiting.getFirst().address() != address) {
        waiting.removeFirst().cameBack().complete(false);
      }
      Probe probe = waiting.removeFirst();
      lastRoundTrip = Duration.ofNanos(now - probe.sentAt());
      probe.cameBack().complete(true);
      return true;
    }
  }
}
