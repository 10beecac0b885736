package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import java.util.List;
import java.util.Set;

/**
 * Asks an operator for one value. It draws the value being edited, takes keys until the value is
 * accepted or cancelled, and gives an accepted value to its own listener.
 */
public interface Input extends Widget {
  /**
   * A key that the input needs and the keyboard may lack, to be offered on a soft key.
   *
   * @param label at most five characters
   */
  record Hint(String label, Key key) {}

  /** Returns what the value is called. The input does not draw this itself. */
  String title();

  /** Returns the accepted value as a menu shows it. A secret is masked. */
  String summary();

  /** Returns whether its keys must be kept out of logs. */
  default boolean isSecret() {
    return false;
  }

  /** Starts editing from the accepted value, in the way that suits the keys that exist. */
  void open(Set<Key> available);

  /** Takes a press, and returns whether editing goes on. */
  boolean press(Key key);

  /** Returns at most four keys to offer now, in order from the left. */
  List<Hint> hints();
}
