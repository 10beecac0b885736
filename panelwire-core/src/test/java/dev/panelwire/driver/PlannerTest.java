package dev.panelwire.driver;

import static dev.panelwire.driver.Planner.ANY;
import static dev.panelwire.driver.Planner.BLANK;
import static dev.panelwire.driver.Planner.NEVER;
import static dev.panelwire.driver.Planner.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.driver.Planner.Erase;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.Planner.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PlannerTest {
  /** Small devices with the moves of the real ones. */
  enum Kind {
    /** An address ring, and a clear that goes home: the HD44780. */
    RING,
    /** A cheap way home and dear jumps: the CY308. */
    LINE,
    /** Rows of three, with a CR to the next: the CY327. */
    ROWS,
    /** Steps each way, marks that cost a byte, and three erases: the Cherry. */
    ERASES
  }

  private static final class Model implements Planner.Moves {
    final Kind kind;
    int[] cells;
    int cursor;
    int spent;
    final List<int[]> history = new ArrayList<>();

    Model(Kind kind, int[] cells, int cursor) {
      this.kind = kind;
      this.cells = cells.clone();
      this.cursor = cursor;
    }

    @Override
    public int next(int cell) {
      return cell + 1 < cells.length ? cell + 1 : kind == Kind.RING ? 0 : UNKNOWN;
    }

    @Override
    public int seekCost(int from, int to) {
      boolean known = from != UNKNOWN;
      return switch (kind) {
        case RING -> 2;
        case LINE -> to == 0 ? 1 : to < 4 ? 3 : 4;
        case ROWS -> known && from < to && from % 3 != 0 && to % 3 == 0 ? to / 3 - from / 3 : 4;
        case ERASES -> to == 0 || (known && Math.abs(to - from) == 1) ? 1 : 2;
      };
    }

    @Override
    public int putCost(int code) {
      return kind == Kind.ERASES && code == 'b' ? 2 : 1;
    }

    @Override
    public int eraseCost() {
      return kind == Kind.ERASES ? 1 : NEVER;
    }

    Model seek(int cell) {
      spent += cell == cursor ? 0 : seekCost(cursor, cell);
      cursor = cell;
      return this;
    }

    @Override
    public void write(int cell, int[] codes) {
      seek(cell);
      for (int code : codes) {
        cells[cursor] = code;
        spent += putCost(code);
        cursor = next(cursor);
        history.add(cells.clone());
      }
    }

    @Override
    public void erase(Erase erase, int cell) {
      seek(cell).spent += eraseCost();
      Arrays.fill(
          cells,
          erase == Erase.TO_END ? cell : 0,
          erase == Erase.TO_END ? cells.length : cell + 1,
          BLANK);
      history.add(cells.clone());
    }

    Model clear() {
      Arrays.fill(cells, BLANK);
      spent += kind == Kind.RING ? 2 : 1;
      cursor = kind == Kind.RING ? 0 : kind == Kind.ROWS ? UNKNOWN : cursor;
      history.add(cells.clone());
      return this;
    }

    Model copy() {
      Model copy = new Model(kind, cells, cursor);
      copy.spent = spent;
      return copy;
    }

    boolean shows(int[] wanted) {
      return IntStream.range(0, cells.length)
          .allMatch(i -> wanted[i] == ANY || wanted[i] == cells[i]);
    }

    int plan(int[] wanted, Flicker flicker) {
      Model cleared = copy().clear();
      return Planner.update(
          this,
          List.of(
              new Start(0, 0, cells.clone(), wanted, cursor, null),
              new Start(cleared.spent, 0, cleared.cells, wanted, cleared.cursor, this::clear)),
          flicker);
    }
  }

  /** Dijkstra's search over every state that any sequence of moves can reach. */
  private static int cheapest(Model start, int[] wanted) {
    PriorityQueue<Model> open = new PriorityQueue<>(Comparator.comparingInt(model -> model.spent));
    Set<String> seen = new HashSet<>();
    open.add(start);
    while (!open.peek().shows(wanted)) {
      Model model = open.remove();
      if (!seen.add(Arrays.toString(model.cells) + model.cursor)) {
        continue;
      }
      open.add(model.copy().clear());
      IntStream.range(0, wanted.length).forEach(cell -> open.add(model.copy().seek(cell)));
      if (model.cursor != UNKNOWN) {
        for (int code : new int[] {BLANK, 'a', 'b'}) {
          Model next = model.copy();
          next.write(model.cursor, new int[] {code});
          open.add(next);
        }
        for (Erase erase : Erase.values()) {
          Model next = model.copy();
          next.erase(erase, model.cursor);
          open.add(next);
        }
      }
    }
    return open.peek().spent;
  }

  private static Model randomModel(Random random, Kind kind) {
    int count = kind == Kind.ROWS ? 6 + 3 * (random.nextInt(10) / 9) : 4 + random.nextInt(4);
    int[] cells =
        random.ints(count, 0, 7).map(i -> i == 6 ? UNKNOWN : "  aabb".charAt(i)).toArray();
    return new Model(kind, cells, random.nextInt(count + 1) - 1);
  }

  private static int[] randomTarget(Random random, Model model) {
    return Arrays.stream(model.cells)
        .map(
            code ->
                code != UNKNOWN && random.nextBoolean() ? code : "  ab".charAt(random.nextInt(4)))
        .map(code -> model.kind == Kind.RING && random.nextInt(8) == 0 ? ANY : code)
        .toArray();
  }

  @Property(tries = 400, seed = "6", shrinking = ShrinkingMode.OFF)
  void itsPlanCostsWhatTheBestOfAllPlansCosts(@ForAll long seed, @ForAll Kind kind) {
    Random random = new Random(seed);
    Model model = randomModel(random, kind);
    int[] wanted = randomTarget(random, model);
    String problem =
        Arrays.toString(model.cells) + " at " + model.cursor + " to " + Arrays.toString(wanted);
    int best = cheapest(model.copy(), wanted);
    assertThat(model.plan(wanted, Flicker.ALLOWED))
        .as(problem)
        .isEqualTo(best)
        .isEqualTo(model.spent);
    assertThat(model.shows(wanted)).isTrue();
  }

  @Property(tries = 1000, seed = "6", shrinking = ShrinkingMode.OFF)
  void withoutFlickerEachCellIsAlwaysOldOrNew(@ForAll long seed, @ForAll Kind kind) {
    Random random = new Random(seed);
    Model model = randomModel(random, kind);
    int[] old = model.cells.clone();
    int[] wanted = randomTarget(random, model);
    model.plan(wanted, Flicker.FORBIDDEN);
    assertThat(model.shows(wanted)).isTrue();
    for (int[] step : model.history) {
      assertThat(IntStream.range(0, old.length))
          .allMatch(i -> wanted[i] == ANY || step[i] == old[i] || step[i] == wanted[i]);
    }
  }
}
