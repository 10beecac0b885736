package dev.panelwire.cy327;

import dev.panelwire.Bitmap;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.internal.lifecycle.Cy327Part;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.internal.dots.BackgroundFrames;
import dev.panelwire.internal.dots.DotFrames;
import java.util.BitSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** What a window, or the whole panel, offers through {@link TextDisplay#ability}. */
final class Abilities implements DotFrames, BackgroundFrames, TextDisplay.Glyphs {
  private final Cy327Part part;

  /** Asked at each frame, since the whole panel is another window after a change of font size. */
  private final Supplier<Window> window;

  Abilities(Cy327Part part, Supplier<Window> window) {
    this.part = part;
    this.window = window;
  }

  <A extends TextDisplay.Ability> Optional<A> find(Class<A> type) {
    return ScreenSupport.of(part.connection(), this::showText, part.text())
        .or(type, Optional.of(this).filter(type::isInstance).map(type::cast));
  }

  private void showText(String text, Planner.Flicker flicker) {
    part.connection().run(() -> window.get().showText(text, flicker));
  }

  @Override
  public void show(String text, Bitmap dark, Bitmap light, Planner.Flicker flicker) {
    part.connection().run(() -> window.get().showFrame(text, dark, light, flicker));
  }

  /** On a ring each pause would end a message, and other nodes have the wire in between anyway. */
  @Override
  public boolean givesWay() {
    return part.keyboard().isOn() && !part.connection().isOnRing();
  }

  @Override
  public boolean begin(
      String text,
      Bitmap dark,
      Bitmap light,
      Planner.Flicker flicker,
      BitSet answer,
      BooleanSupplier stop) {
    return part.connection()
        .call(
            () -> {
              Window target = window.get();
              target.prepareFrame(text, dark, light, flicker, answer);
              return target.resumeFrame(stop);
            });
  }

  @Override
  public boolean resume(BooleanSupplier stop) {
    return part.connection().call(() -> window.get().resumeFrame(stop));
  }

  @Override
  public int cellWidth() {
    return part.commands().panel().cellWidth();
  }

  @Override
  public int cellHeight() {
    return Panel.CELL_HEIGHT;
  }

  @Override
  public Optional<Bitmap> glyph(int codePoint) {
    return part.letters().glyph(codePoint, cellWidth());
  }

  @Override
  public int glyphSlots() {
    return Integer.MAX_VALUE;
  }

  @Override
  public int glyphWidth() {
    return cellWidth();
  }

  @Override
  public int glyphHeight() {
    return cellHeight();
  }

  @Override
  public TextDisplay.Glyphs defineGlyph(int codePoint, Bitmap picture) {
    Objects.requireNonNull(picture, "picture");
    part.connection()
        .run(
            () -> {
              part.unfinished().finishAll();
              part.windowText().defineGlyph(codePoint, picture);
            });
    return this;
  }
}
