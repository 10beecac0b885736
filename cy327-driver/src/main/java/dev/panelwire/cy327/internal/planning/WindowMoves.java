package dev.panelwire.cy327.internal.planning;

import static dev.panelwire.driver.Planner.BLANK;
import static dev.panelwire.driver.Planner.KEEP;
import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.CellDots;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipCursor;
import dev.panelwire.cy327.internal.state.ChipCursor.Place;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Start;
import dev.panelwire.internal.link.NodeLink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A window's moves for the planner: C, CR, running on into the next row, Ctrl-K and a scroll. */
final class WindowMoves implements Planner.Moves {
  /** Ctrl-C before a command and Ctrl-D after it. */
  private static final int MODE_CHANGES = 2;

  /** A CY233's W and address, needed again after each CR. */
  private static final int HEADER = NodeLink.HEADER_BYTES;

  /** An M command with a one-digit value, in ASCII. */
  private static final int MODE_COMMAND = 6;

  /** About what a cell of dots costs in binary, among others. ASCII takes twice as much. */
  private static final int CELL_OF_DOTS = 12;

  private final WindowState window;
  private final DirectCommands out;
  private final WindowSelector selector;
  private final Cells cells;
  private final int columns;
  private final int count;
  private final boolean binary;

  WindowMoves(DirectCommands out, WindowSelector selector, WindowState window) {
    this.selector = selector;
    this.window = window;
    this.out = out;
    this.cells = window.cells();
    this.columns = cells.columns();
    this.count = columns * cells.rows();
    this.binary = out.registers().format() == Encoder.BINARY;
  }

  /**
   * Sends those cells of the next picture that hold just one of the chip's characters. Cells with
   * dots are left to the caller, who must send them again after a clear or a scroll.
   */
  void update(Picture next, Planner.Flicker flicker) {
    int[] wanted = Arrays.stream(textOf(next)).map(code -> code == UNKNOWN ? KEEP : code).toArray();
    int[] now = textOf(out.picture());
    if (IntStream.range(0, count).allMatch(i -> wanted[i] == KEEP || wanted[i] == now[i])) {
      return;
    }
    selector.selectText(window);
    int cursor = cursor();
    int slow = out.provesSlowCommands() ? Wire.QUERY_BYTES + 1 : 0;
    boolean mayFlicker = flicker == Planner.Flicker.ALLOWED;
    List<Start> starts = new ArrayList<>();
    starts.add(new Start(dotsCost(next, wanted, 0), 0, now, wanted, cursor, null));
    int afterClear = dotsCost(next, wanted, cells.rows());
    if (mayFlicker || afterClear == 0) {
      int home = cursor == 0 ? 0 : UNKNOWN;
      starts.add(
          new Start(1 + afterClear, slow, blanks(), wanted, home, () -> selector.clear(window)));
    }
    int afterScroll = dotsCost(next, wanted, 1);
    if (cells.rows() > 1 && (mayFlicker || afterScroll == 0)) {
      int[] scrolled = blanks();
      System.arraycopy(now, columns, scrolled, 0, count - columns);
      int lastRow = count - columns;
      int cost =
          (out.registers().status().scrolls() ? 0 : MODE_COMMAND + MODE_CHANGES)
              + (cursor > lastRow ? 0 : jumpCost(lastRow))
              + newLineCost();
      starts.add(new Start(cost + afterScroll, slow, scrolled, wanted, lastRow, this::scroll));
    }
    Planner.update(this, starts, flicker);
  }

  private int[] textOf(Picture picture) {
    int[] codes = new int[count];
    Arrays.setAll(codes, i -> picture.text(cells.top() + i / columns, cells.left() + i % columns));
    return codes;
  }

  /** Estimates the bytes for the cells with dots, once the window has moved up by some rows. */
  private int dotsCost(Picture next, int[] wanted, int rowsUp) {
    Picture now = out.picture();
    int cost = 0;
    for (int i = 0; i < count; i++) {
      int row = cells.top() + i / columns;
      int column = cells.left() + i % columns;
      int from = row + rowsUp;
      if (wanted[i] == KEEP
          && (from > cells.bottom()
              || now.code(from, column) != next.code(row, column)
              || CellDots.inked(now, from, column, Picture.DARK)
                  != CellDots.inked(next, row, column, Picture.DARK))) {
        cost += binary ? CELL_OF_DOTS : 2 * CELL_OF_DOTS;
      }
    }
    return cost;
  }

  private int[] blanks() {
    int[] blanks = new int[count];
    Arrays.fill(blanks, BLANK);
    return blanks;
  }

  private int cursor() {
    ChipCursor cursor = out.registers().cursor();
    if (cursor.place() == Place.LOST
        || cursor.place() == Place.SLIDING
        || !cells.contains(cursor.row(), cursor.column())) {
      return UNKNOWN;
    }
    int cell = (cursor.row() - cells.top()) * columns + cursor.column() - cells.left();
    return cursor.place() == Place.ROW_FULL ? next(cell) : cell;
  }

  private void scroll() {
    selector.selectText(window, window.status().forCells().with(WindowStatus.SCROLL, true));
    window.moveTo(cells.rows() - 1, 0);
    new TextFlow(out, window).print(List.of(new int[0], new int[0]));
  }

  @Override
  public int next(int cell) {
    return cell + 1 == count || columns == 1 ? UNKNOWN : cell + 1;
  }

  @Override
  public int seekCost(int from, int to) {
    int jump = jumpCost(to);
    // At a row's start the row before may have just been filled, and then a CR is ambiguous.
    if (from != UNKNOWN && from < to && from % columns != 0 && to % columns == 0) {
      return Math.min(jump, (to / columns - from / columns) * newLineCost());
    }
    return jump;
  }

  private int jumpCost(int cell) {
    int digits =
        (cells.top() + cell / columns > 9 ? 2 : 1) + (cells.left() + cell % columns > 9 ? 2 : 1);
    return (binary ? 4 : 4 + digits) + MODE_CHANGES + (out.onNetwork() ? HEADER : 0);
  }

  private int newLineCost() {
    return out.onNetwork() ? 1 + HEADER + 1 : 1;
  }

  @Override
  public void write(int cell, int[] codes) {
    // Scroll mode is left as it is, unless it would make the last cell cost more.
    boolean scrolls = out.registers().status().scrolls() && cell + codes.length < count;
    selector.selectText(window, window.status().forCells().with(WindowStatus.SCROLL, scrolls));
    window.moveTo(cell / columns, cell % columns);
    new TextFlow(out, window).print(List.of(codes));
  }
}
