package dev.panelwire.serial;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import java.time.Duration;

/**
 * Watches the bytes that the operating system has taken and not yet sent.
 *
 * <p>A write returns as soon as the system has its bytes, so a port that has stopped shows only
 * here. The queue counts as moving when its oldest chunk has left: a trickle of single bytes cannot
 * put a deadline off for ever. One thread at a time.
 */
final class SystemQueue {
  private final Port port;
  private final Clock clock;

  /** How many bytes the system has ever taken. */
  private long taken;

  /** How many of those must have left for the queue to count as moving. */
  private long awaited;

  private boolean empty = true;
  private long movedAt;

  SystemQueue(Port port, Clock clock) {
    this.port = port;
    this.clock = clock;
  }

  /** Notes that the system has taken more bytes. */
  void add(int count) {
    taken += count;
    if (empty) {
      empty = false;
      awaited = taken;
      movedAt = clock.nanoTime();
    }
  }

  long taken() {
    return taken;
  }

  /** Asks the port how many bytes wait. One that cannot tell counts as having none. */
  int size(LineSettings line) {
    if (empty) {
      return 0;
    }
    int size = Math.max(0, port.queued());
    long left = taken - size;
    empty = size == 0;
    if (left >= awaited) {
      awaited = left + Math.min(size, Transmitter.chunkSize(line));
      movedAt = clock.nanoTime();
    }
    return size;
  }

  /** Returns whether, when {@link #size} last looked, bytes had not moved for so long. */
  boolean isStuckFor(Duration time) {
    return !empty && clock.nanoTime() - movedAt >= time.toNanos();
  }
}
