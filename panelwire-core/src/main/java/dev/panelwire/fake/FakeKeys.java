package dev.panelwire.fake;

import dev.panelwire.keys.Key;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** A fake with keys, which the test kit's {@code Operator} can then work by their meanings. */
public interface FakeKeys {
  /**
   * Returns the groups of keys that the host has switched on, the likeliest to be meant first. It
   * is empty while no press could be seen.
   */
  List<Group> liveKeys();

  /**
   * Returns why each of the last 100 presses that the device could not see was missed, oldest
   * first. The text never says which key it was. {@link FakeDevice#clearRecords} empties it.
   */
  default List<String> missedPresses() {
    return List.of();
  }

  /**
   * Returns what a keypad's key means: A to D are soft keys 1 to 4, {@code *} and E type the point,
   * {@code #} and F select, and any other label types itself.
   */
  static Key keypadKey(char label) {
    return switch (label) {
      case 'A', 'B', 'C', 'D' -> Key.soft(label - 'A' + 1);
      case '*', 'E' -> Key.of('.');
      case '#', 'F' -> Key.Action.SELECT;
      default -> Key.of(label);
    };
  }

  /** Keys that belong together, such as a keypad. */
  interface Group {
    /** Returns one word for them, such as {@code keypad}. */
    String name();

    /** Returns what the keys mean, in the order in which they lie. */
    Set<Key> keys();

    /**
     * Presses one of {@link #keys}, and returns when the finger is off it. It lets virtual time
     * pass, but should not wait for a quiet wire, which live values may never allow.
     *
     * @param time how long the key stays down, or zero for an ordinary press
     * @throws IllegalStateException if the device cannot take the press
     */
    void press(Key key, Duration time);

    /**
     * Returns what the device shows in places of its own for soft key 1, 2 and so on. It is empty
     * if there are no such places, or they are not in use.
     */
    default List<String> softKeyLabels() {
      return List.of();
    }
  }
}
