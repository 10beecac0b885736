package dev.panelwire.cy327.fake;

import dev.panelwire.cy327.fake.Keys.Kind;
import dev.panelwire.cy327.fake.Keys.Press;
import dev.panelwire.fake.FakeKeys;
import dev.panelwire.keys.Key;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The keys of one key mode, by what they mean. */
final class Keyboard implements FakeKeys.Group {
  /** Pins 1 to 4 in cursor mode: up, down, left and right. */
  private static final List<Key> CURSOR_KEYS =
      List.of(Key.Action.UP, Key.Action.DOWN, Key.Action.BACK, Key.Action.SELECT);

  private static final char ESCAPE = 0x1B;

  private final FakeCy327 fake;
  private final Keys.Mode mode;
  private final Map<Key, Press> presses = new LinkedHashMap<>();

  Keyboard(FakeCy327 fake, Keys.Mode mode) {
    this.fake = fake;
    this.mode = mode;
    switch (mode) {
      case SOFT -> {
        for (int pin = 1; pin <= 6; pin++) {
          add(Key.soft(pin), Kind.PIN, pin);
        }
      }
      case CURSOR -> CURSOR_KEYS.forEach(key -> add(key, Kind.PIN, CURSOR_KEYS.indexOf(key) + 1));
      case MATRIX -> {
        for (int key = 0; key < 16; key++) {
          add(FakeKeys.keypadKey(fake.keypadLabels().charAt(key)), Kind.MATRIX, key);
        }
      }
      case ASCII -> {
        for (char typed = ' '; typed <= '~'; typed++) {
          add(Key.of(typed), Kind.ASCII, typed);
        }
        add(Key.Action.SELECT, Kind.ASCII, '\r');
        add(Key.Action.BACK, Kind.ASCII, ESCAPE);
        add(Key.Action.DELETE, Kind.ASCII, '\b');
      }
      case LOGIC, NONE -> {}
    }
  }

  private void add(Key key, Kind kind, int code) {
    presses.putIfAbsent(key, new Press(kind, code));
  }

  @Override
  public String name() {
    return mode.label();
  }

  @Override
  public Set<Key> keys() {
    return Collections.unmodifiableSet(presses.keySet());
  }

  @Override
  public void press(Key key, Duration time) {
    Press press = presses.get(key);
    if (press == null) {
      throw new IllegalArgumentException("the " + name() + " key mode has no " + key);
    }
    fake.pressFor(press, time);
  }

  @Override
  public List<String> softKeyLabels() {
    return mode == Keys.Mode.SOFT ? fake.keyWindowTexts() : List.of();
  }
}
