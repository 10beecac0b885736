package dev.panelwire.rio;

import dev.panelwire.keys.KeySource;
import dev.panelwire.rio.internal.keys.KeyScanner;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The matrix keypad, debounced.
 *
 * <p>Three keys at the corners of a rectangle look like four. While they do, those already reported
 * stay down and the others are not reported, so a key that nobody pressed never is.
 */
public final class Keypad {
  /**
   * A key.
   *
   * @param row its row, from 0
   * @param column its column, from 0
   * @param label its character among the {@linkplain RioMpBuilder#keypadLabels labels}
   */
  public record Key(int row, int column, char label) {}

  private final KeyScanner scanner;
  private final String labels;
  private final KeySource source;

  Keypad(KeyScanner scanner, String labels) {
    this.scanner = scanner;
    this.labels = labels;
    this.source = scanner.newSource(labels);
  }

  /**
   * Returns the keys in the vocabulary that all devices share. Among the {@linkplain
   * RioMpBuilder#keypadLabels labels}, A to D are soft keys 1 to 4, * or E types the point, # or F
   * is SELECT, and any other character types itself. It reports long presses, repeats and releases
   * too, beside the other listeners here.
   */
  public KeySource keySource() {
    return source;
  }

  /** Sets the listener for presses. */
  public Keypad onPress(Consumer<? super Key> listener) {
    Objects.requireNonNull(listener, "listener");
    scanner.onPress(index -> listener.accept(key(index)));
    return this;
  }

  /** Sets the listener for releases. */
  public Keypad onRelease(Consumer<? super Key> listener) {
    Objects.requireNonNull(listener, "listener");
    scanner.onRelease(index -> listener.accept(key(index)));
    return this;
  }

  /** Removes every listener, the key source's too, which stops the scanning. */
  public Keypad removeListeners() {
    scanner.removeListeners();
    return this;
  }

  /**
   * Returns the keys that are down, row by row: debounced if there is a listener, else read now.
   */
  public List<Key> pressed() {
    int keys = scanner.pressed();
    return IntStream.range(0, labels.length())
        .filter(i -> (keys >> i & 1) != 0)
        .mapToObj(this::key)
        .toList();
  }

  private Key key(int index) {
    return new Key(index / scanner.columns(), index % scanner.columns(), labels.charAt(index));
  }
}
