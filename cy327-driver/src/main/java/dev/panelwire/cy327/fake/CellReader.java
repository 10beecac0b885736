package dev.panelwire.cy327.fake;

import dev.panelwire.internal.font.Font5x7;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads the panel as text: the characters that the chip wrote, and those that were drawn as dots.
 *
 * <p>A drawn character is a shape of {@link Font5x7} at the top left of an otherwise clear cell, or
 * that cell with every dot turned over. No two characters share a shape, so a cell has one reading.
 * Graphics can make the simplest shapes by chance, so those must also stand as text does:
 *
 * <ul>
 *   <li>Plain strokes, such as - | = and /, must not run on into the cell above or to the left.
 *   <li>A mark of one or two dots, such as an apostrophe, or a macron, must be next to another
 *       character.
 * </ul>
 */
final class CellReader {
  /** Inverted, the font's solid block is the corner of a frame; as it is, a piece of a bar. */
  private static final char BLOCK = '█';

  /** Any shallow curve makes this shape where it dips into the top of a cell. */
  private static final char MACRON = '¯';

  private static final int MAX_SPECK_DOTS = 2;
  private static final int MAX_STROKE_DOTS = 8;
  private static final Map<Long, Shape> NARROW = shapes(6);
  private static final Map<Long, Shape> WIDE = shapes(8);

  /**
   * What a cell's dots spell.
   *
   * @param speck whether a plot could easily have left its dots
   * @param strokeAtLeft whether it is plain strokes that reach the cell's left edge
   * @param strokeAtTop whether it is plain strokes that reach the cell's top edge
   */
  private record Shape(char character, boolean speck, boolean strokeAtLeft, boolean strokeAtTop) {}

  private final Lcd lcd;
  private final Map<Long, Shape> shapes;

  CellReader(Lcd lcd) {
    this.lcd = lcd;
    shapes = lcd.cellWidth() == 6 ? NARROW : WIDE;
  }

  List<String> rows() {
    return IntStream.range(0, lcd.allCells().height()).mapToObj(this::row).toList();
  }

  private String row(int row) {
    char[] text = new char[lcd.allCells().width()];
    Map<Integer, Character> specks = new HashMap<>();
    for (int column = 0; column < text.length; column++) {
      text[column] = lcd.written(row, column);
      long dots = lcd.dots(row, column);
      Shape shape = dots == 0 ? null : shapes.get(dots);
      if (shape == null || runsOn(shape, row, column)) {
        continue;
      }
      if (shape.speck()) {
        specks.put(column, shape.character());
      } else {
        text[column] = shape.character();
      }
    }
    String withoutSpecks = new String(text);
    specks.forEach(
        (column, speck) -> {
          if (hasCharacter(withoutSpecks, column - 1) || hasCharacter(withoutSpecks, column + 1)) {
            text[column] = speck;
          }
        });
    return new String(text);
  }

  private static boolean hasCharacter(String row, int column) {
    return column >= 0 && column < row.length() && row.charAt(column) != ' ';
  }

  /** Beside text lies the gap of the next cell, or a frame: a line of dots that are all alike. */
  private boolean runsOn(Shape shape, int row, int column) {
    int left = column * lcd.cellWidth();
    int top = row * Lcd.CELL_HEIGHT;
    return (shape.strokeAtLeft() && left > 0 && isMixed(left - 1, top, 1, Lcd.CELL_HEIGHT))
        || (shape.strokeAtTop() && top > 0 && isMixed(left, top - 1, lcd.cellWidth(), 1));
  }

  private boolean isMixed(int left, int top, int width, int height) {
    for (int y = top; y < top + height; y++) {
      for (int x = left; x < left + width; x++) {
        if (lcd.get(x, y) != lcd.get(left, top)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns every shape, plain and inverse, by its cell's dots as {@link Lcd#dots} gives them. */
  private static Map<Long, Shape> shapes(int cellWidth) {
    long wholeCell = -1L >>> (Long.SIZE - cellWidth * Lcd.CELL_HEIGHT);
    Map<Long, Shape> shapes = new HashMap<>();
    for (int character : Font5x7.codePoints().filter(c -> c != ' ' && c != BLOCK).toArray()) {
      List<Integer> lines = lines(character);
      long dots = 0;
      for (int y = 0; y < lines.size(); y++) {
        dots |= (long) lines.get(y) << (y * cellWidth);
      }
      boolean straight = lines.stream().filter(line -> line != 0).distinct().count() == 1;
      boolean plain = straight || Long.bitCount(dots) <= MAX_STROKE_DOTS;
      boolean atLeft = plain && lines.stream().anyMatch(line -> (line & 1) != 0);
      boolean atTop = plain && lines.get(0) != 0;
      boolean speck = Long.bitCount(dots) <= MAX_SPECK_DOTS || character == MACRON;
      shapes.put(dots, new Shape((char) character, speck, atLeft, atTop));
      shapes.put(dots ^ wholeCell, new Shape((char) character, false, atLeft, atTop));
    }
    return shapes;
  }

  /** Returns the lines of a character's shape, with the leftmost dot in bit 0. */
  private static List<Integer> lines(int character) {
    List<Integer> lines = new ArrayList<>();
    for (int y = 0; y < Font5x7.HEIGHT; y++) {
      int line = 0;
      for (int x = 0; x < Font5x7.WIDTH; x++) {
        line |= Font5x7.dot(character, x, y) ? 1 << x : 0;
      }
      lines.add(line);
    }
    return lines;
  }
}
