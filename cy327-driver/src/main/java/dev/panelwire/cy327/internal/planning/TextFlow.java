package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipCursor;
import dev.panelwire.cy327.internal.state.ChipCursor.Place;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Cursor;
import java.util.List;

/**
 * Text sent at a window's cursor, so that it lands in the same cells under every reading.
 *
 * <ul>
 *   <li>The cursor here is the user's. The chip's is moved to it only when a character needs that.
 *   <li>A column past the right edge means that the row is full and nothing has scrolled yet.
 *   <li>A CR never follows a full row: see {@code ChipCursor}.
 *   <li>The chip might scroll as soon as its last cell is written. Unless more text follows, that
 *       cell is written with auto-increment off.
 * </ul>
 *
 * <p>The window must be current, with the modes to use in register 0.
 */
public final class TextFlow {
  /** Leaving display mode, a C command and coming back cost at least this. */
  private static final int CURSOR_COMMAND_BYTES = 6;

  private final CommandSink out;
  private final ChipCursor chip;
  private final WindowState window;
  private final Cells cells;
  private int row;
  private int column;

  /** Starts at the window's cursor as it is now, so make one for each use. */
  public TextFlow(CommandSink out, WindowState window) {
    this.out = out;
    this.chip = out.registers().cursor();
    this.window = window;
    this.cells = window.cells();
    this.row = cells.top() + window.row();
    this.column = cells.left() + window.column();
  }

  private void storeCursor() {
    window.moveTo(row - cells.top(), column - cells.left());
  }

  /** Takes over the chip's cursor after a raw command, if it is known and in this window. */
  public void follow() {
    if (chip.place() != Place.LOST && cells.contains(chip.row(), chip.column())) {
      row = chip.row();
      column = chip.place() == Place.ROW_FULL ? cells.right() + 1 : chip.column();
      storeCursor();
    }
  }

  /** Puts the chip's cursor here, or on the last column after a full row. */
  public void showCursor() {
    int shown = Math.min(column, cells.right());
    if (!chip.isAt(row, shown)) {
      out.emit(new Cursor(row, shown));
    }
  }

  /** Prints lines, with a line end between each two. */
  public void print(List<int[]> lines) {
    Status status = out.registers().status();
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        newLine(status);
      }
      int[] codes = lines.get(i);
      for (int from = 0; from < codes.length; ) {
        from = printRun(codes, from, status);
      }
    }
    storeCursor();
  }

  /** Sends as much as stays on one row, and returns where the rest starts. */
  private int printRun(int[] codes, int from, Status status) {
    out.setRegister(0, status.bits());
    if (status.slides() || !status.advances()) {
      if (!(status.slides() && chip.is(Place.SLIDING, row))) {
        showCursor();
      }
      send(codes, from, codes.length);
      return codes.length;
    }
    reachCursor(status);
    int to = Math.min(codes.length, from + cells.right() + 1 - column);
    column += to - from;
    boolean moreFollows = to < codes.length && cells.columns() > 1;
    if (!moreFollows && rowIsFull() && scrollsFromHere(status)) {
      send(codes, from, to - 1);
      out.setRegister(0, status.with(WindowStatus.AUTO_INCREMENT, false).bits());
      showCursor();
      send(codes, to - 1, to);
    } else {
      send(codes, from, to);
    }
    return to;
  }

  /** Arranges for the next character to land at the cursor, wrapping first if the row is full. */
  private void reachCursor(Status status) {
    if (rowIsFull()) {
      if (chip.is(Place.ROW_FULL, row) && cells.columns() > 1) {
        row = status.rowAfter(row, cells);
        column = cells.left();
        return;
      }
      newLine(status);
    }
    if (column == cells.left() && wrapsHere(status)) {
      return;
    }
    if (column == cells.left() && chip.place() == Place.EXACT) {
      int distance = row - chip.row();
      boolean inside = cells.contains(chip.row(), chip.column());
      for (int i = 0; inside && distance < CURSOR_COMMAND_BYTES && i < distance; i++) {
        out.emit(Control.NEW_LINE);
      }
    }
    showCursor();
  }

  private boolean wrapsHere(Status status) {
    return chip.place() == Place.ROW_FULL
        && cells.columns() > 1
        && !(status.scrolls() && chip.row() == cells.bottom())
        && status.rowAfter(chip.row(), cells) == row;
  }

  private void newLine(Status status) {
    boolean onRow = chip.is(Place.EXACT, row) && cells.contains(row, chip.column());
    if (scrollsFromHere(status) || onRow) {
      if (!onRow) {
        showCursor();
      }
      out.emit(Control.NEW_LINE);
    }
    row = status.rowAfter(row, cells);
    column = cells.left();
  }

  private boolean rowIsFull() {
    return column > cells.right();
  }

  private boolean scrollsFromHere(Status status) {
    return status.scrolls() && row == cells.bottom();
  }

  private void send(int[] codes, int from, int to) {
    if (to > from) {
      out.emit(new Cy327Command.Text(new String(codes, from, to - from)));
    }
  }
}
