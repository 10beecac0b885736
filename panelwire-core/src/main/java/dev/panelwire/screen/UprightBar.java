package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.TextDisplay.Glyphs;
import java.util.List;

/** An upright bar one cell wide, in the best characters that a display has. */
final class UprightBar {
  private static final int FIRST_GLYPH = 0xF8F8;

  /** Two of these four heights are glyphs of big digits, so that both fit in eight slots. */
  private static final int GLYPH_STEPS = 4;

  private UprightBar() {}

  /**
   * Draws a value in the first rows of a column. The minimum is one step high. A value above the
   * range has an H at its top, one below it is an L, and NaN draws nothing.
   */
  static void draw(Page page, int column, int rows, Scale scale, double value) {
    if (Double.isNaN(value)) {
      return;
    }
    Glyphs glyphs = page.surface.glyphs;
    String ramp = page.surface.hasAll("_=#") ? "_=#" : "_-^";
    int steps = glyphs == null ? ramp.length() : GLYPH_STEPS;
    int height = 1 + scale.position(value, rows * steps - 1);
    for (int row = rows - 1; height > 0; row--, height -= steps) {
      int filled = Math.min(height, steps);
      String cell;
      if (height <= steps && !scale.contains(value)) {
        cell = value > scale.max() ? "H" : "L";
      } else {
        cell = glyphs == null ? ramp.substring(filled - 1, filled) : glyph(page, glyphs, filled);
      }
      page.put(row, column, List.of(cell));
    }
  }

  private static String glyph(Page page, Glyphs glyphs, int filled) {
    if (filled == 1) {
      return BigDigits.lowStroke(page, glyphs);
    }
    if (filled == GLYPH_STEPS) {
      return Bar.glyph(page, glyphs, glyphs.glyphWidth());
    }
    int height = glyphs.glyphHeight();
    int top = height - Math.round(height * filled / (float) GLYPH_STEPS);
    return page.glyph(
        FIRST_GLYPH + filled, Bitmap.of(glyphs.glyphWidth(), height, (x, y) -> y >= top));
  }
}
