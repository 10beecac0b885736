package dev.panelwire.cy327.internal.keys;

import dev.panelwire.Clock;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.log.Concealment;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The presses of one key mode, on their way to the user's listener or to a reader. */
public final class KeyQueue {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy327.Cy327");
  private static final int QUEUE_LIMIT = 256;

  private final Connection connection;
  private final Consumer<Press> acknowledge;
  private final BiConsumer<Press, Press> dropped;
  private final Deque<Press> queue = new ArrayDeque<>();
  private CompletableFuture<Boolean> arrival = new CompletableFuture<>();
  private volatile @Nullable IntConsumer listener;
  private volatile IntConsumer onStillDown = key -> {};
  private volatile boolean hasBeenRead;
  private volatile boolean manual;
  private volatile boolean verifies;

  /** {@code dropped} is given a press for which there is no room, and the last one that is kept. */
  public KeyQueue(
      Connection connection, Consumer<Press> acknowledge, BiConsumer<Press, Press> dropped) {
    this.connection = connection;
    this.acknowledge = acknowledge;
    this.dropped = dropped;
  }

  /** Sets the listener, which first gets any presses that are waiting. */
  public void listen(IntConsumer target) {
    synchronized (queue) {
      listener = target;
    }
    connection.listeners().execute(this::drain);
  }

  /** Removes a listener, and returns false if it is not the one that is set. */
  boolean stopListening(IntConsumer target) {
    synchronized (queue) {
      if (!target.equals(listener)) {
        return false;
      }
      listener = null;
      return true;
    }
  }

  /** Sets who is told, on the link's thread, of each report of a key that has stayed down. */
  void onStillDown(IntConsumer target) {
    onStillDown = target;
  }

  void stillDown(int key) {
    onStillDown.accept(key);
  }

  /** Drops the presses that are waiting. */
  void discard() {
    for (Press press = poll(); press != null; press = poll()) {
      acknowledge.accept(press);
    }
  }

  /** Returns whether the program takes these presses, with a listener or by reading. */
  public boolean isTaken() {
    return listener != null || hasBeenRead;
  }

  /**
   * Waits for the next press.
   *
   * @return empty if none came in time
   * @throws IllegalStateException if a listener takes the presses
   */
  public Optional<Integer> read(Duration timeout) {
    if (listener != null) {
      throw new IllegalStateException("these keys go to a listener, so they cannot be read");
    }
    hasBeenRead = true;
    Clock clock = connection.clock();
    long deadline = clock.nanoTime() + Checks.nanos(Checks.notNegative("timeout", timeout));
    while (true) {
      CompletableFuture<Boolean> next;
      Press last;
      Press press;
      synchronized (queue) {
        next = arrival;
        last = queue.peekLast();
        press = queue.poll();
      }
      if (press != null) {
        if (last != null) {
          acknowledgeUnlessManual(last); // It may have been held back because the queue was full.
        }
        return Optional.of(press.key());
      }
      connection.checkOpen();
      if (!clock.await(next, Duration.ofNanos(deadline - clock.nanoTime()))) {
        return Optional.empty();
      }
    }
  }

  public void acknowledgeManually() {
    manual = true;
  }

  public void verify() {
    verifies = true;
  }

  public boolean verifies() {
    return verifies;
  }

  /** Takes a press on the listeners' queue. */
  public void deliver(Press press) {
    boolean room;
    synchronized (queue) {
      if (queue.size() == QUEUE_LIMIT) { // Only ASCII keys can come unacknowledged.
        LOG.warn("{}: dropping a key, because {} are unread", connection, QUEUE_LIMIT);
        dropped.accept(press, queue.getLast());
        return;
      }
      queue.add(press);
      room = queue.size() < QUEUE_LIMIT;
    }
    if (listener != null) {
      drain();
      return;
    }
    try {
      if (room) {
        acknowledgeUnlessManual(press);
      }
    } finally {
      wakeReaders();
    }
  }

  private void drain() {
    for (IntConsumer target = listener; target != null; target = listener) {
      Press press = poll();
      if (press == null) {
        return;
      }
      try {
        target.accept(press.key());
      } catch (RuntimeException e) {
        LOG.error(
            "{}: the key listener failed",
            connection,
            Concealment.of(connection.clock()).loggableFailure(e));
      } catch (Error e) {
        connection.listeners().execute(this::drain); // For the presses behind this one.
        throw e;
      } finally {
        acknowledgeUnlessManual(press);
      }
    }
  }

  private @Nullable Press poll() {
    synchronized (queue) {
      return queue.poll();
    }
  }

  private void acknowledgeUnlessManual(Press press) {
    if (!manual) {
      acknowledge.accept(press);
    }
  }

  public void wakeReaders() {
    synchronized (queue) {
      arrival.complete(true);
      arrival = new CompletableFuture<>();
    }
  }
}
