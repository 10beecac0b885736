package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.font.Font5x7;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Letters that are given dot by dot. */
final class BitmapTypeface implements Typeface {
  /**
   * One letter.
   *
   * @param box where its dots lie, from the pen's place at the top of the line
   * @param advance how far it moves the pen
   * @param dots its dots, from the top left of the box
   */
  record Letter(Region box, int advance, Bitmap.Dots dots) {
    boolean isBlank() {
      return IntStream.range(0, box.width() * box.height())
          .noneMatch(i -> dots.isOn(i % box.width(), i / box.width()));
    }
  }

  /** No code point, so that it finds no letter but the replacement. */
  private static final int MISSING = Integer.MAX_VALUE;

  private final int height;
  private final IntFunction<@Nullable Letter> letters;
  private final Letter replacement;
  private final TextMap text;

  /** The letters are by code point, and must include the space. */
  BitmapTypeface(int height, IntFunction<@Nullable Letter> letters, Letter replacement) {
    this.height = height;
    this.letters = letters;
    this.replacement = replacement;
    this.text = new TextMap(c -> letters.apply(c) == null ? TextMap.NONE : c, MISSING, false);
  }

  static BitmapTypeface standard() {
    return new BitmapTypeface(
        Font5x7.HEIGHT + 1, c -> Font5x7.has(c) ? standardLetter(c) : null, standardLetter('?'));
  }

  private static Letter standardLetter(int codePoint) {
    return new Letter(
        new Region(0, 0, Font5x7.WIDTH, Font5x7.HEIGHT),
        Font5x7.WIDTH + 1,
        (x, y) -> Font5x7.dot(codePoint, x, y));
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public long width(String line) {
    return Arrays.stream(text.encode(line)).mapToLong(code -> letter(code).advance()).sum();
  }

  @Override
  public void draw(String line, Region visible, Pen pen) {
    long place = 0;
    for (int code : text.encode(line)) {
      Letter letter = letter(code);
      Region box = letter.box();
      if (visible.overlaps(place + box.x(), box.y(), box.width(), box.height())) {
        for (int y = 0; y < box.height(); y++) {
          for (int x = 0; x < box.width(); x++) {
            if (letter.dots().isOn(x, y)) {
              pen.dot((int) place + box.x() + x, box.y() + y);
            }
          }
        }
      }
      place += letter.advance();
    }
  }

  private Letter letter(int code) {
    return Objects.requireNonNullElse(letters.apply(code), replacement);
  }
}
