package dev.panelwire.serial;

import dev.panelwire.Clock;
import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;

/**
 * Hands chunks to a port, and knows when they will have left the wire.
 *
 * <p>A port's write returns once the system has the bytes. While the system's buffer is full it
 * blocks, with no timeout and deaf to interrupts, so it runs on a thread of its own while the
 * caller waits. A chunk that the caller has given up on stays in the port, and the next one waits
 * for it. One caller at a time, except for {@link #stop}.
 */
final class Transmitter {
  private static final long CHUNK_NANOS = Duration.ofMillis(100).toNanos();
  private static final int MAX_CHUNK = 4096;

  /** How far ahead of the wire a caller may get, and so the most that closing must wait for. */
  private static final long LEAD_NANOS = Duration.ofMillis(250).toNanos();

  /** Covers the USB latency and the system's delays. */
  private static final long MARGIN_NANOS = Duration.ofMillis(100).toNanos();

  /** The transmit buffer to allow for in an adapter, in bytes. */
  private static final int ADAPTER_BUFFER = 256;

  private static final Duration POLL = Duration.ofMillis(10);

  private final Port port;
  private final Clock clock;
  private final SystemQueue queue;
  private final Runnable onFailure;
  private final ExecutorService executor;
  private volatile @Nullable Thread thread;
  private volatile long wireFreeAt = -MARGIN_NANOS;

  /** When the last chunk should have left the wire, had nothing held it up. */
  private volatile long dueAt;

  /** After the port has fallen behind, the wire time of the full buffer in its adapter. */
  private volatile long hiddenNanos;

  private CompletableFuture<Integer> latest = CompletableFuture.completedFuture(0);

  /** Creates one; {@code onFailure} runs when the port stops taking bytes for good. */
  Transmitter(String name, Port port, Clock clock, Runnable onFailure) {
    this.port = port;
    this.clock = clock;
    this.queue = new SystemQueue(port, clock);
    this.onFailure = onFailure;
    this.executor =
        Executors.newSingleThreadExecutor(
            body -> {
              Thread made = PortThread.create("panelwire-write " + name, body);
              thread = made;
              return made;
            });
  }

  /** Returns the most bytes to send as one chunk. */
  static int chunkSize(LineSettings line) {
    return (int) Math.max(1, Math.min(MAX_CHUNK, CHUNK_NANOS / line.byteTime().toNanos()));
  }

  /** Waits in real time for the last chunk, and returns whether the port is done with it. */
  boolean awaitPort(Duration limit) {
    return latest.isDone() || Clock.system().await(latest, limit);
  }

  /** Returns how many bytes of the last chunk the port took. Ask once it is done with it. */
  int taken() {
    return latest.join();
  }

  /**
   * Starts a chunk as soon as the wire is near enough, both by calculation and by the system's
   * queue. The port must be done with the last chunk.
   *
   * @return false, with nothing started, if the queue has not moved for {@code stall}
   */
  boolean start(byte[] chunk, LineSettings line, Duration stall) {
    long byteNanos = line.byteTime().toNanos();
    long wireNanos = chunk.length * byteNanos;
    if (clock.nanoTime() > drainedAt()) {
      hiddenNanos = 0;
    }
    sleepUntil(wireFreeAt + wireNanos - LEAD_NANOS);
    for (int size = queue.size(line); size > 0; size = queue.size(line)) {
      if (queue.isStuckFor(stall)) {
        return false;
      }
      if (size * byteNanos + wireNanos <= LEAD_NANOS) {
        break;
      }
      awaitQueue(size, line);
    }
    latest = CompletableFuture.supplyAsync(() -> send(chunk, wireNanos, line), executor);
    return true;
  }

  private int send(byte[] chunk, long wireNanos, LineSettings line) {
    wireFreeAt = Math.max(wireFreeAt, clock.nanoTime()) + wireNanos;
    int sent = 0;
    while (sent < chunk.length) {
      int count = port.write(chunk, sent, chunk.length - sent);
      if (count <= 0) {
        onFailure.run();
        break;
      }
      sent += count;
    }
    queue.add(sent);
    // CTS may have held the whole chunk until now.
    long stillToGo = line.flowControl() == FlowControl.CTS ? wireNanos : 0;
    wireFreeAt = Math.max(wireFreeAt, clock.nanoTime() + stillToGo);
    dueAt = wireFreeAt;
    return sent;
  }

  /** Returns whether bytes may still be on their way. */
  boolean isBusy() {
    return !latest.isDone() || clock.nanoTime() < drainedAt() || port.queued() > 0;
  }

  /**
   * Waits until all that was sent has left the wire; returns false if the port is stuck. Queued
   * bytes get {@code limit} from now, or the rest of their {@code stall} if that is longer.
   */
  boolean drain(LineSettings line, Duration limit, Duration stall) {
    long deadline = clock.nanoTime() + limit.toNanos();
    if (!awaitPort(limit)) {
      return false;
    }
    for (int size = queue.size(line); size > 0; size = queue.size(line)) {
      if (clock.nanoTime() >= deadline && queue.isStuckFor(stall)) {
        return false;
      }
      awaitQueue(size, line);
    }
    sleepUntil(drainedAt());
    return true;
  }

  /** The bytes that are queued now cannot have left the wire before their own wire time. */
  private void awaitQueue(int size, LineSettings line) {
    long earliest = clock.nanoTime() + size * line.byteTime().toNanos();
    if (earliest > dueAt + POLL.toNanos()) {
      hiddenNanos = Math.min(ADAPTER_BUFFER, queue.taken() - size) * line.byteTime().toNanos();
    }
    clock.sleep(POLL);
    wireFreeAt = Math.max(wireFreeAt, Math.max(earliest, clock.nanoTime()));
  }

  private long drainedAt() {
    return wireFreeAt + hiddenNanos + MARGIN_NANOS;
  }

  private void sleepUntil(long time) {
    clock.sleep(Duration.ofNanos(time - clock.nanoTime()));
  }

  /** Ends the thread. Close the port first, in case the thread is stuck in it. */
  void stop() {
    executor.shutdown();
    PortThread.join(thread);
  }
}
