package dev.panelwire.cy327;

import dev.panelwire.cy327.internal.state.ViewportId;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.internal.check.Checks;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of the chip's built-in viewports. {@code Viewport.of(Span.FIRST_QUARTER, 1, 6)} and {@code
 * Viewport.of(0xC6)} are the same one.
 */
public final class Viewport {
  /** Viewport 0: the whole panel, with no frame. */
  public static final Viewport SCREEN = of(0);

  /** The columns that a viewport can span. Those of the thirds are assumed. */
  public enum Span {
    /** Columns 1 to 38; any rows. */
    FULL_WIDTH(0x00),
    /** Columns 11 to 28; from row 1 to any row. */
    CENTRE_HALF(0x00),
    /** Columns 1 to 18: 4xh. */
    LEFT_HALF(0x40),
    /** Columns 21 to 38: 5xh. */
    RIGHT_HALF(0x50),
    /** Columns 1 to 28: 6xh. */
    LEFT_THREE_QUARTERS(0x60),
    /** Columns 11 to 38: 7xh. */
    RIGHT_THREE_QUARTERS(0x70),
    /** 8xh. */
    LEFT_THIRD(0x80),
    /** 9xh. */
    MIDDLE_THIRD(0x90),
    /** Axh. */
    RIGHT_THIRD(0xA0),
    /** Bxh. */
    TWO_THIRDS(0xB0),
    /** Columns 1 to 8: Cxh. */
    FIRST_QUARTER(0xC0),
    /** Columns 11 to 18: Dxh. */
    SECOND_QUARTER(0xD0),
    /** Columns 21 to 28: Exh. */
    THIRD_QUARTER(0xE0),
    /** Columns 31 to 38: Fxh. */
    FOURTH_QUARTER(0xF0);

    private final int code;

    Span(int code) {
      this.code = code;
    }
  }

  private final int number;
  private final boolean lower;

  private Viewport(int number, boolean lower) {
    this.number = new Cy327Command.Viewport(number).number();
    this.lower = lower;
  }

  /** Returns the viewport with the manual's number, 0 to 255. */
  public static Viewport of(int number) {
    return new Viewport(number, false);
  }

  /**
   * Returns the viewport with the given columns and rows.
   *
   * @throws IllegalArgumentException if the chip has none; the message lists the rows it has
   */
  public static Viewport of(Span span, int topRow, int bottomRow) {
    if (span == Span.FULL_WIDTH) {
      Checks.range("top row", topRow, 0, 6);
      return of(Checks.range("bottom row", bottomRow, topRow + 1, 7) * 8 + topRow);
    }
    if (span == Span.CENTRE_HALF) {
      Checks.range("top row", topRow, 1, 1);
      return of(Checks.range("bottom row", bottomRow, 1, 7) * 9);
    }
    return of(span.code + ViewportId.rowsCode(topRow, bottomRow));
  }

  /** Returns the label window of a soft key, 1 to 6. */
  public static Viewport key(int key) {
    return of(Checks.range("soft key", key, 1, 6));
  }

  /** Returns the same viewport eight rows down, on a 128-pixel panel. */
  public Viewport inLowerHalf() {
    return new Viewport(number, true);
  }

  /** Returns the manual's number for it. */
  public int number() {
    return number;
  }

  ViewportId id() {
    return new ViewportId(number, lower);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Viewport that && number == that.number && lower == that.lower;
  }

  @Override
  public int hashCode() {
    return Objects.hash(number, lower);
  }

  @Override
  public String toString() {
    return id().toString();
  }
}
