package dev.panelwire.cy327;

import static dev.panelwire.cy327.KeyProtocol.ALL_HIGH;
import static dev.panelwire.cy327.KeyProtocol.NO_KEY;

import dev.panelwire.PanelwireException;
import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.internal.time.Backlog;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The key protocol: from a key message to its acknowledgement.
 *
 * <ul>
 *   <li>The link's thread only notes a press. Verification, the listener and the acknowledgement
 *       run on the worker, in order, so a listener may draw and query.
 *   <li>The chip reports nothing more until a press is acknowledged, so another message meanwhile
 *       is noise. ASCII and matrix keys are always taken: {@link #check} may have released them.
 *   <li>Each press is acknowledged once: after its listener, by the user, or when the key mode
 *       changes or the driver closes.
 *   <li>A key that is still down is then reported again. {@link HeldKeys} recognises that; it is
 *       not delivered, and is acknowledged after a pause that leaves the wire to others.
 * </ul>
 */
final class Keyboard {
  private static final Logger LOG = LoggerFactory.getLogger(Cy327.class);

  private static final int KEY_IMAGE = 4;
  private static final int READINGS = 3;

  /** ASCII keys, and noise that looks like keys, do not wait to be acknowledged. */
  private static final int MAX_UNHANDLED = 1024;

  /** How long after an acknowledgement a bouncing contact or a slow scan may still report a key. */
  private static final Duration BOUNCE = Duration.ofMillis(35);

  /** The part of that which a sample's query and reply take, counted in bytes on the wire. */
  private static final int SAMPLE_BYTES = 7;

  /** How long a sample's answer may take on a direct link, once the chip should be free. */
  private static final Duration SAMPLE_TIMEOUT = Duration.ofSeconds(1);

  /** The same for a chip that answers no queries, when only a key message can come. */
  private static final Duration REPEAT_TIMEOUT = Duration.ofMillis(80);

  /** One key message. Compared by identity: the same key pressed again is another press. */
  static final class Press {
    final Keys<?> keys;
    final long reportedAt;
    volatile int key;

    Press(Keys<?> keys, int key, long reportedAt) {
      this.keys = keys;
      this.key = key;
      this.reportedAt = reportedAt;
    }
  }

  final Session session;
  private final Desk desk;
  private final Backlog unhandled;
  private final HeldKeys held = new HeldKeys();
  private final AtomicReference<@Nullable Press> waiting = new AtomicReference<>();
  private final AtomicLong acknowledgements = new AtomicLong();
  private volatile @Nullable Keys<?> active;

  /** The key mode whose numbers {@link #held} has. */
  private KeyProtocol lastProtocol = KeyProtocol.SOFT;

  private boolean hasScanned;

  Keyboard(Session session, Desk desk) {
    this.session = session;
    this.desk = desk;
    this.unhandled =
        new Backlog(session.channel.worker(), MAX_UNHANDLED, session.channel + ": keys");
  }

  /** Makes these the keys that the chip scans. Call inside a driver call. */
  void start(Keys<?> keys) {
    if (!session.canReceive) {
      return; // A press would lock the keyboard, with nobody to hear it.
    }
    if (!keys.equals(active) || session.inbox.pinsWritten) {
      stop();
      desk.stopWatchingLogicPins();
      active = keys;
    }
    if (keys.protocol != lastProtocol
        && !(keys.protocol.hasPinPerKey() && lastProtocol.hasPinPerKey())) {
      held.clear();
    }
    lastProtocol = keys.protocol;
    boolean starting = !session.chip.scanning;
    if (starting && (hasScanned || session.inbox.pinsWritten)) { // A reset leaves them high.
      releasePins();
    }
    hasScanned = true;
    session.setRegister(2, keys.protocol.mode.mask());
    session.setBit(session.onNetwork ? Communication.KEY_TO_BUS : Communication.KEY_TO_TXD, true);
    if (starting && held.anyDown(now())) { // A listener has changed the mode under the finger.
      sample(keys, () -> session.setScanning(true));
    } else {
      session.setScanning(true);
    }
  }

  /** A pin left low would be a key, or lock the keyboard. {@code K 0} also empties register 4. */
  private void releasePins() {
    session.emit(new Cy327Command.Output(Cy327Command.Port.KEY_PINS, ALL_HIGH));
    session.emit(new Cy327Command.Key(0));
    session.inbox.pinsWritten = false;
  }

  /** Stops the scan, leaving no press unacknowledged. Call inside a driver call. */
  void stop() {
    if (active == null) {
      return;
    }
    session.setScanning(false);
    if (session.answers()) {
      session.prove(); // A key already on the wire belongs to the old mode.
    }
    acknowledgeWaiting();
    active = null;
  }

  /** Starts the same keys again on a chip that has been reset. */
  void restart() {
    waiting.set(null);
    Keys<?> keys = active;
    if (keys != null) {
      start(keys);
    }
  }

  boolean isOn() {
    return active != null;
  }

  /** Lets a keyboard go that was locked while the link was down. */
  void restored() {
    var unused = check();
  }

  /**
   * Frees the keyboard if a lost message has locked it, and returns any query sent for that. Call
   * inside a driver call.
   */
  Optional<CompletableFuture<Integer>> check() {
    Keys<?> keys = active;
    if (keys == null || waiting.get() != null || !session.answers()) {
      return Optional.empty();
    }
    if (!keys.protocol.hasPinPerKey()) {
      session.emit(new Cy327Command.Key(0));
      return Optional.empty();
    }
    long before = acknowledgements.get();
    CompletableFuture<Integer> image = session.poll(KEY_IMAGE);
    var unused =
        image.thenAccept(
            value -> {
              if (isQuietSince(before, keys)) {
                found(keys, value);
              }
            });
    return Optional.of(image);
  }

  /** Returns whether no key has been reported or acknowledged since that many acknowledgements. */
  private boolean isQuietSince(long count, Keys<?> keys) {
    // In this order: an acknowledgement is counted before its press stops waiting.
    return waiting.get() == null && count == acknowledgements.get() && keys.equals(active);
  }

  /** Takes register 4 as a check found it. A key there lost its message, or our acknowledgement. */
  private void found(Keys<?> keys, int image) {
    if (image == ALL_HIGH) {
      held.answered(Long.MAX_VALUE, key -> false, now());
      return;
    }
    Press press = new Press(keys, keys.protocol.keyInImage(image, held::isUnreleased), now());
    if (!waiting.compareAndSet(null, press)) {
      return;
    }
    if (press.key == NO_KEY) {
      acknowledgeLater(press);
    } else if (held.isUnreleased(press.key)) {
      held.stillDown(press.key, now());
      acknowledgeLater(press);
    } else {
      session.channel.worker().execute(() -> verifyAndDeliver(press));
    }
  }

  /** Takes a key message on the link's thread. */
  void reported(int code) {
    Keys<?> keys = active;
    int key = keys == null ? NO_KEY : keys.protocol.keyOf(code);
    if (keys == null || key == NO_KEY) {
      LOG.warn("{}: skipping a key message with code {}, which no key has", session.channel, code);
      return;
    }
    Press press = new Press(keys, key, now());
    if (!keys.protocol.hasPinPerKey()) {
      if (keys.protocol.mayRepeat() && !held.reported(key, press.reportedAt)) {
        if (waiting.compareAndSet(null, press)) {
          acknowledgeLater(press);
        }
      } else if (unhandled.reserve()) {
        waiting.set(press);
        unhandled.execute(() -> keys.deliver(press));
      }
    } else if (!waiting.compareAndSet(null, press)) {
      LOG.warn("{}: skipping key {}: the last one is not yet acknowledged", session.channel, key);
    } else if (keys.verifies() && !held.isDown(key, press.reportedAt)) {
      session.channel.worker().execute(() -> verifyAndDeliver(press));
    } else if (held.reported(key, press.reportedAt)) {
      session.channel.worker().execute(() -> keys.deliver(press));
    } else {
      acknowledgeLater(press);
    }
  }

  /** Leaves the acknowledgement of a press that is dropped to one that is kept. */
  void dropped(Press press, Press kept) {
    waiting.compareAndSet(press, kept);
  }

  private void verifyAndDeliver(Press press) {
    if (!verify(press)) {
      waiting.compareAndSet(press, null);
    } else if (press.key != NO_KEY && held.reported(press.key, press.reportedAt)) {
      press.keys.deliver(press);
    } else {
      acknowledgeLater(press);
    }
  }

  /**
   * Reads register 4 until it agrees with the message or with itself, and corrects the press,
   * perhaps to no key. If it cannot be read, the key stays down for {@link #check} to find.
   */
  private boolean verify(Press press) {
    try {
      return session.call(
          () -> {
            // Once it has been acknowledged, the register no longer tells.
            for (int i = 0; i < READINGS && press.equals(waiting.get()); i++) {
              int image = session.ask(KEY_IMAGE);
              int seen = press.keys.protocol.keyInImage(image, held::isUnreleased);
              if (seen == press.key) {
                return image != ALL_HIGH;
              }
              press.key = seen;
            }
            return !press.equals(waiting.get());
          });
    } catch (PanelwireException e) {
      LOG.warn("{}: a key could not be verified yet: {}", session.channel, e.getMessage());
      return false;
    }
  }

  /** For a report that is no press: a key that is still down, or an image that is no key's. */
  private void acknowledgeLater(Press press) {
    Duration pause = Duration.ofNanos(held.pause(press.key, now()));
    session.channel.worker().schedule(pause, () -> acknowledge(press));
  }

  void acknowledge(Press press) {
    if (press.equals(waiting.get())) { // Not so once a listener has closed the driver.
      session.run(
          () -> {
            acknowledgements.incrementAndGet();
            if (waiting.compareAndSet(press, null)) {
              var command = new Cy327Command.Key(press.keys.protocol.acknowledgement(press.key));
              sample(press.keys, () -> session.emit(command));
            }
          });
    }
  }

  void acknowledgeWaiting() {
    Press press = waiting.get();
    if (press != null) {
      acknowledge(press);
    }
  }

  /** Lets the chip scan again, and asks for register 4: a key that is down is reported first. */
  private void sample(Keys<?> keys, Runnable resumeScan) {
    long sample = held.startSample();
    Duration timeout = session.answers() ? SAMPLE_TIMEOUT : REPEAT_TIMEOUT;
    try {
      resumeScan.run();
      if (keys.protocol.mayRepeat() && session.chip.scanning && session.answers()) {
        long count = acknowledgements.get();
        session.inbox.onReplyTo(
            session.poll(KEY_IMAGE), image -> sampled(keys, sample, count, image));
      }
      timeout = timeout.plus(session.channel.pacer().backlog());
    } finally {
      held.answerDue(sample, now() + timeout.plus(session.channel.roundTrip()).toNanos());
    }
  }

  /** Takes a sample's answer on the link's thread. */
  private void sampled(Keys<?> keys, long sample, long acknowledged, int image) {
    Duration passed = session.channel.settings().byteTime().multipliedBy(SAMPLE_BYTES);
    long upAt = now() + Math.max(0, BOUNCE.minus(passed).toNanos());
    held.answered(sample, key -> keys.protocol.isLow(key, image), upAt);
    int key = keys.protocol.keyInImage(image, held::isUnreleased);
    if (held.isUnreleased(key) && isQuietSince(acknowledged, keys)) {
      found(keys, image); // Still locked on it: the acknowledgement or the repeat was lost.
    }
  }

  private long now() {
    return session.channel.clock().nanoTime();
  }
}
