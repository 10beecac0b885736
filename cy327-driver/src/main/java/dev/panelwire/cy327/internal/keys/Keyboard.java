package dev.panelwire.cy327.internal.keys;

import static dev.panelwire.cy327.internal.keys.KeyProtocol.ALL_HIGH;
import static dev.panelwire.cy327.internal.keys.KeyProtocol.NO_KEY;

import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.internal.planning.DirectCommands;
import dev.panelwire.cy327.internal.planning.WindowSelector;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.Output;
import dev.panelwire.cy327.protocol.Cy327Command.Port;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.log.Concealment;
import dev.panelwire.internal.time.Backlog;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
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
 *       run on the listeners' queue, in order, so a listener may draw and query.
 *   <li>The chip reports nothing more until a press is acknowledged, so another message meanwhile
 *       is noise. ASCII and matrix keys are always taken: {@link #check} may have released them.
 *   <li>Each press is acknowledged once: after its listener, by the user, or when the key mode
 *       changes or the driver closes.
 *   <li>A key that is still down is then reported again. {@link HeldKeys} recognises that; it is
 *       not delivered, and is acknowledged after a pause that leaves the wire to others.
 * </ul>
 */
public final class Keyboard {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy327.Cy327");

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

  private final Wire wire;
  private final Connection connection;
  private final DirectCommands out;
  private final Map<KeyProtocol, KeyQueue> queues = new EnumMap<>(KeyProtocol.class);
  private final WindowSelector selector;
  private final Backlog unhandled;
  private final Concealment concealment;
  private final HeldKeys held = new HeldKeys();
  private final AtomicReference<@Nullable Press> waiting = new AtomicReference<>();
  private final AtomicLong acknowledgements = new AtomicLong();
  private volatile @Nullable KeyProtocol active;

  /** The key mode whose numbers {@link #held} has. */
  private KeyProtocol lastProtocol = KeyProtocol.SOFT;

  private boolean hasScanned;

  /** Whether the user has driven the key pins since keys started, which looks like key presses. */
  private boolean pinsWritten;

  public Keyboard(Wire wire, DirectCommands out, WindowSelector selector) {
    this.out = out;
    this.wire = wire;
    this.connection = wire.connection();
    this.selector = selector;
    this.concealment = Concealment.of(connection.clock());
    wire.inbox().concealWhile(concealment::isOn);
    this.unhandled = new Backlog(connection.listeners(), MAX_UNHANDLED, connection + ": keys");
    for (KeyProtocol protocol : KeyProtocol.values()) {
      queues.put(protocol, new KeyQueue(connection, this::acknowledge, this::dropped));
    }
  }

  /** Returns where the presses of one key mode go. */
  public KeyQueue queue(KeyProtocol protocol) {
    return Objects.requireNonNull(queues.get(protocol));
  }

  /** Has every waiting reader look again, after a loss or closing. */
  public void wakeReaders() {
    queues.values().forEach(KeyQueue::wakeReaders);
  }

  /** Notes a user's command, which may leave a key pin low. */
  public void noteCommand(Cy327Command command) {
    pinsWritten |= drivesPins(command);
  }

  private static boolean drivesPins(Cy327Command command) {
    return command instanceof Negated negated
        ? negated.command() instanceof Cy327Command.Key || drivesPins(negated.command())
        : command instanceof Output output && output.port() == Port.KEY_PINS;
  }

  /** Makes these the keys that the chip scans. Call inside a driver call. */
  public void start(KeyProtocol keys) {
    if (!wire.canReceive()) {
      return; // A press would lock the keyboard, with nobody to hear it.
    }
    if (!keys.equals(active) || pinsWritten) {
      stop();
      selector.stopWatchingLogicPins();
      active = keys;
    }
    if (keys != lastProtocol && !(keys.hasPinPerKey() && lastProtocol.hasPinPerKey())) {
      held.clear();
    }
    lastProtocol = keys;
    boolean starting = !out.registers().scanning();
    if (starting && (hasScanned || pinsWritten)) { // A reset leaves them high.
      releasePins();
    }
    hasScanned = true;
    out.setRegister(2, keys.mode().mask());
    out.setBit(connection.isOnRing() ? Communication.KEY_TO_BUS : Communication.KEY_TO_TXD, true);
    if (starting && held.anyDown(now())) { // A listener has changed the mode under the finger.
      sample(keys, () -> out.setScanning(true));
    } else {
      out.setScanning(true);
    }
  }

  /** A pin left low would be a key, or lock the keyboard. {@code K 0} also empties register 4. */
  private void releasePins() {
    out.emit(new Cy327Command.Output(Cy327Command.Port.KEY_PINS, ALL_HIGH));
    out.emit(new Cy327Command.Key(0));
    pinsWritten = false;
  }

  /** Stops the scan, leaving no press unacknowledged. Call inside a driver call. */
  public void stop() {
    if (active == null) {
      return;
    }
    out.setScanning(false);
    if (wire.answers()) {
      wire.prove(); // A key already on the wire belongs to the old mode.
    }
    acknowledgeWaiting();
    active = null;
  }

  /** Starts the same keys again on a chip that has been reset. */
  public void restart() {
    waiting.set(null);
    KeyProtocol keys = active;
    if (keys != null) {
      start(keys);
    }
  }

  public boolean isOn() {
    return active != null;
  }

  /** Returns the key mode that is on, if any. */
  public @Nullable KeyProtocol active() {
    return active;
  }

  /** Returns whether a key is taken to be down. None is while it cannot be seen. */
  boolean isDown(KeyProtocol keys, int key) {
    try {
      connection.requireUp();
    } catch (PanelwireException | IllegalStateException lostOrClosed) {
      return false;
    }
    return keys == active && held.isDown(key, now());
  }

  /** Lets a keyboard go that was locked while the link was down. */
  public void restored() {
    var unused = check();
  }

  /**
   * Frees the keyboard if a lost message has locked it, and returns any query sent for that. Call
   * inside a driver call.
   */
  public Optional<CompletableFuture<Integer>> check() {
    KeyProtocol keys = active;
    if (keys == null || waiting.get() != null || !wire.answers()) {
      return Optional.empty();
    }
    if (!keys.hasPinPerKey()) {
      out.emit(new Cy327Command.Key(0));
      return Optional.empty();
    }
    long before = acknowledgements.get();
    CompletableFuture<Integer> image = wire.poll(KEY_IMAGE);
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
  private boolean isQuietSince(long count, KeyProtocol keys) {
    // In this order: an acknowledgement is counted before its press stops waiting.
    return waiting.get() == null && count == acknowledgements.get() && keys.equals(active);
  }

  /** Takes register 4 as a check found it. A key there lost its message, or our acknowledgement. */
  private void found(KeyProtocol keys, int image) {
    if (image == ALL_HIGH) {
      held.answered(Long.MAX_VALUE, key -> false, now());
      return;
    }
    Press press = new Press(keys, keys.keyInImage(image, held::isUnreleased), now());
    if (!waiting.compareAndSet(null, press)) {
      return;
    }
    if (press.key() == NO_KEY) {
      acknowledgeLater(press);
    } else if (held.isUnreleased(press.key())) {
      held.stillDown(press.key(), now());
      acknowledgeLater(press);
    } else {
      connection.listeners().execute(() -> verifyAndDeliver(press));
    }
  }

  /** Takes a key message on the link's thread. */
  public void reported(int code) {
    KeyProtocol keys = active;
    int key = keys == null ? NO_KEY : keys.keyOf(code);
    if (keys == null || key == NO_KEY) {
      LOG.warn(
          "{}: skipping a key message with code {}, which no key has",
          connection,
          concealment.loggable(code));
      return;
    }
    Press press = new Press(keys, key, now());
    if (!keys.hasPinPerKey()) {
      if (keys.mayRepeat() && !held.reported(key, press.reportedAt())) {
        queue(keys).stillDown(key);
        if (waiting.compareAndSet(null, press)) {
          acknowledgeLater(press);
        }
      } else if (unhandled.reserve()) {
        waiting.set(press);
        unhandled.execute(() -> queue(keys).deliver(press));
      }
    } else if (!waiting.compareAndSet(null, press)) {
      LOG.warn(
          "{}: skipping key {}: the last one is not yet acknowledged",
          connection,
          concealment.loggable(key));
    } else if (queue(keys).verifies() && !held.isDown(key, press.reportedAt())) {
      connection.listeners().execute(() -> verifyAndDeliver(press));
    } else if (held.reported(key, press.reportedAt())) {
      connection.listeners().execute(() -> queue(keys).deliver(press));
    } else {
      queue(keys).stillDown(key);
      acknowledgeLater(press);
    }
  }

  /** Leaves the acknowledgement of a press that is dropped to one that is kept. */
  private void dropped(Press press, Press kept) {
    waiting.compareAndSet(press, kept);
  }

  private void verifyAndDeliver(Press press) {
    if (!verify(press)) {
      waiting.compareAndSet(press, null);
    } else if (press.key() != NO_KEY && held.reported(press.key(), press.reportedAt())) {
      queue(press.protocol()).deliver(press);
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
      return connection.call(
          () -> {
            // Once it has been acknowledged, the register no longer tells.
            for (int i = 0; i < READINGS && press.equals(waiting.get()); i++) {
              int image = wire.ask(KEY_IMAGE);
              int seen = press.protocol().keyInImage(image, held::isUnreleased);
              if (seen == press.key()) {
                return image != ALL_HIGH;
              }
              press.correct(seen);
            }
            return !press.equals(waiting.get());
          });
    } catch (PanelwireException e) {
      LOG.warn("{}: a key could not be verified yet: {}", connection, e.getMessage());
      return false;
    }
  }

  /** For a report that is no press: a key that is still down, or an image that is no key's. */
  private void acknowledgeLater(Press press) {
    Duration pause = Duration.ofNanos(held.pause(press.key(), now()));
    connection.timers().schedule(pause, () -> acknowledgeIfReachable(press));
  }

  private void acknowledgeIfReachable(Press press) {
    try {
      acknowledge(press);
    } catch (LinkException e) {
      LOG.debug("{}: a held key was not acknowledged: {}", connection, e.getMessage());
    }
  }

  private void acknowledge(Press press) {
    if (press.equals(waiting.get())) { // Not so once a listener has closed the driver.
      connection.run(
          () -> {
            acknowledgements.incrementAndGet();
            if (waiting.compareAndSet(press, null)) {
              var command = new Cy327Command.Key(press.protocol().acknowledgement(press.key()));
              sample(press.protocol(), () -> out.emit(command));
            }
          });
    }
  }

  public void acknowledgeWaiting() {
    Press press = waiting.get();
    if (press != null) {
      acknowledge(press);
    }
  }

  /** Lets the chip scan again, and asks for register 4: a key that is down is reported first. */
  private void sample(KeyProtocol keys, Runnable resumeScan) {
    long sample = held.startSample();
    Duration timeout = wire.answers() ? SAMPLE_TIMEOUT : REPEAT_TIMEOUT;
    try {
      resumeScan.run();
      if (keys.mayRepeat() && out.registers().scanning() && wire.answers()) {
        long count = acknowledgements.get();
        wire.inbox().onReplyTo(wire.poll(KEY_IMAGE), image -> sampled(keys, sample, count, image));
      }
      timeout = timeout.plus(connection.pacer().backlog());
    } finally {
      held.answerDue(sample, now() + timeout.plus(connection.roundTrip()).toNanos());
    }
  }

  /** Takes a sample's answer on the link's thread. */
  private void sampled(KeyProtocol keys, long sample, long acknowledged, int image) {
    Duration passed = connection.settings().byteTime().multipliedBy(SAMPLE_BYTES);
    long upAt = now() + Math.max(0, BOUNCE.minus(passed).toNanos());
    held.answered(sample, key -> keys.isLow(key, image), upAt);
    int key = keys.keyInImage(image, held::isUnreleased);
    if (held.isUnreleased(key) && isQuietSince(acknowledged, keys)) {
      found(keys, image); // Still locked on it: the acknowledgement or the repeat was lost.
    }
  }

  private long now() {
    return connection.clock().nanoTime();
  }
}
