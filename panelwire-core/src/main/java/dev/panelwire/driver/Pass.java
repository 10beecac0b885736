package dev.panelwire.driver;

import static dev.panelwire.driver.Planner.ANY;
import static dev.panelwire.driver.Planner.BLANK;
import static dev.panelwire.driver.Planner.KEEP;
import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.driver.Planner.Erase;
import dev.panelwire.driver.Planner.Moves;
import dev.panelwire.driver.Planner.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of the {@link Planner}'s candidate plans. It visits every cell once from a given one, writes
 * those that differ, and makes the given erases on the way. It crosses each gap by a seek or by
 * rewriting, whichever is cheaper: between changes at cells 3 and 5, rewriting cell 4 takes one
 * byte, where a seek may take four. Nothing is sent before {@link #perform}.
 */
final class Pass {
  /** An erase at a cell, or else a run of cells written from it. */
  private static final class Step {
    final int cell;
    final @Nullable Erase erase;
    int length;

    Step(int cell, @Nullable Erase erase) {
      this.cell = cell;
      this.erase = erase;
    }
  }

  private final Moves moves;
  private final Start start;
  private final int[] cells;
  private final int[] wanted;
  private final List<Step> steps = new ArrayList<>();
  private int toEnd;
  private int toStart;
  private int cursor;
  private int cost;
  private boolean wrote;

  Pass(Moves moves, Start start, int toEnd, int toStart) {
    this.moves = moves;
    this.start = start;
    this.cells = start.cells().clone();
    this.wanted = start.wanted();
    this.toEnd = toEnd;
    this.toStart = toStart;
    this.cursor = start.cursor();
    this.cost = start.cost();
  }

  int cost() {
    return cost;
  }

  /** Makes the plan, and returns whether it is allowed and costs less than the limit. */
  boolean plan(int first, int limit, boolean mayWrite) {
    // Cells that an erase will blank wait for it, which can take a second lap.
    int laps = toEnd == UNKNOWN && toStart == UNKNOWN ? 1 : 2;
    for (int i = 0, cell = first; i < laps * cells.length && cost < limit; i++) {
      if (cell == toStart) {
        erase(Erase.TO_START, cell);
      } else if (cell == toEnd) {
        erase(Erase.TO_END, cell);
      }
      if (wanted[cell] >= 0 && wanted[cell] != cells[cell] && !awaitsErase(cell)) {
        reach(cell, true);
        put(cell);
      }
      cell = cell + 1 == cells.length ? 0 : cell + 1;
    }
    return cost < limit && (mayWrite || !wrote);
  }

  private boolean awaitsErase(int cell) {
    return cell <= toStart || (toEnd != UNKNOWN && cell >= toEnd);
  }

  private void erase(Erase kind, int cell) {
    reach(cell, false);
    cost += moves.eraseCost();
    steps.add(new Step(cell, kind));
    if (kind == Erase.TO_END) {
      Arrays.fill(cells, cell, cells.length, BLANK);
      toEnd = UNKNOWN;
    } else {
      Arrays.fill(cells, 0, cell + 1, BLANK);
      toStart = UNKNOWN;
    }
  }

  /** Where to seek to, so as to reach a cell by rewriting those from there, and at what cost. */
  private record Route(int entry, int cost) {}

  /** Gets to a cell. Rewriting the cell under the cursor first can make the seek cheaper. */
  private void reach(int target, boolean toWrite) {
    if (cursor == target) {
      return;
    }
    int setUp = wrote || toWrite ? 0 : start.writeCost();
    Route route = route(cursor, target, setUp);
    if (cursor != UNKNOWN && wanted[cursor] != KEEP) {
      Route later = route(moves.next(cursor), target, 0);
      if (setUp + moves.putCost(codeFor(cursor)) + later.cost() < route.cost()) {
        put(cursor);
        route = later;
      }
    }
    cost += seekCost(cursor, route.entry());
    for (int cell = route.entry(); cell != target; cell = moves.next(cell)) {
      put(cell);
    }
    cursor = target;
  }

  private Route route(int from, int target, int setUp) {
    Route best = new Route(target, seekCost(from, target));
    int rewriting = setUp;
    for (int cell = target; cell != from; ) {
      int before = cell == 0 ? cells.length - 1 : cell - 1;
      if (before == target || moves.next(before) != cell || wanted[before] == KEEP) {
        break;
      }
      cell = before;
      rewriting += moves.putCost(codeFor(cell));
      if (rewriting >= best.cost()) {
        break;
      }
      if (rewriting + seekCost(from, cell) < best.cost()) {
        best = new Route(cell, rewriting + seekCost(from, cell));
      }
    }
    return best;
  }

  private int seekCost(int from, int to) {
    return from == to ? 0 : moves.seekCost(from, to);
  }

  private int codeFor(int cell) {
    if (wanted[cell] != ANY) {
      return wanted[cell];
    }
    return start.cells()[cell] == UNKNOWN ? BLANK : start.cells()[cell];
  }

  private void put(int cell) {
    Step run = steps.isEmpty() ? null : steps.get(steps.size() - 1);
    if (run == null
        || run.erase != null
        || moves.next((run.cell + run.length - 1) % cells.length) != cell) {
      run = new Step(cell, null);
      steps.add(run);
    }
    run.length++;
    cells[cell] = codeFor(cell);
    cost += moves.putCost(cells[cell]) + (wrote ? 0 : start.writeCost());
    wrote = true;
    cursor = moves.next(cell);
  }

  void perform() {
    Runnable action = start.action();
    if (action != null) {
      action.run();
    }
    for (Step step : steps) {
      if (step.erase != null) {
        moves.erase(step.erase, step.cell);
      } else {
        int[] codes = new int[step.length];
        Arrays.setAll(codes, i -> codeFor((step.cell + i) % cells.length));
        moves.write(step.cell, codes);
      }
    }
  }
}
