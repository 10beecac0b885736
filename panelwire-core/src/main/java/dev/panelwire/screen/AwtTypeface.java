package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.driver.TextMap;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.LineMetrics;

/** Letters that Java 2D draws, on whole dots and with no anti-aliasing. */
final class AwtTypeface implements Typeface {
  private static final int MAX_HEIGHT = 1024;
  private static final FontRenderContext CRISP = new FontRenderContext(null, false, false);

  /** Treats tabs and control characters as all other text does. */
  private static final TextMap ANY_CHARACTER = new TextMap(c -> c, '?', false);

  private final Font font;
  private final int ascent;
  private final int height;

  AwtTypeface(Font font) {
    LineMetrics metrics = Java2d.withFonts(() -> font.getLineMetrics("x", CRISP));
    double rows = Math.ceil(metrics.getAscent()) + Math.ceil(metrics.getDescent());
    if (!(font.getSize2D() > 0 && rows >= 1 && rows <= MAX_HEIGHT)) {
      throw new IllegalArgumentException(
          "a font must be 1 to %d dots high, but %s is not; give it a size with deriveFont"
              .formatted(MAX_HEIGHT, font));
    }
    this.font = font;
    this.ascent = (int) Math.ceil(metrics.getAscent());
    this.height = (int) rows;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public long width(String line) {
    return Math.round(font.getStringBounds(printable(line), CRISP).getWidth());
  }

  @Override
  public void draw(String line, Region visible, Pen pen) {
    // Accents and slanted letters reach outside their line, so leave a line's height to spare.
    if (!visible.overlaps(-height, -height, width(line) + 2L * height, 3L * height)) {
      return;
    }
    Java2d.paint(
        Bitmap.of(visible.width(), visible.height(), (x, y) -> false),
        true,
        graphics -> {
          graphics.setFont(font);
          graphics.drawString(printable(line), -visible.x(), ascent - visible.y());
        },
        (x, y, dark) -> {
          if (dark) {
            pen.dot(visible.x() + x, visible.y() + y);
          }
        });
  }

  private static String printable(String line) {
    int[] codePoints = ANY_CHARACTER.encode(line);
    return new String(codePoints, 0, codePoints.length);
  }
}
