package dev.panelwire.screen;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.text.Unicode;
import java.awt.Font;
import java.io.IOException;
import java.nio.file.Path;

/**
 * A font for {@link Drawing#text}. Immutable: make it once, and use it for every frame.
 *
 * <pre>{@code
 * DotFont large = DotFont.standard().scaled(3);
 * Drawing dots = page.dots();
 * dots.text(dots.width() - large.width("71.5"), 0, large, "71.5");   // against the right edge
 * }</pre>
 */
public final class DotFont {
  private static final int MAX_SCALE = 64;

  /** No text reaches this far from its start, and sums of such distances still fit an int. */
  private static final int FAR = 1 << 30;

  private static final DotFont STANDARD = new DotFont(BitmapTypeface.standard(), 1);

  private final Typeface face;
  private final int scale;

  private DotFont(Typeface face, int scale) {
    this.face = face;
    this.scale = scale;
  }

  /**
   * Returns Panelwire's own font, which needs nothing from the host. A letter is 5 by 7 dots, at
   * the top left of 6 by 8. One that it lacks becomes a look-alike, or else {@code ?}.
   */
  public static DotFont standard() {
    return STANDARD;
  }

  /**
   * Returns a font that Java draws, with a dot for each point of its size and no anti-aliasing. Its
   * shapes can differ from one host to the next.
   *
   * @throws IllegalArgumentException if its lines are not 1 to 1024 dots high
   * @throws IllegalStateException if this host has no fonts
   */
  public static DotFont of(Font font) {
    return new DotFont(new AwtTypeface(font), 1);
  }

  /**
   * Reads a bitmap font in BDF, which may be compressed with gzip. Its codes are read by the
   * character set that it names. A letter that it lacks becomes a look-alike, or else a visible
   * stand-in, such as its {@code DEFAULT_CHAR}.
   *
   * @throws IOException if the file cannot be read, holds more than 32 MB or a letter of more than
   *     1024 dots a side, or is not valid BDF; the message names the line
   */
  public static DotFont readBdf(Path file) throws IOException {
    return new DotFont(BdfReader.read(file), 1);
  }

  /**
   * Returns this font with each dot as a square of {@code factor} dots a side.
   *
   * @throws IllegalArgumentException if the factor is below 1, or all factors come to more than 64
   */
  public DotFont scaled(int factor) {
    return new DotFont(face, scale * Checks.range("factor", factor, 1, MAX_SCALE / scale));
  }

  /** Returns the width in dots of the text's longest line, with the gap after its last letter. */
  public int width(String text) {
    long widest = Unicode.lines(text).stream().mapToLong(face::width).max().orElse(0);
    return (int) Math.min(Integer.MAX_VALUE, widest * scale);
  }

  /** Returns the dots from the top of one line to the top of the next. */
  public int height() {
    return face.height() * scale;
  }

  void draw(String text, int left, int top, Drawing drawing) {
    long next = top;
    for (String line : Unicode.lines(text)) {
      long lineTop = next;
      next += height();
      long firstX = Math.floorDiv(-(long) left, scale);
      long firstY = Math.floorDiv(-lineTop, scale);
      if (Math.abs(firstX) < FAR && Math.abs(firstY) < FAR) {
        int columns = (int) (Math.floorDiv(drawing.width() - 1L - left, scale) - firstX + 1);
        int rows = (int) (Math.floorDiv(drawing.height() - 1L - lineTop, scale) - firstY + 1);
        face.draw(
            line,
            new Region((int) firstX, (int) firstY, columns, rows),
            (x, y) ->
                drawing.fill(left + (long) x * scale, lineTop + (long) y * scale, scale, scale));
      }
    }
  }
}
