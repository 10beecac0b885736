package dev.panelwire.c10607;

import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.c10607.internal.lifecycle.C10607Part;
import dev.panelwire.c10607.internal.state.Cell;
import dev.panelwire.c10607.internal.state.Layout;
import dev.panelwire.c10607.internal.state.Numbers;
import dev.panelwire.c10607.protocol.C10607Command;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.internal.check.Checks;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A C10607: five seven-segment digits on a serial line.
 *
 * <pre>{@code
 * try (C10607 display = C10607.open("/dev/ttyUSB0")) {
 *   display.show(21.46, NumberStyle.decimals(1).suffix("°C"));
 * }
 * }</pre>
 *
 * <p>The board takes a frame every 40 ms at most. A value that comes sooner is held back without
 * blocking the caller, and the newest one wins. The driver repeats the value while it is open,
 * because the board flashes after about a second of silence.
 *
 * <p>A number that is too high shows the top segments, one that is too low the bottom segments, and
 * NaN the middle ones, in strict mode too. The driver is thread-safe.
 */
public final class C10607 implements TextDisplay, AutoCloseable {
  private static final Size SIZE = new Size(Cell.COUNT, 1);

  private final Connection connection;
  private final C10607Part part;
  private final Layout layout;

  C10607(C10607Part part, Layout layout) {
    this.connection = part.connection();
    this.part = part;
    this.layout = layout;
  }

  /** Opens a serial port, such as {@code /dev/ttyUSB0} or {@code COM3}, and blanks the board. */
  public static C10607 open(String port) {
    return builder().open(port);
  }

  /** Takes over a link, such as a fake's, and blanks the board. */
  public static C10607 open(Link link) {
    return builder().open(link);
  }

  /** Returns a builder, for any other setup. */
  public static C10607Builder builder() {
    return new C10607Builder();
  }

  @Override
  public Size size() {
    return SIZE;
  }

  /**
   * Shows text from the left. A period or comma lights the point of the digit before it. A number
   * that the right edge would cut is rounded to fit, or becomes the overflow mark.
   */
  @Override
  public C10607 show(String text) {
    return replace(layout.screen(text));
  }

  @Override
  public <A extends Ability> Optional<A> ability(Class<A> type) {
    return ScreenSupport.of(connection, (text, flicker) -> show(text), layout::width, Layout::has)
        .or(type, Optional.empty());
  }

  /** Shows one character as text. Java would otherwise take it for its number. */
  public C10607 show(char character) {
    return show(String.valueOf(character));
  }

  /** Shows a whole number at the right. */
  public C10607 show(long value) {
    return show(value, NumberStyle.bestFit());
  }

  /** Shows a whole number in a style. */
  public C10607 show(long value, NumberStyle style) {
    return show(BigDecimal.valueOf(value), style);
  }

  /** Shows a number at the right, with as many decimals as it has and as fit. */
  public C10607 show(float value) {
    return show(value, NumberStyle.bestFit());
  }

  /** Shows a number in a style. It is rounded as it prints, so {@code 1.005f} is a half. */
  public C10607 show(float value, NumberStyle style) {
    return show(Double.parseDouble(Float.toString(value)), style);
  }

  /** Shows a number at the right, with as many decimals as it has and as fit. */
  public C10607 show(double value) {
    return show(value, NumberStyle.bestFit());
  }

  /** Shows a number in a style. It is rounded as it prints, so {@code 1.005} is a half. */
  public C10607 show(double value, NumberStyle style) {
    return Double.isFinite(value)
        ? show(BigDecimal.valueOf(value), style)
        : replace(layout.number(style.options(), room -> Numbers.notFinite(value, room)));
  }

  /** Shows a number at the right, with as many decimals as it needs and as fit. */
  public C10607 show(BigDecimal value) {
    return show(value, NumberStyle.bestFit());
  }

  /** Shows a number in a style. */
  public C10607 show(BigDecimal value, NumberStyle style) {
    return replace(
        layout.number(style.options(), room -> Numbers.decimal(value, style.options(), room)));
  }

  /** Shows a number in base 16 at the right, with a minus sign if it is negative. */
  public C10607 showHex(long value) {
    return showHex(value, NumberStyle.bestFit());
  }

  /** Shows a number in base 16, in a style that has no decimals. */
  public C10607 showHex(long value, NumberStyle style) {
    int decimals = style.options().decimals();
    if (decimals > 0) {
      throw new IllegalArgumentException("decimals must be 0 in hex, but was " + decimals);
    }
    return replace(layout.number(style.options(), room -> Numbers.hex(value, room)));
  }

  /** Writes text as {@link #show(String)} does, from a digit. A point belongs to its digit. */
  @Override
  public C10607 write(int row, int column, String text) {
    Checks.range("row", row, 0, 0);
    Checks.range("column", column, 0, Cell.COUNT - 1);
    List<Cell> cells = layout.line(text, Cell.COUNT - column);
    part.show(frame -> Cell.overlay(frame, column, cells));
    return this;
  }

  @Override
  public C10607 clear() {
    return replace(List.of());
  }

  private C10607 replace(List<Cell> cells) {
    C10607Command frame = Cell.overlay(Cell.BLANK_FRAME, 0, cells);
    part.show(old -> frame);
    return this;
  }

  /** Waits for the next frame's turn and sends this one, which the keep-alive then repeats. */
  public C10607 send(C10607Command command) {
    part.send(Objects.requireNonNull(command, "command"));
    return this;
  }

  /** Returns once the newest value has been sent. */
  public C10607 flush() {
    part.flush();
    return this;
  }

  /** Sends the newest value and closes the link. The board flashes it about a second later. */
  @Override
  public void close() {
    connection.close();
  }

  /** Returns the driver's name and its port. */
  @Override
  public String toString() {
    return connection.toString();
  }
}
