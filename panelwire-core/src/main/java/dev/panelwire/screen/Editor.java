package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value in the middle of being edited. Immutable, so that it is drawn without a lock. */
interface Editor<T> extends Widget {
  /** What a key led to: the next editor, or else the end, with a value unless it was cancelled. */
  final class Outcome<T> {
    final @Nullable Editor<T> next;
    final @Nullable T accepted;

    private Outcome(@Nullable Editor<T> next, @Nullable T accepted) {
      this.next = next;
      this.accepted = accepted;
    }
  }

  Outcome<T> press(Key key);

  List<Input.Hint> hints();

  /** Returns the outcome that editing goes on, in this state. */
  default Outcome<T> goOn() {
    return new Outcome<>(this, null);
  }

  default Outcome<T> accept(T value) {
    return new Outcome<>(null, value);
  }

  default Outcome<T> cancel() {
    return new Outcome<>(null, null);
  }
}
