package dev.panelwire.keys;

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

  /** While this is on, what is pressed reaches no log. It is for a PIN. */
  default void conceal(boolean on) {}

  /** Removes the listener. */
  void removeListener();
}
