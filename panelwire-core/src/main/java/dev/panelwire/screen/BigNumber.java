package dev.panelwire.screen;

import java.util.List;
import java.util.Optional;

/**
 * A number as large as its area allows, at the bottom right, with a bold point and a unit.
 * Thread-safe.
 *
 * <pre>{@code
 * BigNumber weight = new BigNumber(0, 750).decimals(1).unit("g");
 * screen.draw(page -> page.add(0, 0, new Size(20, 4), weight.value(487.6)));
 * }</pre>
 *
 * <p>It is drawn in dots where the display has them, else as {@link Page#bigDigits}, else as plain
 * text. The range sets the size of the digits, so they keep their places as the value changes. A
 * value outside it is still shown, smaller if need be; one that cannot fit is {@code ###}. NaN is
 * dashes, and infinity is {@code Inf}.
 */
public final class BigNumber implements Widget {
  private final Scale scale;
  private Readout readout;
  private double value = Double.NaN;

  /**
   * Creates one with room for the values of a range, and no value yet.
   *
   * @throws IllegalArgumentException unless both are finite, and min is below max
   */
  public BigNumber(double min, double max) {
    scale = Scale.of(min, max);
    readout = Readout.suiting(scale);
  }

  /** Sets the value. NaN means that it is missing. */
  public synchronized BigNumber value(double value) {
    this.value = value;
    return this;
  }

  /**
   * Sets how many decimals the value is rounded to. The default gives the range 100 steps or more.
   *
   * @throws IllegalArgumentException unless it is 0 to 9
   */
  public synchronized BigNumber decimals(int decimals) {
    readout = new Readout(decimals, readout.unit());
    return this;
  }

  /** Sets the unit, which follows the number in the display's own characters. */
  public synchronized BigNumber unit(String unit) {
    readout = new Readout(readout.decimals(), unit);
    return this;
  }

  @Override
  public synchronized void draw(Page area) {
    int lastRow = area.size().rows() - 1;
    int columns = area.size().columns();
    List<String> unit = area.split(readout.unit());
    int room = columns - unit.size();
    String number = readout.number(value);
    String longest = readout.longest(scale);
    String sizing = number.length() > longest.length() ? number : longest;
    boolean large =
        !Double.isInfinite(value)
            && (area.hasDots()
                ? drawDots(area.dots(), number, sizing, room, !unit.isEmpty())
                : drawCells(area, number, sizing, room, !unit.isEmpty()));
    if (!large) {
      readout.write(area, lastRow, 0, columns, Align.RIGHT, value);
    } else if (!unit.isEmpty()) {
      area.put(lastRow, room, unit);
    }
  }

  private static boolean drawDots(
      Drawing dots, String number, String sizing, int columns, boolean hasUnit) {
    int right = columns * dots.cellWidth() - (hasUnit ? 3 : 1);
    int bottom = dots.height() - 1; // Where characters stand.
    Optional<DotDigits> digits = DotDigits.fitting(sizing, right, bottom - 1);
    digits.ifPresent(found -> found.draw(dots, number, right, bottom));
    return digits.isPresent();
  }

  private static boolean drawCells(
      Page area, String number, String sizing, int columns, boolean hasUnit) {
    int top = area.size().rows() - area.bigDigitRows();
    int spare = columns - BigDigits.width(sizing);
    if (top < 0 || spare < 0) {
      return false;
    }
    int left = columns - BigDigits.width(number) - (hasUnit && spare > 0 ? 1 : 0);
    List<List<String>> rows = BigDigits.cells(area, number);
    for (int row = 0; row < rows.size(); row++) {
      List<String> cells = rows.get(row);
      cells.replaceAll(cell -> cell.equals(".") ? BigDigits.boldPoint(area) : cell);
      area.put(top + row, left, cells);
    }
    return true;
  }
}
