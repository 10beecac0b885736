package dev.panelwire.screen;

import java.util.Optional;

/**
 * Seven-segment digits of one size, in dots. Strokes are whole rectangles and digits have one
 * pitch, so a change of value fills and erases a few boxes.
 *
 * @param width a digit's width
 * @param height a digit's height
 * @param stroke the thickness of its lines
 */
record DotDigits(int width, int height, int stroke) {
  /** Anything lower is no better than the display's own characters. */
  private static final int MIN_HEIGHT = 10;

  /** Returns the highest digits in which a number fits, made narrower before they are lowered. */
  static Optional<DotDigits> fitting(String number, int roomWidth, int roomHeight) {
    for (int height = roomHeight; height >= MIN_HEIGHT; height--) {
      int stroke = Math.max(2, Math.round(height / 6.5f));
      int narrowest = Math.max(2 * stroke + 2, Math.round(height * 0.48f));
      for (int width = Math.round(height * 0.6f); width >= narrowest; width--) {
        DotDigits digits = new DotDigits(width, height, stroke);
        if (digits.widthOf(number) <= roomWidth) {
          return Optional.of(digits);
        }
      }
    }
    return Optional.empty();
  }

  int widthOf(String number) {
    return number.chars().map(character -> widthOf((char) character) + gap()).sum() - gap();
  }

  private int widthOf(char character) {
    return character == '.' ? stroke + 1 : width;
  }

  private int gap() {
    return Math.max(2, stroke * 3 / 4);
  }

  /**
   * Draws digits, minus signs and a point, which end just before {@code right} and {@code bottom}.
   */
  void draw(Drawing dots, String number, int right, int bottom) {
    int x = right - widthOf(number);
    for (int i = 0; i < number.length(); i++) {
      char character = number.charAt(i);
      int size = widthOf(character);
      if (character == '.') {
        dots.fillRectangle(x, bottom - size, size, size);
      } else if (character == '-' && number.startsWith("-1")) {
        drawSegments(dots, "g", x + width - stroke, bottom - height); // Close up to the thin 1.
      } else {
        drawSegments(dots, BigDigits.segments(character), x, bottom - height);
      }
      x += size + gap();
    }
  }

  private void drawSegments(Drawing dots, String segments, int x, int y) {
    int middle = (height - stroke) / 2;
    int right = x + width - stroke;
    for (int i = 0; i < segments.length(); i++) {
      switch (segments.charAt(i)) {
        case 'a' -> dots.fillRectangle(x, y, width, stroke);
        case 'g' -> dots.fillRectangle(x, y + middle, width, stroke);
        case 'd' -> dots.fillRectangle(x, y + height - stroke, width, stroke);
        case 'f' -> dots.fillRectangle(x, y, stroke, middle + stroke);
        case 'b' -> dots.fillRectangle(right, y, stroke, middle + stroke);
        case 'e' -> dots.fillRectangle(x, y + middle, stroke, height - middle);
        default -> dots.fillRectangle(right, y + middle, stroke, height - middle);
      }
    }
  }
}
