package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.Clock;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Planner;
import dev.panelwire.internal.dots.DotFrames;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** A display of 12 by 3 cells of 6 by 8 dots, which keeps its last frame. */
final class DotDisplay extends Teletype implements DotFrames {
  private final TextDisplay connected;
  String text;
  Bitmap dark;
  Bitmap light;

  DotDisplay() {
    connected = new Teletype();
  }

  DotDisplay(Clock clock) {
    connected = ConnectedDisplay.on(clock);
  }

  static DotDisplay showing(Consumer<Page> painter) {
    DotDisplay display = new DotDisplay();
    Screen.on(display).draw(painter);
    return display;
  }

  static Bitmap drawn(Consumer<Drawing> painter) {
    return showing(page -> painter.accept(page.dots())).dark;
  }

  /** Returns the whole display with a drawing at its top left. */
  static Bitmap picture(String... rows) {
    return Bitmap.of(72, 24, Bitmap.parse(rows)::isOn);
  }

  static long count(Bitmap dots) {
    return dots.toString().chars().filter(c -> c == '#').count();
  }

  List<String> rows() {
    return text.lines().map(String::stripTrailing).toList();
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return type == DotFrames.class ? Optional.of(type.cast(this)) : connected.ability(type);
  }

  @Override
  public Optional<Bitmap> glyph(int codePoint) {
    return codePoint == '☃' ? Optional.of(Bitmap.parse("#.#")) : Optional.empty();
  }

  @Override
  public int cellWidth() {
    return 6;
  }

  @Override
  public int cellHeight() {
    return 8;
  }

  @Override
  public void show(String text, Bitmap dark, Bitmap light, Planner.Flicker flicker) {
    this.text = text;
    this.dark = dark;
    this.light = light;
  }
}
