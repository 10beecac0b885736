package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.keys.Key;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * Asks for a PIN, which it never draws, logs or keeps. With four keys each digit is counted unseen,
 * from 0. While it {@linkplain #isSecret is open}, have the key source {@linkplain
 * dev.panelwire.keys.KeySource#conceal conceal} its keys. Thread-safe.
 *
 * <p>An exception from the check or the listener might quote the PIN. So {@link #press} throws an
 * {@code IllegalStateException} in its place, with its type and stack trace but not its message.
 *
 * <pre>{@code
 * Input login = new PinInput("PIN", 4).check(users::knows).onAccept(users::logIn);
 * }</pre>
 */
public final class PinInput implements Input {
  private static final int LONGEST = 32;

  private final String title;
  private final int digits;
  private final Editing<String> editing = new Editing<>();
  private volatile Keyboard keys = Keyboard.FOUR_KEYS;
  private volatile Predicate<? super String> check = pin -> true;
  private volatile Consumer<? super String> listener = pin -> {};

  /**
   * Creates one that takes exactly so many digits.
   *
   * @throws IllegalArgumentException unless {@code digits} is 1 to 32
   */
  public PinInput(String title, int digits) {
    this.title = Objects.requireNonNull(title, "title");
    this.digits = Checks.range("digits", digits, 1, LONGEST);
  }

  /**
   * Sets the test that a PIN must pass. One that fails is refused on the screen, and the operator
   * starts again. It runs on the key's thread, with no lock held. By default every PIN passes.
   */
  public PinInput check(Predicate<? super String> check) {
    this.check = Objects.requireNonNull(check, "check");
    return this;
  }

  /** Sets the listener for PINs that pass. It runs on the key's thread, with no lock held. */
  public PinInput onAccept(Consumer<? super String> listener) {
    this.listener = Objects.requireNonNull(listener, "listener");
    return this;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String summary() {
    return PinEntry.MASK.repeat(digits);
  }

  /** Returns true. */
  @Override
  public boolean isSecret() {
    return true;
  }

  @Override
  public void open(Set<Key> available) {
    keys = new Keyboard(available);
    editing.open(new PinEntry(digits, keys, List.of()));
  }

  @Override
  public boolean press(Key key) {
    return editing.press(key, this::deliver);
  }

  @Override
  public List<Hint> hints() {
    return editing.hints();
  }

  @Override
  public void draw(Page area) {
    editing.draw(area, closed -> InputRows.line(closed, 0, summary()));
  }

  private void deliver(String pin) {
    try {
      if (check.test(pin)) {
        listener.accept(pin);
      } else {
        editing.open(new PinEntry(digits, keys, List.of("Wrong PIN", "Wrong", "No")));
      }
    } catch (RuntimeException | AssertionError e) {
      throw withoutMessage(e);
    }
  }

  private IllegalStateException withoutMessage(Throwable failure) {
    IllegalStateException safe =
        new IllegalStateException(
            "the check or listener of \"%s\" threw %s; its message is left out, as it may hold the PIN"
                .formatted(title, failure.getClass().getName()));
    safe.setStackTrace(failure.getStackTrace());
    return safe;
  }
}
