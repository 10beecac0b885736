package dev.panelwire.cy327;

import dev.panelwire.Clock;
import dev.panelwire.cy327.Keyboard.Press;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The keys of one key mode. Take them with a listener or with {@link #read}.
 *
 * <p>A press is delivered once, however long the key stays down.
 *
 * <p>The chip locks the keyboard after each press until it is acknowledged. With a listener that
 * happens when the listener returns or throws. Without one, presses wait in a queue and are
 * acknowledged at once; when 256 are waiting, the keyboard stays locked until one is read.
 *
 * @param <K> what a press is reported as
 */
public sealed class Keys<K> permits SoftKeys {
  private static final Logger LOG = LoggerFactory.getLogger(Cy327.class);
  private static final int QUEUE_LIMIT = 256;

  final KeyProtocol protocol;
  final Session session;
  private final Keyboard keyboard;
  private final IntFunction<K> describe;
  private final Deque<Press> queue = new ArrayDeque<>();
  private CompletableFuture<Boolean> arrival = new CompletableFuture<>();
  private volatile @Nullable Consumer<? super K> listener;
  private volatile boolean manual;
  private volatile boolean verifies;

  Keys(Keyboard keyboard, KeyProtocol protocol, IntFunction<K> describe) {
    this.keyboard = keyboard;
    this.session = keyboard.session;
    this.protocol = protocol;
    this.describe = describe;
  }

  /**
   * Sets the listener, which first gets any presses that are waiting. It is called for one press at
   * a time, on a thread of the library's, and may use the driver. What it throws is logged.
   */
  public Keys<K> onPress(Consumer<? super K> listener) {
    session.requireReceiver("hear keys");
    session.run(
        () -> {
          this.listener = Objects.requireNonNull(listener, "listener");
          session.channel.worker().execute(this::drain);
        });
    return this;
  }

  /**
   * Waits for the next press.
   *
   * @return empty if none came in time
   * @throws IllegalStateException if a listener takes the presses
   */
  public Optional<K> read(Duration timeout) {
    session.requireReceiver("hear keys");
    if (listener != null) {
      throw new IllegalStateException("these keys go to a listener, so they cannot be read");
    }
    Clock clock = session.channel.clock();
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
        return Optional.of(describe.apply(press.key));
      }
      session.channel.checkOpen();
      if (!clock.await(next, Duration.ofNanos(deadline - clock.nanoTime()))) {
        return Optional.empty();
      }
    }
  }

  /**
   * Leaves the keyboard locked after each press, until you call {@link #acknowledge()}. One call is
   * enough, even if the key is still down.
   */
  public Keys<K> acknowledgeManually() {
    manual = true;
    return this;
  }

  /** Acknowledges the press that is locking the keyboard, if there is one. */
  public void acknowledge() {
    keyboard.acknowledgeWaiting();
  }

  /**
   * Checks each press against the chip's key image before reporting it, so that noise cannot turn
   * one key into another.
   *
   * @throws IllegalStateException for ASCII and matrix keys, which the manual gives no way to check
   */
  public Keys<K> verified() {
    if (!protocol.hasPinPerKey()) {
      throw new IllegalStateException("only soft keys and cursor keys can be verified");
    }
    verifies = true;
    return this;
  }

  final boolean verifies() {
    return verifies;
  }

  /** Takes a press on the worker. */
  final void deliver(Press press) {
    boolean room;
    synchronized (queue) {
      if (queue.size() == QUEUE_LIMIT) { // Only ASCII keys can come unacknowledged.
        LOG.warn("{}: dropping a key, because {} are unread", session.channel, QUEUE_LIMIT);
        keyboard.dropped(press, queue.getLast());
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
    Consumer<? super K> target = Objects.requireNonNull(listener);
    for (Press press = poll(); press != null; press = poll()) {
      try {
        target.accept(describe.apply(press.key));
      } catch (RuntimeException e) {
        LOG.error("{}: the key listener failed", session.channel, e);
      } catch (Error e) {
        session.channel.worker().execute(this::drain); // For the presses behind this one.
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
      keyboard.acknowledge(press);
    }
  }

  final void wakeReaders() {
    synchronized (queue) {
      arrival.complete(true);
      arrival = new CompletableFuture<>();
    }
  }
}
