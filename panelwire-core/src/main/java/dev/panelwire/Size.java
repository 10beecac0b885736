package dev.panelwire;

import dev.panelwire.internal.check.Checks;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The size of a text display, in character cells.
 *
 * @param columns 1 to 4096
 * @param rows 1 to 256
 */
public record Size(int columns, int rows) {
  private static final Pattern NOTATION = Pattern.compile("(\\d{1,9})\\s*[xX×]\\s*(\\d{1,9})");

  /** Checks the ranges. */
  public Size {
    Checks.range("columns", columns, 1, 4096);
    Checks.range("rows", rows, 1, 256);
  }

  /** Reads columns by rows, such as {@code 20x4}. */
  public static Size parse(String text) {
    Matcher match = NOTATION.matcher(text.strip());
    if (!match.matches()) {
      throw new IllegalArgumentException(
          "size must be columns x rows, such as 20x4, but was '" + text + "'");
    }
    return new Size(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)));
  }

  @Override
  public String toString() {
    return columns + "x" + rows;
  }
}
