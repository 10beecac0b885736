package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.keys.Key;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Asks for a line of text. It is typed on letter keys, by multi-tap on digit keys, or stepped with
 * four keys. A long text scrolls to keep the caret in view. Thread-safe.
 *
 * <pre>{@code
 * Input batch = new TextInput("Batch", 12).minLength(1).onAccept(printer::batch);
 * }</pre>
 */
public final class TextInput implements Input {
  private static final int LONGEST = 1024;

  private final String title;
  private final Editing<String> editing = new Editing<>();
  private final Object lock = new Object();
  private volatile TextRules rules;
  private volatile String value = "";
  private volatile Consumer<? super String> listener = accepted -> {};

  /**
   * Creates an empty one that takes printable ASCII.
   *
   * @throws IllegalArgumentException unless {@code maxLength} is 1 to 1,024
   */
  public TextInput(String title, int maxLength) {
    this.title = Objects.requireNonNull(title, "title");
    rules = new TextRules(TextRules.ASCII, 0, Checks.range("maxLength", maxLength, 1, LONGEST));
  }

  /**
   * Sets the characters that are allowed, in the order that UP steps through them.
   *
   * @throws IllegalArgumentException if there are none, if one is a control character or above
   *     U+FFFF, or if the value has others
   */
  public TextInput characters(String characters) {
    if (characters.isEmpty()) {
      throw new IllegalArgumentException("characters is empty; allow at least one");
    }
    for (int c : characters.codePoints().toArray()) {
      if (Character.isISOControl(c) || c > Character.MAX_VALUE || Character.isSurrogate((char) c)) {
        throw new IllegalArgumentException("no key can type U+%04X; leave it out".formatted(c));
      }
    }
    synchronized (lock) {
      TextRules next =
          new TextRules(TextRules.distinct(characters), rules.minLength(), rules.maxLength());
      check(value, next);
      rules = next;
    }
    return this;
  }

  /**
   * Has a shorter text refused on the screen. By default an empty one is accepted.
   *
   * @throws IllegalArgumentException unless it is 0 to the greatest length
   */
  public TextInput minLength(int minLength) {
    synchronized (lock) {
      Checks.range("minLength", minLength, 0, rules.maxLength());
      rules = new TextRules(rules.characters(), minLength, rules.maxLength());
    }
    return this;
  }

  /**
   * Sets the accepted text. The listener is not called.
   *
   * @throws IllegalArgumentException if it is too long, or has a character that is not allowed
   */
  public TextInput value(String value) {
    synchronized (lock) {
      check(value, rules);
      this.value = value;
    }
    return this;
  }

  /** Returns the accepted text. */
  public String value() {
    return value;
  }

  /** Sets the listener for accepted texts. It runs on the key's thread, with no lock held. */
  public TextInput onAccept(Consumer<? super String> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String summary() {
    return value;
  }

  @Override
  public void open(Set<Key> available) {
    Keyboard keys = new Keyboard(available);
    String from = value;
    editing.open(
        keys.hasDigits() || keys.hasLetters()
            ? new TypedText(rules, keys, from, from.length(), -1, false)
            : new SteppedText(rules, keys, from, 0, false));
  }

  @Override
  public boolean press(Key key) {
    return editing.press(
        key,
        accepted -> {
          value = accepted;
          listener.accept(accepted);
        });
  }

  @Override
  public List<Hint> hints() {
    return editing.hints();
  }

  @Override
  public void draw(Page area) {
    editing.draw(area, closed -> InputRows.line(closed, 0, value));
  }

  private static void check(String text, TextRules rules) {
    Checks.range("the value's length", text.length(), 0, rules.maxLength());
    for (int i = 0; i < text.length(); i++) {
      if (!rules.allows(text.charAt(i))) {
        throw new IllegalArgumentException(
            "the value has U+%04X, which is not allowed; add it with characters() first"
                .formatted(text.codePointAt(i)));
      }
    }
  }
}
