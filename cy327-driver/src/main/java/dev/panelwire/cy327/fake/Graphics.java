package dev.panelwire.cy327.fake;

import static dev.panelwire.cy327.fake.Registers.X1;
import static dev.panelwire.cy327.fake.Registers.Y2;

import dev.panelwire.cy327.fake.Registers.Flag;
import java.util.OptionalInt;

/** Boxes, points, histograms, graphics lines and logic waves (sections 4, 5 and 10). */
final class Graphics {
  private static final int MAX_VALUES = 9;
  private static final int WAVES = 6;
  private static final int HIGH_LINE = 1;
  private static final int LOW_LINE = 6;
  private static final int UNSET = -1;

  private final Log log;
  private final Registers registers;
  private final Lcd lcd;
  private final Timing timing;
  private final Box box;
  private final OptionalInt barGap;
  private int loadLine = UNSET;
  private int loadColumn;

  Graphics(Log log, Registers registers, Lcd lcd, Timing timing, Box box, OptionalInt barGap) {
    this.barGap = barGap;
    this.log = log;
    this.registers = registers;
    this.lcd = lcd;
    this.timing = timing;
    this.box = box;
  }

  /** Carries out {@code B}. As in all of the manual's examples, y1 is the top. */
  void box(Command b) {
    Area area = new Area(b.get(0), lcd.flip(b.get(1)), b.get(2), lcd.flip(b.get(3)));
    if (area.isEmpty()) {
      log.violate(Rule.WINDOW, "'" + b + "' must give the top left corner, then the bottom right");
      return;
    }
    Area held = area.clampedTo(lcd.allPixels());
    if (!held.equals(area)) {
      offPanel("'" + b + "'");
    }
    box.set(held);
    box.draw(!b.negated);
  }

  /** Carries out {@code I 2}. */
  void fill(boolean dark) {
    if (checkBox()) {
      lcd.fill(box.inside(), dark);
      timing.spendSlowly(lcd.bytesUnder(box.inside()));
    }
  }

  private boolean checkBox() {
    boolean usable = !box.outline().isEmpty();
    if (!usable) {
      log.violate(Rule.WINDOW, "registers 12 to 15 hold a box that is inside out");
    }
    return usable;
  }

  /** Carries out {@code P}. */
  void plot(int x, int y, boolean dark) {
    point(x + origin(X1), y + origin(Y2), dark, true);
  }

  /** Plots the nth point of a string, counting from one. */
  void plotNext(int n, int y, boolean dark) {
    point(registers.get(X1) + n, y + origin(Y2), dark, dark);
  }

  private int origin(int register) {
    return registers.is(Flag.GLOBAL) ? 0 : registers.get(register);
  }

  private void point(int x, int y, boolean dark, boolean mustBeOnPanel) {
    int line = lcd.flip(y);
    if (registers.is(Flag.CLIP) && !box.outline().contains(x, line)) {
      return;
    }
    if (mustBeOnPanel && !lcd.allPixels().contains(x, line)) {
      offPanel("the point (" + x + "," + y + ")");
    }
    lcd.set(x, line, dark);
  }

  /** Carries out {@code H}. Bars stay inside the box, so that erasing them spares its frame. */
  void histogram(Command h) {
    if (!checkValueCount(h) || !checkBox()) {
      return;
    }
    Area frame = box.outline();
    Area inside = box.inside();
    boolean vertical = registers.is(Flag.VERTICAL_BARS);
    int pitch = ((vertical ? frame.width() : frame.height()) - 1) / h.get(0);
    int gap = barGap.orElse(pitch >= 5 ? 3 : 1);
    for (int i = 0; i < h.get(0); i++) {
      int from = (vertical ? frame.left() : frame.top()) + i * pitch + 1 + gap / 2;
      int to = from + Math.max(0, pitch - 1 - gap);
      int length = h.get(1 + i);
      Area bar =
          vertical
              ? new Area(from, frame.bottom() - length, to, frame.bottom() - 1)
              : new Area(frame.left() + 1, from, frame.left() + length, to);
      lcd.paint(bar.within(inside), !h.negated);
    }
    timing.spendSlowly(lcd.bytesUnder(inside));
  }

  /** Carries out {@code G}. */
  void line(Command g) {
    if (g.get(0) == 0) {
      loadLine = g.get(1);
      loadColumn = g.get(2);
    } else if (loadLine == UNSET) {
      log.violate(Rule.RANGE, "'" + g + "' has no place until 'G 0,row,column' gives one");
    } else if (checkValueCount(g)) {
      int lastColumn = loadColumn + g.get(0) - 1;
      if (!lcd.allPixels().contains(lastColumn * lcd.cellWidth(), loadLine)) {
        offPanel("'" + g + "' at line " + loadLine + ", byte " + loadColumn);
      }
      for (int i = 0; i < g.get(0); i++) {
        lcd.load(loadLine, loadColumn + i, g.get(1 + i));
      }
      if (registers.is(Flag.ROW_AUTO_INCREMENT)) {
        loadLine = (loadLine + 1) & 0xFF;
      }
    }
  }

  private boolean checkValueCount(Command command) {
    boolean fits = command.get(0) >= 1 && command.get(0) <= MAX_VALUES;
    if (!fits) {
      log.violate(Rule.RANGE, "'" + command + "' must have 1 to " + MAX_VALUES + " values");
    }
    return fits;
  }

  /** Adds a sample to the logic waves in a window; bit 0 is the top row. */
  void wave(Area window, int levels) {
    if (window.isEmpty() || window.width() <= 2) {
      log.violate(Rule.WINDOW, "logic waves need three columns, but the window has " + window);
      return;
    }
    Area rows = window.rows(window.top(), Math.min(window.bottom(), window.top() + WAVES - 1));
    lcd.slideLeft(rows);
    for (int i = 0; i < rows.height(); i++) {
      int row = rows.top() + i;
      Area cell = lcd.pixelsOf(new Area(rows.right(), row, rows.right(), row));
      boolean high = ((levels >> i) & 1) != 0;
      int level = cell.top() + (high ? HIGH_LINE : LOW_LINE);
      int otherLevel = cell.top() + (high ? LOW_LINE : HIGH_LINE);
      lcd.paint(cell.rows(level, level), true);
      // The level before is read from the panel, so that several windows can each hold waves.
      if (lcd.get(cell.left() - 1, otherLevel)) {
        Area edge = cell.rows(cell.top() + HIGH_LINE, cell.top() + LOW_LINE);
        lcd.paint(edge.columns(cell.left(), cell.left()), true);
      }
    }
    timing.spendSlowly(Lcd.bytesOf(rows));
  }

  private void offPanel(String what) {
    Area panel = lcd.allPixels();
    log.violate(
        Rule.OFF_PANEL, what + " leaves the " + panel.width() + "x" + panel.height() + " panel");
  }
}
