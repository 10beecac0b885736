package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.TextDisplay.Ability;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * What our own drivers offer a {@link dev.panelwire.screen.Screen}, as an ability. Only an update
 * may wait for the driver's lock.
 */
public record Planned(
    BiConsumer<String, Planner.Flicker> updates,
    ToIntFunction<String> widths,
    IntPredicate characters,
    Clock clock)
    implements Ability {
  /** For a device on which each code takes one cell. */
  public static Planned of(BiConsumer<String, Planner.Flicker> updates, TextMap text, Clock clock) {
    return new Planned(updates, line -> text.encode(line).length, text::has, clock);
  }

  /** Answers {@code ability}: this if it is asked for, otherwise the driver's own answer. */
  public <A extends Ability> Optional<A> or(Class<A> type, Optional<A> otherwise) {
    return type == Planned.class ? Optional.of(type.cast(this)) : otherwise;
  }

  /** Does what {@code show} does, with or without the moves that flicker. */
  public void update(String text, Planner.Flicker flicker) {
    updates.accept(text, flicker);
  }

  /** Returns how many cells a line takes. */
  public int width(String line) {
    return widths.applyAsInt(line);
  }

  /** Returns whether the device has the character itself. */
  public boolean has(int codePoint) {
    return characters.test(codePoint);
  }
}
