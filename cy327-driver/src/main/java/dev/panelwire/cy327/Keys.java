package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.keys.ChipKeys;
import dev.panelwire.cy327.internal.keys.KeyProtocol;
import dev.panelwire.cy327.internal.keys.KeyQueue;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.keys.KeySource;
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
  private final ChipKeys source;

  Keys(Cy327Part part, KeyProtocol protocol, IntFunction<K> describe) {
    this.part = part;
    this.protocol = protocol;
    this.queue = part.keyboard().queue(protocol);
    this.describe = describe;
    this.source = new ChipKeys(part.wire(), part.keyboard(), protocol, this::startMode);
  }

  /**
   * Returns these keys in the vocabulary that all devices share. Its listener and that of {@link
   * #onPress} replace each other, and setting it turns this key mode on.
   *
   * <p>Soft keys are 1 to 6, and cursor keys are UP, DOWN, BACK (left) and SELECT (right); both
   * report long presses, repeats and releases. The other two modes report presses only. ASCII keys
   * type, with Enter as SELECT, Escape as BACK and Backspace as DELETE. Matrix keys go by their
   * {@linkplain Cy327#matrixKeys(String) labels}.
   */
  public KeySource keySource() {
    return source;
  }

  ChipKeys source() {
    return source;
  }

  private void startMode() {
    beforeTaking();
    part.scan(protocol);
  }

  /** Runs when the program shows that it wants these presses. */
  void beforeTaking() {}

  /**
   * Sets the listener, which first gets any presses that are waiting. It is called for one press at
   * a time, on a thread of the library's, and may use the driver. What it throws is logged.
   */
  public Keys<K> onPress(Consumer<? super K> listener) {
    part.wire().requireReceiver("hear keys");
    Objects.requireNonNull(listener, "listener");
    beforeTaking();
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
    beforeTaking();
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
