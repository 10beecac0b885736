package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Asks for on or off. It is a {@link ChoiceInput} of two, so nothing switches until SELECT accepts
 * it. Thread-safe.
 *
 * <pre>{@code
 * Input heater = new SwitchInput("Heater").value(true).onAccept(tank::heat);
 * }</pre>
 */
public final class SwitchInput implements Input {
  private final ChoiceInput<Boolean> choice;

  /** Creates one that is off, with the labels On and Off. */
  public SwitchInput(String title) {
    choice = new ChoiceInput<>(title, List.of(true, false)).value(false);
    labels("On", "Off");
  }

  /** Sets what its two states are called. */
  public SwitchInput labels(String on, String off) {
    Objects.requireNonNull(on, "on");
    Objects.requireNonNull(off, "off");
    choice.labels(isOn -> isOn ? on : off);
    return this;
  }

  /** Sets the accepted state. The listener is not called. */
  public SwitchInput value(boolean on) {
    choice.value(on);
    return this;
  }

  /** Returns whether the accepted state is on. */
  public boolean value() {
    return choice.value();
  }

  /** Sets the listener for accepted states. It runs on the key's thread, with no lock held. */
  public SwitchInput onAccept(Consumer<? super Boolean> listener) {
    choice.onAccept(listener);
    return this;
  }

  @Override
  public String title() {
    return choice.title();
  }

  @Override
  public String summary() {
    return choice.summary();
  }

  @Override
  public void open(Set<Key> available) {
    choice.open(available);
  }

  @Override
  public boolean press(Key key) {
    return choice.press(key);
  }

  @Override
  public List<Hint> hints() {
    return choice.hints();
  }

  @Override
  public void draw(Page area) {
    choice.draw(area);
  }
}
