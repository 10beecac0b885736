package dev.panelwire.driver;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds and makes the cheapest update of a device's cells. The device states its {@link Moves}, and
 * the {@link Start}s that it can make first, such as a clear or a scroll.
 *
 * <p>Cells are numbered in the order in which the device's cursor runs. Each cell that differs must
 * be written once, and the cursor's place after that is fixed, so the cheapest way across each gap
 * can be chosen alone: see {@link Pass}. Which cell comes first matters only where the cursor gets
 * there more cheaply than from anywhere, or on a ring where a run of changes starts, so only those
 * are tried, and of equal plans the first is kept. A test compares the result with an exhaustive
 * search.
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
    ALLOWED,
    FORBIDDEN
  }

  /** The two erases that some devices have. Both include the cursor's cell, and leave it there. */
  public enum Erase {
    TO_END,
    TO_START
  }

  /** What a device can do, and the bytes that it takes. */
  public interface Moves {
    /** Returns where writing a cell leaves the cursor: the following cell, 0, or UNKNOWN. */
    int next(int cell);

    /** Returns the cost of the device's best move between two different places. */
    int seekCost(int from, int to);

    /** Returns the cost of writing one cell, at least 1. */
    default int putCost(int code) {
      return 1;
    }

    /** Returns the cost of either erase. */
    default int eraseCost() {
      return NEVER;
    }

    /** Goes to a cell, and writes codes from there as the cursor runs. */
    void write(int cell, int[] codes);

    /** Goes to a cell, and erases. */
    default void erase(Erase kind, int cell) {
      throw new UnsupportedOperationException("this device has no erase");
    }
  }

  /**
   * One way to begin, and the state that it leads to.
   *
   * @param cost its bytes
   * @param writeCost bytes needed once if any cell is then written, such as a change of mode
   * @param action makes the move; null for beginning as things are
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
  public record Start(
      int cost, int writeCost, int[] cells, int[] wanted, int cursor, @Nullable Runnable action) {}

  private Planner() {}

  /** Makes the cheapest update, and returns its cost. One start must have no action. */
  public static int update(Moves moves, List<Start> starts, Flicker flicker) {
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
      throw new IllegalStateException("no start leads to the wanted cells");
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
