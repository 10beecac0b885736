package dev.panelwire.cy327.internal.state;

import static dev.panelwire.driver.Planner.BLANK;

import dev.panelwire.Bitmap;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.font.Font5x7;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Every character that can be shown: the user's glyphs, then the chip's own characters, then the
 * letters of our font. Glyphs and our letters are <em>drawn</em>, as dots in a blank cell. Their
 * codes stand only in encoded text, and never go to the chip.
 *
 * <p>The text maps and {@link #glyph} need no lock. Use the rest inside a driver call.
 */
public final class Letters {
  /** Added to a code point to give the code of a drawn character. */
  private static final int DRAWN = 1 << 24;

  private final Map<Integer, Long> glyphs = new ConcurrentHashMap<>();
  private final TextMap text;
  private final TextMap giantText;

  public Letters(boolean strict) {
    text = new TextMap(this::code, '?', strict);
    giantText = new TextMap(c -> hasShape(c) ? c : TextMap.NONE, '?', strict);
  }

  /** Maps to the chip's codes, and to those of drawn characters. */
  public TextMap text() {
    return text;
  }

  /** Maps to the code points that {@link #giantShape} can draw. */
  public TextMap giantText() {
    return giantText;
  }

  public static boolean isDrawn(int code) {
    return code >= DRAWN;
  }

  private int code(int codePoint) {
    int own = glyphs.containsKey(codePoint) ? TextMap.NONE : Cy327Characters.code(codePoint);
    return own == TextMap.NONE && hasShape(codePoint) ? DRAWN + codePoint : own;
  }

  private boolean hasShape(int codePoint) {
    return glyphs.containsKey(codePoint) || Font5x7.has(codePoint);
  }

  private long shape(int codePoint) {
    Long glyph = glyphs.get(codePoint);
    return glyph != null
        ? glyph
        : CellDots.of(Font5x7.WIDTH, (x, y) -> Font5x7.dot(codePoint, x, y));
  }

  /** Returns the user's glyph for a character, as a whole cell of the given width. */
  public Optional<Bitmap> glyph(int codePoint, int cellWidth) {
    return Optional.ofNullable(glyphs.get(codePoint))
        .map(dots -> Bitmap.of(cellWidth, Panel.CELL_HEIGHT, (x, y) -> CellDots.isOn(dots, x, y)));
  }

  /** Returns a giant character's 6x8 dots. Any gap is on the left, as in the manual. */
  public long giantShape(int codePoint) {
    long dots = shape(codePoint);
    return (dots & ~CellDots.all(Font5x7.WIDTH)) == 0 ? dots << 1 : dots;
  }

  /** Replaces a cell with a character of either kind. */
  public void put(Picture picture, int row, int column, int code) {
    put(picture, row, column, code, 0, 0);
  }

  /** Replaces a cell with a character, and with dark and clear {@link CellDots} over it. */
  public void put(Picture picture, int row, int column, int code, long dark, long light) {
    boolean covered = (dark | light) == CellDots.all(picture.panel().cellWidth());
    if (covered || isDrawn(code)) {
      picture.put(row, column, BLANK);
      if (!covered) {
        CellDots.paint(picture, row, column, shape(code - DRAWN) & ~light, true);
        picture.label(row, column, code - DRAWN);
      }
    } else {
      picture.put(row, column, code);
      CellDots.paint(picture, row, column, light, false);
    }
    CellDots.paint(picture, row, column, dark, true);
  }

  /**
   * Gives a character a glyph, also in the picture's cells that show its last shape with no
   * graphics over it. Returns whether any has changed.
   *
   * @throws IllegalArgumentException for a control character, the space, or a glyph larger than a
   *     cell
   */
  public boolean define(int codePoint, Bitmap glyph, Picture picture) {
    if (!Character.isValidCodePoint(codePoint)
        || Character.isISOControl(codePoint)
        || codePoint == ' ') {
      throw new IllegalArgumentException(
          String.format(
              "a glyph needs a character other than a control or the space, but was U+%04X",
              codePoint));
    }
    Panel panel = picture.panel();
    Checks.range("a glyph's width", glyph.width(), 1, panel.cellWidth());
    Checks.range("a glyph's height", glyph.height(), 1, Panel.CELL_HEIGHT);
    long old = shape(codePoint) & CellDots.all(panel.cellWidth());
    glyphs.put(codePoint, CellDots.cut(glyph, panel.cellWidth(), 0, 0));
    boolean changed = false;
    for (int row = 0; row < panel.rows() && old != shape(codePoint); row++) {
      for (int column = 0; column < panel.columns(); column++) {
        if (picture.label(row, column) == codePoint
            && CellDots.inked(picture, row, column, Picture.DARK) == old) {
          put(picture, row, column, DRAWN + codePoint);
          changed = true;
        }
      }
    }
    return changed;
  }
}
