package dev.panelwire.driver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds and sends the cheapest update of a device's character cells. The driver says what its
 * device can do, and at what cost in bytes, as {@link Moves}. It may also offer {@link Start}s:
 * commands that change many cells at once, such as a clear or a scroll.
 *
 * <pre>{@code
 * // In DevicePart.update(), for a device whose clear takes one byte and homes the cursor:
 * Start asIs = Start.asIs(known, wanted, cursor);
 * Start cleared = Start.afterClear(1, wanted, 0, this::sendClear);
 * Planner.update(moves, List.of(asIs, cleared), Flicker.ALLOWED);
 * }</pre>
 *
 * <p>Cells are numbered from 0 in the order in which the device's cursor runs, and hold the
 * device's character codes, as a {@link TextMap} gives them. The planner changes no array: the
 * driver updates its known state in the moves and actions, as it sends.
 */
public final class Planner {
  /** As a cursor: anywhere. As what a cell holds: anything. */
  public static final int UNKNOWN = -1;

  /** As what a cell should hold: it is out of sight, so anything will do. */
  public static final int ANY = -2;

  /** As what a cell should hold: it must not be touched. */
  public static final int KEEP = -3;

  /** The cost of a move that the device lacks. */
  public static final int NEVER = 1 << 20;

  /** The code of an empty cell. */
  public static final int BLANK = ' ';

  /** Whether a cell may show, for a moment, something that is neither its old nor its new code. */
  public enum Flicker {
    /** Any plan will do. */
    ALLOWED,
    /** A start's action or an erase is used only where it leaves cells as they are wanted. */
    FORBIDDEN
  }

  /** The two erases that some devices have. Both include the cursor's cell, and leave it there. */
  public enum Erase {
    /** Blanks from the cursor to the last cell. */
    TO_END,
    /** Blanks from cell 0 to the cursor. */
    TO_START
  }

  /** What a device can do, and the bytes that it takes. */
  public interface Moves {
    /** Returns where writing a cell leaves the cursor: the following cell, 0, or UNKNOWN. */
    int next(int cell);

    /** Returns the cost of the best move to another cell; {@code from} may be UNKNOWN. */
    int seekCost(int from, int to);

    /** Returns the cost of writing one cell, at least 1. */
    default int putCost(int code) {
      return 1;
    }

    /** Returns the cost of either erase; by default NEVER, for a device that has none. */
    default int eraseCost() {
      return NEVER;
    }

    /** Moves to a cell unless the cursor is there, and writes codes as the cursor runs. */
    void write(int cell, int[] codes);

    /** Moves to a cell and erases. Override it together with {@link #eraseCost}. */
    default void erase(Erase kind, int cell) {
      throw new UnsupportedOperationException("this device has no erase");
    }
  }

  /**
   * One way to begin, and the state that it leads to.
   *
   * @param cost its bytes
   * @param writeCost bytes needed once if any cell is then written, such as a change of mode
   * @param cells what each cell then holds: a code, or {@link #UNKNOWN}
   * @param wanted what each should hold: a code, {@link #ANY} or {@link #KEEP}
   * @param cursor the cursor's cell then, or {@link #UNKNOWN}
   * @param action makes the move; null for beginning as things are
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record Start(
      int cost, int writeCost, int[] cells, int[] wanted, int cursor, @Nullable Runnable action) {
    /**
     * Checks the arrays.
     *
     * @throws IllegalArgumentException if their lengths differ
     */
    public Start {
      if (cells.length != wanted.length) {
        throw new IllegalArgumentException(
            cells.length
                + " cells are known but "
                + wanted.length
                + " wanted; give both for every cell");
      }
    }

    /** Returns the start that sends nothing first. */
    public static Start asIs(int[] known, int[] wanted, int cursor) {
      return new Start(0, 0, known, wanted, cursor, null);
    }

