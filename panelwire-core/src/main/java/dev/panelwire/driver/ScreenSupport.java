package dev.panelwire.driver;

import dev.panelwire.TextDisplay.Ability;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;

/**
 * What a driver offers a {@link dev.panelwire.screen.Screen}: whole frames with or without flicker,
 * its clock, and how it measures text. Without it a screen still works, row by row on real time.
 *
 * <pre>{@code
 * public <A extends Ability> Optional<A> ability(Class<A> type) {
 *   return ScreenSupport.of(connection, this::show, textMap).or(type, TextDisplay.super.ability(type));
 * }
 * }</pre>
 */
public final class ScreenSupport implements Ability {
  private final Connection connection;
  private final BiConsumer<String, Planner.Flicker> show;
  private final ToIntFunction<String> width;
  private final IntPredicate has;

  private ScreenSupport(
      Connection connection,
      BiConsumer<String, Planner.Flicker> show,
      ToIntFunction<String> width,
      IntPredicate has) {
    this.connection = connection;
    this.show = show;
    this.width = width;
    this.has = has;
  }

  /** Returns one for a device on which each code of the text map takes one cell. */
  public static ScreenSupport of(
      Connection connection, BiConsumer<String, Planner.Flicker> show, TextMap text) {
    return of(connection, show, line -> text.encode(line).length, text::has);
  }

  /**
   * Returns one for any device. Only {@code show} may wait for the connection's lock.
   *
   * @param show does what {@link dev.panelwire.TextDisplay#show} does
   * @param width gives the cells that a line takes
   * @param has says whether the device has a code point itself
   */
  public static ScreenSupport of(
      Connection connection,
      BiConsumer<String, Planner.Flicker> show,
      ToIntFunction<String> width,
      IntPredicate has) {
    return new ScreenSupport(connection, show, width, has);
  }

  /** Answers {@code ability}: this if it is asked for, otherwise the driver's own answer. */
  public <A extends Ability> Optional<A> or(Class<A> type, Optional<A> otherwise) {
    return type == ScreenSupport.class ? Optional.of(type.cast(this)) : otherwise;
  }

  /** Returns the driver's connection, whose clock a screen runs on and with which it closes. */
  public Connection connection() {
    return connection;
  }

  /** Shows a frame, with or without the moves that flicker. */
  public void show(String text, Planner.Flicker flicker) {
    show.accept(text, flicker);
  }

  /** Returns how many cells a line takes. */
  public int width(String line) {
    return width.applyAsInt(line);
  }

  /** Returns whether the device has the character itself. */
  public boolean has(int codePoint) {
    return has.test(codePoint);
  }
}
