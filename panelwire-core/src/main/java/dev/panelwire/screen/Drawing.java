package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import java.awt.Graphics2D;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The dots of a page, or of an area of one, from {@link Page#dots}.
 *
 * <pre>{@code
 * screen.draw(page -> page.dots().circle(20, 20, 12).text(40, 12, DotFont.standard().scaled(2), "71"));
 * }</pre>
 *
 * <p>x runs right and y down, in dots, from the area's top left. Any coordinate is allowed: what
 * falls outside the area is clipped, and takes no time. Dots lie over the text and the dots that
 * were drawn before them. Like its page, a drawing is for one frame and one thread.
 */
public final class Drawing {
  private final DotLayer layer;
  private final Region area;
  private final Supplier<Bitmap> look;
  private final boolean dark;

  /**
   * Creates a drawing.
   *
   * @param area the part of the layer to draw on
   * @param look gives what the area shows, its text included
   * @param dark whether the ink is dark
   */
  Drawing(DotLayer layer, Region area, Supplier<Bitmap> look, boolean dark) {
    this.layer = layer;
    this.area = area;
    this.look = look;
    this.dark = dark;
  }

  /** Returns the width in dots. */
  public int width() {
    return area.width();
  }

  /** Returns the height in dots. */
  public int height() {
    return area.height();
  }

  /** Returns the width of a character's cell in dots. */
  public int cellWidth() {
    return layer.cellWidth;
  }

  /** Returns the height of a character's cell in dots. */
  public int cellHeight() {
    return layer.cellHeight;
  }

  /** Returns the same area with clear ink, which erases text too. This drawing keeps its ink. */
  public Drawing erasing() {
    return new Drawing(layer, area, look, false);
  }

  /** Draws one dot. */
  public Drawing dot(int x, int y) {
    return fill(x, y, 1, 1);
  }

  /** Draws a line, with both its ends. It has the same dots whichever end comes first. */
  public Drawing line(int x1, int y1, int x2, int y2) {
    boolean steep = Math.abs((long) y2 - y1) > Math.abs((long) x2 - x1);
    if (steep ? y2 < y1 : x2 < x1) {
      return line(x2, y2, x1, y1);
    }
    long start = steep ? y1 : x1;
    long length = (steep ? y2 : x2) - start;
    long drift = steep ? (long) x2 - x1 : (long) y2 - y1;
    long last = Math.min(length, (steep ? height() : width()) - 1 - start);
    for (long step = Math.max(0, -start); step <= last; step++) {
      // Both factors are below 2^32, so the product needs all 64 bits.
      long aside =
          Long.signum(drift)
              * Long.divideUnsigned(step * Math.abs(drift) + length / 2, Math.max(1, length));
      fill(x1 + (steep ? aside : step), y1 + (steep ? step : aside), 1, 1);
    }
    return this;
  }

  /**
   * Draws the outermost dots of a rectangle whose top left is (x, y). A side of 0 draws nothing.
   *
   * @throws IllegalArgumentException if the width or height is negative
   */
  public Drawing rectangle(int x, int y, int width, int height) {
    if (Math.min(notNegative("width", width), notNegative("height", height)) == 0) {
      return this;
    }
    return fill(x, y, width, 1)
        .fill(x, y + (height - 1L), width, 1)
        .fill(x, y, 1, height)
        .fill(x + (width - 1L), y, 1, height);
  }

  /**
   * Fills a rectangle whose top left is (x, y). A side of 0 draws nothing.
   *
   * @throws IllegalArgumentException if the width or height is negative
   */
  public Drawing fillRectangle(int x, int y, int width, int height) {
    return fill(x, y, notNegative("width", width), notNegative("height", height));
  }

  /**
   * Draws the outermost dots of what {@link #fillCircle} fills.
   *
   * @throws IllegalArgumentException if the radius is negative
   */
  public Drawing circle(int x, int y, int radius) {
    notNegative("radius", radius);
    for (int row = 0; row < height(); row++) {
      long distance = Math.abs((long) row - y);
      long outer = reach(radius, distance);
      if (outer >= 0) {
        long inner = Math.min(outer, reach(radius, distance + 1) + 1);
        fill(x - outer, row, outer - inner + 1, 1).fill(x + inner, row, outer - inner + 1, 1);
      }
    }
    return this;
  }

  /**
   * Fills a circle around (x, y), {@code 2 * radius + 1} dots across.
   *
   * @throws IllegalArgumentException if the radius is negative
   */
  public Drawing fillCircle(int x, int y, int radius) {
    notNegative("radius", radius);
    for (int row = 0; row < height(); row++) {
      long reach = reach(radius, Math.abs((long) row - y));
      fill(x - reach, row, 2 * reach + 1, 1);
    }
    return this;
  }

  /** Draws the dots of a picture that are on, from (x, y). The others change nothing. */
  public Drawing bitmap(int x, int y, Bitmap picture) {
    long right = Math.min(width(), (long) x + picture.width());
    long bottom = Math.min(height(), (long) y + picture.height());
    for (int row = Math.max(0, y); row < bottom; row++) {
      for (int column = Math.max(0, x); column < right; column++) {
        if (picture.isOn(column - x, row - y)) {
          dot(column, row);
        }
      }
    }
    return this;
  }

  /**
   * Draws text whose first line has its top left at (x, y); further lines go below it. Only the
   * letters' own dots are drawn, not their background.
   */
  public Drawing text(int x, int y, DotFont font, String text) {
    font.draw(text, x, y, this);
    return this;
  }

  /**
   * Lets Java 2D paint on a picture of this area that holds what is drawn so far, so that XOR mode
   * and {@code copyArea} work. Characters appear there in Panelwire's own font.
   *
   * <p>Dark dots are black, and clear ones white. The colour starts as this drawing's ink and the
   * background as white, with no anti-aliasing. Translucent paint blends with what is there. Then
   * each painted dot is dark if it is darker than middle grey, with transparent counting as white.
   * The other dots stay as they are. The graphics is of no use once the painter has returned.
   *
   * @throws IllegalStateException if this host cannot run Java 2D, or the painter draws text and
   *     the host has no fonts
   */
  public Drawing graphics(Consumer<Graphics2D> painter) {
    Java2d.paint(
        look.get(),
        dark,
        painter,
        (x, y, isDark) -> layer.draw(area.x() + x, area.x() + x + 1, area.y() + y, isDark));
    return this;
  }

  /** Fills the part of a rectangle that is inside the area. */
  Drawing fill(long x, long y, long width, long height) {
    long left = Math.max(0, x);
    long right = Math.min(width(), x + width);
    long bottom = Math.min(height(), y + height);
    for (long row = Math.max(0, y); left < right && row < bottom; row++) {
      layer.draw(area.x() + (int) left, area.x() + (int) right, area.y() + (int) row, dark);
    }
    return this;
  }

  /** Returns how far a circle reaches to each side in a row, or -1 if the row misses it. */
  private static long reach(long radius, long rowsFromCentre) {
    if (rowsFromCentre > radius) {
      return -1;
    }
    // The bound is just under (radius + 1/2) squared, which leaves no spike at the four ends.
    long square = Math.max(0, radius * (radius + 1) - 1 - rowsFromCentre * rowsFromCentre);
    long root = (long) Math.sqrt((double) square);
    return root * root > square ? root - 1 : root;
  }

  private static int notNegative(String name, int value) {
    if (value < 0) {
      throw new IllegalArgumentException(name + " must be 0 or more, but was " + value);
    }
    return value;
  }
}