    /** Returns a start whose action blanks every cell, and leaves the cursor at the given one. */
    public static Start afterClear(int cost, int[] wanted, int cursor, Runnable clear) {
      int[] blank = new int[wanted.length];
      Arrays.fill(blank, BLANK);
      return new Start(cost, 0, blank, wanted, cursor, clear);
    }
  }

  private Planner() {}

  /**
   * Sends the cheapest update, and returns its cost. Of equal plans, the earliest start's is taken.
   *
   * @param starts at least one must have no action
   * @throws IllegalStateException if no start leads to the wanted cells
   */
  public static int update(Moves moves, List<Start> starts, Flicker flicker) {
    // Each cell that differs is written once, and the cursor's place after that is fixed, so a Pass
    // can choose the cheapest way across each gap alone. Which cell comes first matters only where
    // the cursor gets there more cheaply than from anywhere, or on a ring where a run of changes
    // starts, so only those are tried. A test compares the result with an exhaustive search.
    Pass best = null;
    for (Start start : starts) {
      if (best != null && leastCost(moves, start) >= best.cost()) {
        continue;
      }
      for (int toEnd : erases(moves, start, Erase.TO_END, flicker)) {
        for (int toStart : erases(moves, start, Erase.TO_START, flicker)) {
          boolean apart = toEnd == UNKNOWN || toStart < toEnd;
          for (int first : apart ? firstCells(moves, start, toEnd, toStart) : List.<Integer>of()) {
            Pass pass = new Pass(moves, start, toEnd, toStart);
            boolean mayWrite = flicker == Flicker.ALLOWED || start.action() == null;
            if (pass.plan(first, best == null ? NEVER : best.cost(), mayWrite)) {
              best = pass;
            }
          }
        }
      }
    }
    if (best == null) {
      throw new IllegalStateException(
          "no start leads to the wanted cells; offer Start.asIs, and seeks that cost less than NEVER");
    }
    best.perform();
    return best.cost();
  }

  /** Returns a cost that no plan from a start can beat: a byte for each cell to be written. */
  private static int leastCost(Moves moves, Start start) {
    boolean erases = moves.eraseCost() != NEVER;
    int cost = start.cost();
    for (int cell = 0; cell < start.cells().length; cell++) {
      cost += differs(start, cell) && !(erases && start.wanted()[cell] == BLANK) ? 1 : 0;
    }
    return cost;
  }

  /** Returns UNKNOWN for no erase, and each cell at which one would blank a cell that needs it. */
  private static List<Integer> erases(Moves moves, Start start, Erase kind, Flicker flicker) {
    List<Integer> cells = new ArrayList<>(List.of(UNKNOWN));
    int count = start.cells().length;
    int useful = 0;
    for (int i = 0; i < count && moves.eraseCost() != NEVER; i++) {
      int cell = kind == Erase.TO_END ? count - 1 - i : i;
      int wanted = start.wanted()[cell];
      if (wanted == KEEP || (flicker == Flicker.FORBIDDEN && wanted != BLANK && wanted != ANY)) {
        break;
      }
      useful += wanted == BLANK && start.cells()[cell] != BLANK ? 1 : 0;
      if (useful > 0) {
        cells.add(cell);
      }
    }
    return cells;
  }

  private static boolean differs(Start start, int cell) {
    return start.wanted()[cell] >= 0 && start.wanted()[cell] != start.cells()[cell];
  }

  private static List<Integer> firstCells(Moves moves, Start start, int toEnd, int toStart) {
    int cursor = start.cursor();
    List<Integer> cells = new ArrayList<>(List.of(0));
    int last = start.cells().length - 1;
    boolean ring = moves.next(last) == 0;
    if (!ring && differs(start, last)) {
      // Writing the last cell loses the cursor. Done first, it leaves the next update a known one.
      int run = last;
      while (run > 0 && differs(start, run - 1)) {
        run--;
      }
      cells.add(0, run);
    }
    for (int cell = 1; cell < start.cells().length; cell++) {
      if (cell == cursor
          || (ring && differs(start, cell) && !differs(start, cell - 1))
          || cell == toEnd
          || cell == toStart
          || (cursor != UNKNOWN && moves.seekCost(cursor, cell) < moves.seekCost(UNKNOWN, cell))) {
        cells.add(cell);
      }
    }
    return cells;
  }
}
