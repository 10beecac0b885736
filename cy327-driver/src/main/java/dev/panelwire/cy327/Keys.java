package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.keys.KeyProtocol;
import dev.panelwire.cy327.internal.keys.KeyQueue;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;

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
  private final Cy327Part part;
  private final KeyProtocol protocol;
  private final KeyQueue queue;
  private final IntFunction<K> describe;

  Keys(Cy327Part part, KeyProtocol protocol, IntFunction<K> describe) {
    this.part = part;
    this.protocol = protocol;
    this.queue = part.keyboard().queue(protocol);
    this.describe = describe;
  }

  /**
   * Sets the listener, which first gets any presses that are waiting. It is called for one press at
   * a time, on a thread of the library's, and may use the driver. What it throws is logged.
   */
  public Keys<K> onPress(Consumer<? super K> listener) {
    part.wire().requireReceiver("hear keys");
    Objects.requireNonNull(listener, "listener");
    part.connection().run(() -> queue.listen(key -> listener.accept(describe.apply(key))));
    return this;
  }

  /**
   * Waits for the next press.
   *
   * @return empty if none came in time
   * @throws IllegalStateException if a listener takes the presses
   */
  public Optional<K> read(Duration timeout) {
    part.wire().requireReceiver("hear keys");
    return queue.read(timeout).map(describe::apply);
  }

  /**
   * Leaves the keyboard locked after each press, until you call {@link #acknowledge()}. One call is
   * enough, even if the key is still down.
   */
  public Keys<K> acknowledgeManually() {
    queue.acknowledgeManually();
    return this;
  }

  /** Acknowledges the press that is locking the keyboard, if there is one. */
  public void acknowledge() {
    part.keyboard().acknowledgeWaiting();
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
    queue.verify();
    return this;
  }
}
