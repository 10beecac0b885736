package dev.panelwire.cy327.internal.keys;

import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.press.DeviceKeys;
import dev.panelwire.internal.press.KeypadLabels;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;

/**
 * One key mode as a key source. A press is acknowledged when its listener returns. Only a key with
 * a pin of its own is reported again while it is down, so only such a key has a known end.
 */
public final class ChipKeys extends DeviceKeys {
  /** How often {@link HeldKeys} is asked about a key that is down. Asking sends nothing. */
  private static final Duration RELEASE_CHECK = Duration.ofMillis(20);

  private static final int ESCAPE = 0x1B;

  private final Wire wire;
  private final Connection connection;
  private final Keyboard keyboard;
  private final KeyProtocol protocol;
  private final Runnable startMode;
  private final IntConsumer onPress = this::take;
  private volatile boolean stopped;

  /** Whether a check for releases is due. Only the listeners' queue uses it. */
  private boolean checking;

  /** Creates one; {@code startMode} turns the key mode on, inside a driver call. */
  public ChipKeys(Wire wire, Keyboard keyboard, KeyProtocol protocol, Runnable startMode) {
    super(
        wire.connection().toString(),
        wire.connection().clock(),
        wire.connection().listeners(),
        meanings(protocol));
    this.wire = wire;
    this.connection = wire.connection();
    this.keyboard = keyboard;
    this.protocol = protocol;
    this.startMode = startMode;
  }

  private static Map<Integer, Key> meanings(KeyProtocol protocol) {
    return switch (protocol) {
      case SOFT -> KeypadLabels.softKeys(1, 6);
      case CURSOR ->
          new TreeMap<>(Map.of(1, Action.UP, 2, Action.DOWN, 3, Action.BACK, 4, Action.SELECT));
      case ASCII -> asciiMeanings();
      case MATRIX -> KeypadLabels.meanings(KeypadLabels.DEFAULT);
    };
  }

  private static Map<Integer, Key> asciiMeanings() {
    Map<Integer, Key> meanings = new TreeMap<>();
    for (char typed = ' '; typed <= '~'; typed++) {
      meanings.put((int) typed, Key.of(typed));
    }
    meanings.put((int) '\r', Action.SELECT);
    meanings.put((int) '\n', Action.SELECT);
    meanings.put((int) '\b', Action.DELETE);
    meanings.put(ESCAPE, Action.BACK);
    return meanings;
  }

  @Override
  protected void start(Runnable setListener) {
    wire.requireReceiver("hear keys");
    connection.run(
        () -> {
          startMode.run();
          KeyQueue queue = keyboard.queue(protocol);
          if (stopped) {
            queue.discard(); // They were pressed at a screen that has gone.
            stopped = false;
          }
          setListener.run();
          queue.onStillDown(this::stillDown);
          queue.listen(onPress);
        });
  }

  @Override
  protected void stop() {
    stopped |= keyboard.queue(protocol).stopListening(onPress);
  }

  private void take(int key) {
    if (protocol.hasPinPerKey()) {
      reportReleases();
      pressed(key);
      checkLater();
    } else {
      tapped(key);
    }
    deliver();
  }

  private void checkLater() {
    if (!checking && !down().isEmpty()) {
      checking = true;
      connection.listeners().schedule(RELEASE_CHECK, this::check);
    }
  }

  private void check() {
    checking = false;
    keepConcealed();
    reportReleases();
    checkLater();
  }

  private void reportReleases() {
    down().stream().filter(key -> !keyboard.isDown(protocol, key)).forEach(this::released);
  }
}
