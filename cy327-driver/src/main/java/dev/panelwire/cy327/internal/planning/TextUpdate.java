package dev.panelwire.cy327.internal.planning;

import static dev.panelwire.driver.Planner.BLANK;
import static dev.panelwire.driver.Planner.KEEP;
import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.cy327.Frame;
import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipCursor;
import dev.panelwire.cy327.internal.state.ChipCursor.Place;
import dev.panelwire.cy327.internal.state.Erasures;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Start;
import dev.panelwire.internal.link.NodeLink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Writes the characters and spaces that some cells need, in the fewest bytes. Writing a cell wipes
 * its dots, so this comes before them.
 */
final class TextUpdate implements Planner.Moves {
  /** Ctrl-C before a command and Ctrl-D after it. */
  private static final int MODE_CHANGES = 2;

  private final Draft out;
  private final CommandTimes times;
  private final Picture wanted;
  private final Cells cells;
  private final int columns;
  private final int count;
  private final WindowState window;

  TextUpdate(Draft out, CommandTimes times, Picture wanted, Cells cells) {
    this.out = out;
    this.times = times;
    this.wanted = wanted;
    this.cells = cells;
    columns = cells.columns();
    count = columns * cells.rows();
    window = new WindowState(new Erasures(), null, cells, Frame.HIDDEN);
  }

  /**
   * Writes the cells.
   *
   * @param wipe whether a space removes an old character from a cell that is to show dots
   * @param flicker whether cells that hold only text, now and afterwards, may be cleared or
   *     scrolled
   */
  void send(boolean wipe, Planner.Flicker flicker) {
    int[] now = new int[count];
    int[] next = new int[count];
    boolean differs = false;
    boolean onlyText = true;
    for (int i = 0; i < count; i++) {
      int row = cells.top() + i / columns;
      int column = cells.left() + i % columns;
      now[i] = out.picture().text(row, column);
      next[i] = codeFor(row, column, wipe);
      differs |= next[i] != KEEP && next[i] != now[i];
      onlyText &= now[i] != UNKNOWN && next[i] != KEEP;
    }
    if (differs) {
      out.writeWindow(cells);
      List<Start> starts = new ArrayList<>(List.of(Start.asIs(now, next, cursor())));
      if (onlyText) {
        addSlowStarts(starts, now, next);
      }
      Planner.update(this, starts, flicker);
    }
  }

  /** Returns what to write in a cell unless it holds just that, or KEEP. */
  private int codeFor(int row, int column, boolean wipe) {
    Picture known = out.picture();
    int code = wanted.code(row, column);
    if (code < 0 || code >= Picture.WAVE) {
      return KEEP;
    }
    if (known.matches(wanted, row, column)) {
      return known.text(row, column) == code ? code : KEEP;
    }
    if (!wanted.isAllDots(row, column)) {
      return known.canBecome(wanted, row, column) ? KEEP : code;
    }
    return known.mayHoldText(row, column) && (wipe || wanted.isBlank(row, column)) ? BLANK : KEEP;
  }

  private void addSlowStarts(List<Start> starts, int[] now, int[] next) {
    int proof = times.proofNanos() > 0 ? Wire.QUERY_BYTES + 1 : 0;
    int cursor = cursor();
    int[] blanks = new int[count];
    Arrays.fill(blanks, BLANK);
    starts.add(
        new Start(
            1,
            proof,
            blanks,
            next,
            cursor == 0 ? 0 : UNKNOWN,
            () -> out.emit(Control.CLEAR_WINDOW)));
    if (cells.rows() > 1) {
      int lastRow = count - columns;
      int[] scrolled = blanks.clone();
      System.arraycopy(now, columns, scrolled, 0, lastRow);
      int modeCost = 2 * (2 + 2 * times.argument(0)) + MODE_CHANGES; // To scroll, and back.
      int cost =
          (out.registers().status().scrolls() ? 0 : modeCost)
              + (cursor > lastRow ? 0 : jumpCost(lastRow))
              + newLineCost();
      starts.add(new Start(cost, proof, scrolled, next, lastRow, this::scroll));
    }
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
    print(count - columns, true, List.of(new int[0], new int[0]));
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
    int place =
        times.argument(cells.top() + cell / columns)
            + times.argument(cells.left() + cell % columns);
    return 2 + place + MODE_CHANGES + (times.onRing() ? NodeLink.HEADER_BYTES : 0);
  }

  private int newLineCost() {
    return times.onRing() ? 1 + NodeLink.HEADER_BYTES + 1 : 1;
  }

  @Override
  public void write(int cell, int[] codes) {
    // Scroll mode is left as it is, unless it would make the last cell cost more.
    print(cell, out.registers().status().scrolls() && cell + codes.length < count, List.of(codes));
  }

  private void print(int cell, boolean scrolls, List<int[]> lines) {
    Status modes = out.registers().status().forCells().with(WindowStatus.SCROLL, scrolls);
    out.setRegister(0, modes.bits());
    window.moveTo(cell / columns, cell % columns);
    new TextFlow(out, window).print(lines);
  }
}
