package dev.panelwire.terminal;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A display of any size with any keys, and a terminal on them. */
final class Panel implements TextDisplay, KeySource, DevicePart {
  static final Set<Key> FOUR_KEYS =
      Set.of(Key.Action.UP, Key.Action.DOWN, Key.Action.SELECT, Key.Action.BACK);

  final Connection connection;
  final AtomicInteger frames = new AtomicInteger();
  private final Size size;
  private final Set<Key> keys;
  Terminal terminal;
  volatile Consumer<? super KeyEvent> listener;
  volatile boolean concealed;
  volatile String frame = "";

  private Panel(Connection connection, Size size, Set<Key> keys) {
    this.connection = connection;
    this.size = size;
    this.keys = keys;
  }

  /** Returns digits, the point, SELECT and some soft keys. */
  static Set<Key> keypad(int softKeys) {
    Set<Key> keys = new HashSet<>(Set.of(Key.Action.SELECT));
    "0123456789.".chars().forEach(c -> keys.add(Key.of((char) c)));
    IntStream.rangeClosed(1, softKeys).forEach(number -> keys.add(Key.soft(number)));
    return keys;
  }

  static Panel of(String size, Set<Key> keys) {
    return of(size, keys, new VirtualClock());
  }

  static Panel of(String size, Set<Key> keys, Clock clock) {
    Link nowhere =
        new Link() {
          @Override
          public void write(byte[] bytes) {}

          @Override
          public Clock clock() {
            return clock;
          }

          @Override
          public void close() {}
        };
    Panel panel =
        Connection.builder(Panel.class, LineSettings.of(9600))
            .open(nowhere, connection -> new Panel(connection, Size.parse(size), keys));
    panel.terminal = Terminal.on(panel, panel);
    return panel;
  }

  Panel send(Key key, KeyEvent.Type... types) {
    for (KeyEvent.Type type : types) {
      listener.accept(new KeyEvent(key, type));
    }
    return this;
  }

  Panel press(Key... pressed) {
    for (Key key : pressed) {
      send(key, KeyEvent.Type.PRESS, KeyEvent.Type.RELEASE);
    }
    return this;
  }

  Panel soft(int... numbers) {
    IntStream.of(numbers).forEach(number -> press(Key.soft(number)));
    return this;
  }

  Panel type(String text) {
    text.chars().forEach(c -> press(Key.of((char) c)));
    return this;
  }

  Panel after(long millis) {
    connection.clock().sleep(Duration.ofMillis(millis));
    return this;
  }

  /** Returns the rows, once the background has had a moment. */
  List<String> rows() {
    return after(1).frame.lines().map(String::stripTrailing).toList();
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return ScreenSupport.of(connection, (text, flicker) -> show(text), String::length, c -> true)
        .or(type, Optional.empty());
  }

  @Override
  public Size size() {
    return size;
  }

  @Override
  public TextDisplay show(String text) {
    connection.run(() -> frame = text);
    frames.incrementAndGet();
    return this;
  }

  @Override
  public TextDisplay write(int row, int column, String text) {
    throw new AssertionError("a terminal shows whole frames");
  }

  @Override
  public TextDisplay clear() {
    throw new AssertionError("a terminal shows whole frames");
  }

  @Override
  public Set<Key> keys() {
    return keys;
  }

  @Override
  public void onEvent(Consumer<? super KeyEvent> listener) {
    this.listener = listener;
  }

  @Override
  public void conceal(boolean on) {
    concealed = on;
  }

  @Override
  public void removeListener() {
    listener = null;
  }

  @Override
  public void start() {}

  @Override
  public void resynchronise(Cause cause) {}

  @Override
  public void update() {}
}
