package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Asks for one of a list of options. UP and DOWN move the mark, a digit from 1 marks that option,
 * and DELETE returns to the accepted one. Thread-safe.
 *
 * <pre>{@code
 * Input speed = new ChoiceInput<>("Speed", List.of("Slow", "Fast")).onAccept(pump::speed);
 * }</pre>
 *
 * @param <T> the type of the options
 */
public final class ChoiceInput<T> implements Input {
  private final String title;
  private final List<T> options;
  private final Editing<Integer> editing = new Editing<>();
  private volatile List<String> labels;
  private volatile int chosen;
  private volatile Consumer<? super T> listener = accepted -> {};

  /**
   * Creates one that starts at the first option, and shows each by its {@code toString}.
   *
   * @throws IllegalArgumentException if there are no options
   */
  public ChoiceInput(String title, List<? extends T> options) {
    this.title = Objects.requireNonNull(title, "title");
    this.options = List.copyOf(options);
    if (this.options.isEmpty()) {
      throw new IllegalArgumentException(title + " has no options; give it at least one");
    }
    this.labels = this.options.stream().map(String::valueOf).toList();
  }

  /** Sets how the options are shown. The function is called at once, for each. */
  public ChoiceInput<T> labels(Function<? super T, String> label) {
    labels = List.copyOf(options.stream().<String>map(label).toList());
    return this;
  }

  /**
   * Sets the accepted option. The listener is not called.
   *
   * @throws IllegalArgumentException if it is not one of the options
   */
  public ChoiceInput<T> value(T value) {
    int index = options.indexOf(Objects.requireNonNull(value, "value"));
    if (index < 0) {
      throw new IllegalArgumentException("value must be one of " + options + ", but was " + value);
    }
    chosen = index;
    return this;
  }

  /** Returns the accepted option. */
  public T value() {
    return options.get(chosen);
  }

  /** Sets the listener for accepted options. It runs on the key's thread, with no lock held. */
  public ChoiceInput<T> onAccept(Consumer<? super T> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String summary() {
    return labels.get(chosen);
  }

  @Override
  public void open(Set<Key> available) {
    int from = chosen;
    editing.open(new Choosing(labels, new Keyboard(available), from, from));
  }

  @Override
  public boolean press(Key key) {
    return editing.press(
        key,
        index -> {
          chosen = index;
          listener.accept(options.get(index));
        });
  }

  @Override
  public List<Hint> hints() {
    return editing.hints();
  }

  @Override
  public void draw(Page area) {
    editing.draw(area, closed -> InputRows.line(closed, 0, summary()));
  }

  private record Choosing(List<String> labels, Keyboard keys, int before, int marked)
      implements Editor<Integer> {
    @Override
    public Outcome<Integer> press(Key key) {
      if (keys.isBack(key)) {
        return cancel();
      }
      if (!(key instanceof Action action)) {
        int digit = Keyboard.digit(key);
        return digit >= 1 && digit <= labels.size() ? mark(digit - 1) : goOn();
      }
      return switch (action) {
        case UP -> mark(marked - 1);
        case DOWN -> mark(marked + 1);
        case DELETE -> mark(before);
        case SELECT -> accept(marked);
        case BACK -> cancel();
      };
    }

    @Override
    public List<Hint> hints() {
      return keys.stepping("OK", "Esc");
    }

    @Override
    public void draw(Page area) {
      InputRows.list(area, labels.size(), marked, InputRows.CARET, labels::get);
    }

    private Outcome<Integer> mark(int index) {
      return new Choosing(labels, keys, before, Math.floorMod(index, labels.size())).goOn();
    }
  }
}
