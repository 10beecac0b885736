package dev.panelwire.keys;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Keys of any device, in the one vocabulary. */
public interface KeySource {
  /** Returns every key that it can report, so that a screen can offer what can be pressed. */
  Set<Key> keys();

  /**
   * Sets the listener, in place of any earlier one, and starts the keys. It is called for one event
   * at a time, on a thread of the library's, and may use the display. What it throws is logged.
   */
  void onEvent(Consumer<? super KeyEvent> listener);

  /**
   * While this is on, what is pressed reaches no log. It is for a PIN. The drivers' sources stop
   * the logging of all traffic, of every device on their clock. It resumes when this is off and the
   * keys have been still for a second or two, or when the driver is closed.
   */
  default void conceal(boolean on) {}

  /** Removes the listener. */
  void removeListener();

  /**
   * Returns these keys with other meanings; a key that is not in the map keeps its own. The result
   * shares this source's one listener.
   */
  default KeySource mapped(Map<? extends Key, ? extends Key> meanings) {
    return new MappedKeys(this, Map.copyOf(meanings));
  }

  /**
   * Returns these keys and another source's as one, whose listener takes the place of both theirs.
   * Two key modes of one CY327 cannot be joined, since it scans one at a time.
   */
  default KeySource and(KeySource other) {
    return new JoinedKeys(this, Objects.requireNonNull(other, "other"));
  }
}
