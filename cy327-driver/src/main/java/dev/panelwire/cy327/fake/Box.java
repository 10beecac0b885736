package dev.panelwire.cy327.fake;

import static dev.panelwire.cy327.fake.Registers.X1;
import static dev.panelwire.cy327.fake.Registers.X2;
import static dev.panelwire.cy327.fake.Registers.Y1;
import static dev.panelwire.cy327.fake.Registers.Y2;

/**
 * The current graphics window, registers 12 to 15.
 *
 * <p>An edge of a window's frame that would lie off the panel is held on the panel and is "open":
 * it is not drawn, and its line counts as inside.
 */
final class Box {
  private static final int ALL_EDGES = 0xF;

  private final Registers registers;
  private final Lcd lcd;
  private final Timing timing;
  private final int margin;

  /** A bit for each of the four registers. */
  private int openEdges;

  Box(Registers registers, Lcd lcd, Timing timing, int margin) {
    this.margin = margin;
    this.registers = registers;
    this.lcd = lcd;
    this.timing = timing;
  }

  /** Returns the pixels of the box, its edges included. */
  Area outline() {
    return new Area(
        registers.get(X1),
        lcd.flip(registers.get(Y1)),
        registers.get(X2),
        lcd.flip(registers.get(Y2)));
  }

  Area inside() {
    Area box = outline();
    return new Area(
        box.left() + thickness(X1),
        box.top() + thickness(Y1),
        box.right() - thickness(X2),
        box.bottom() - thickness(Y2));
  }

  void set(Area pixels) {
    registers.set(X1, pixels.left());
    registers.set(Y1, lcd.flip(pixels.top()));
    registers.set(X2, pixels.right());
    registers.set(Y2, lcd.flip(pixels.bottom()));
    openEdges = 0;
  }

  void setFrameless(Area pixels) {
    set(pixels);
    openEdges = ALL_EDGES;
  }

  /**
   * Sets the frame of some cells, one pixel clear of their glyphs above and below, and the margin
   * beside them.
   */
  void setAround(Area cells) {
    Area text = lcd.pixelsOf(cells);
    Area frame =
        new Area(
            text.left() - 1 - margin, text.top() - 2, text.right() + margin, text.bottom() + 1);
    Area held = frame.clampedTo(lcd.allPixels());
    set(held);
    openEdges =
        (held.left() == frame.left() ? 0 : bit(X1))
            | (held.top() == frame.top() ? 0 : bit(Y1))
            | (held.right() == frame.right() ? 0 : bit(X2))
            | (held.bottom() == frame.bottom() ? 0 : bit(Y2));
  }

  void close(int register) {
    openEdges &= ~bit(register);
  }

  /** Draws or erases the edges that are not open. */
  void draw(boolean dark) {
    Area box = outline();
    Area inside = inside();
    Area sides = box.rows(inside.top(), inside.bottom());
    timing.spendSlowly(
        lcd.paint(box.rows(box.top(), inside.top() - 1), dark)
            + lcd.paint(box.rows(inside.bottom() + 1, box.bottom()), dark)
            + lcd.paint(sides.columns(box.left(), inside.left() - 1), dark)
            + lcd.paint(sides.columns(inside.right() + 1, box.right()), dark));
  }

  private int thickness(int register) {
    return (openEdges & bit(register)) == 0 ? 1 : 0;
  }

  private static int bit(int register) {
    return 1 << (register - X1);
  }
}
