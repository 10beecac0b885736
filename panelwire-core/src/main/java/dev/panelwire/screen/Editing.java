package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Holds an input's editor while it is open. Its lock covers only the step to the next editor. */
final class Editing<T> {
  private volatile @Nullable Editor<T> editor;

  synchronized void open(Editor<T> first) {
    editor = first;
  }

  /** Takes a press, and returns whether editing goes on, as it does if the listener reopens it. */
  boolean press(Key key, Consumer<T> listener) {
    T accepted = advance(key);
    if (accepted != null) {
      listener.accept(accepted);
    }
    return editor != null;
  }

  List<Input.Hint> hints() {
    Editor<T> now = editor;
    return now == null ? List.of() : now.hints();
  }

  /** Draws the editor over a blank area, or the other widget if none is open. */
  void draw(Page area, Widget closed) {
    Editor<T> now = editor;
    area.clear().add(now == null ? closed : now);
  }

  private synchronized @Nullable T advance(Key key) {
    Editor<T> now = editor;
    if (now == null) {
      return null;
    }
    Editor.Outcome<T> outcome = now.press(Keyboard.meaning(key, now.hints()));
    editor = outcome.next;
    return outcome.accepted;
  }
}
