package dev.panelwire.internal.dots;

import dev.panelwire.Bitmap;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.Planner;
import java.util.Optional;

/** What a display that has dots as well as cells offers a screen. Only {@link #show} may wait. */
public interface DotFrames extends TextDisplay.Ability {
  /** Returns a cell's width in dots. */
  int cellWidth();

  /** Returns a cell's height in dots. */
  int cellHeight();

  /** Returns the glyph that the user has defined for a character, from its cell's top left. */
  default Optional<Bitmap> glyph(int codePoint) {
    return Optional.empty();
  }

  /**
   * Replaces all that the display shows, in one update. Both bitmaps cover all its cells, from the
   * top left, and no dot is on in both.
   *
   * @param text the characters, as for {@link TextDisplay#show}
   * @param dark the dots that are dark, whatever character is under them
   * @param light the dots that are clear, whatever character is under them
   */
  void show(String text, Bitmap dark, Bitmap light, Planner.Flicker flicker);
}
