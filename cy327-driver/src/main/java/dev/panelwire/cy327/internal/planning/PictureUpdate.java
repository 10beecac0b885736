package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.wire.CommandTimes;
import dev.panelwire.cy327.internal.wire.StoppableSink;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.driver.Planner.Flicker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sends what differs between the wanted picture and the known one. One object makes one update.
 *
 * <p>Logic waves go first, because they shift their window. Text follows, then dots, then the
 * frames that are whole. That is drafted on the panel as it is and, if it may flicker, after
 * clearing the changed cells or all of the area. The quickest draft is sent.
 */
final class PictureUpdate {
  /** A draft that blinks must save this part of the time. */
  private static final int WORTH_A_BLINK = 16;

  private final Wire wire;
  private final @Nullable StoppableSink stoppable;
  private final CommandTimes times;
  private final Picture wanted;
  private final Picture known;
  private final Panel panel;
  private final Cells area;
  private final Flicker flicker;
  private final List<WindowState> windows;
  private final @Nullable LastSearch lastSearch;

  private PictureUpdate(
      Wire wire,
      @Nullable StoppableSink stoppable,
      Picture wanted,
      Cells area,
      Flicker flicker,
      List<WindowState> windows,
      @Nullable LastSearch lastSearch) {
    this.wire = wire;
    this.stoppable = stoppable;
    this.times = wire.times(stoppable != null);
    this.wanted = wanted;
    this.known = wire.known().picture();
    this.panel = wanted.panel();
    this.area = area;
    this.flicker = flicker;
    this.windows = windows;
    this.lastSearch = lastSearch;
  }

  /** Updates some cells, through the sink if there is one. */
  static void send(
      Wire wire, Picture wanted, Cells cells, Flicker flicker, @Nullable StoppableSink sink) {
    new PictureUpdate(wire, sink, wanted, cells, flicker, List.of(), null).send();
  }

  /** Updates the whole panel, on which these windows may have frames and waves. */
  static void sendAll(
      Wire wire, Picture wanted, List<WindowState> windows, Flicker flicker, LastSearch last) {
    Cells withEdges = new Cells(0, 0, wanted.panel().columns(), wanted.panel().rows());
    new PictureUpdate(wire, null, wanted, withEdges, flicker, windows, last).send();
  }

  private void send() {
    Cells changed = changedCells(area);
    if (changed == null) {
      return;
    }
    WholeFrames frames = new WholeFrames(wanted, windows);
    boolean mayFlicker = flicker == Flicker.ALLOWED;
    Draft best = finish(start(), frames, mayFlicker);
    if (mayFlicker && windows.isEmpty() && dotsReplaceText(changed)) {
      Draft unwiped = finish(start(), frames, false);
      best = unwiped.time() <= best.time() ? unwiped : best;
    }
    if (mayFlicker && !changesOnlyText(changed)) {
      best = orAfterClearing(best, area, frames);
      if (!changed.equals(area) && windows.isEmpty() && panel.holds(changed)) {
        best = orAfterClearing(best, changed, frames);
      }
      if (stoppable != null) {
        best = orAfterClearingABand(best, changed, frames);
      }
    }
    best.sendTo(stoppable == null ? wire : stoppable);
    if (stoppable == null || !stoppable.hasStopped()) {
      known.copyFrom(wanted, area); // The same dots, in the same terms.
    }
  }

  private Draft start() {
    return new Draft(wire.known(), times);
  }

  private Draft orAfterClearing(Draft best, Cells cells, WholeFrames frames) {
    long limit = best.time() - best.time() / WORTH_A_BLINK;
    if (!canRedraw(cells) || isBlank(cells)) {
      return best;
    }
    Draft draft = start();
    if (coversPanel(cells) && !cells.equals(draft.registers().window())) {
      draft.emit(Initialize.ERASE_SCREEN);
    } else {
      draft.writeWindow(cells);
      draft.emit(Control.CLEAR_WINDOW);
    }
    return draft.time() < limit && finish(draft, frames, true).time() < limit ? draft : best;
  }

  /**
   * Tries each run of changed rows by itself, as for a dialog that also changes the keys' labels.
   */
  private Draft orAfterClearingABand(Draft quickest, Cells changed, WholeFrames frames) {
    Draft best = quickest;
    int top = changed.top();
    for (int row = top + 1; row <= changed.bottom() + 1; row++) {
      if (row > changed.bottom() || changedRows(row, row) == null) {
        Cells band = changedRows(top, row - 1);
        if (band != null && !band.equals(changed) && !isOnlyText(band)) {
          best = orAfterClearing(best, band, frames);
        }
        top = row;
      }
    }
    return best;
  }

  private @Nullable Cells changedRows(int top, int bottom) {
    return changedCells(new Cells(area.left(), top, area.right(), bottom));
  }

  private boolean isOnlyText(Cells cells) {
    return all(
        cells, (row, column) -> known.text(row, column) >= 0 && wanted.text(row, column) >= 0);
  }

  private boolean coversPanel(Cells cells) {
    return cells.columns() * panel.cellWidth() >= panel.width()
        && cells.rows() * Panel.CELL_HEIGHT >= panel.height();
  }

  /** Adds all that is still missing. {@code wipe} is as for {@link TextUpdate#send}. */
  private Draft finish(Draft draft, WholeFrames frames, boolean wipe) {
    windows.forEach(window -> sendWaves(draft, window));
    Cells whole =
        new Cells(
            area.left(),
            area.top(),
            Math.min(area.right(), panel.columns() - 1),
            Math.min(area.bottom(), panel.rows() - 1));
    new TextUpdate(draft, times, wanted, whole).send(wipe, flicker);
    DotGrid grid = new DotGrid(panel, flicker == Flicker.ALLOWED);
    new DotsToSend(wanted, draft.picture(), frames).describe(grid, area);
    DotPlanner.send(grid, times, draft, lastSearch);
    frames.send(draft);
    return draft;
  }

  private void sendWaves(Draft draft, WindowState window) {
    Cells cells = window.cells();
    int first = cells.right() + 1;
    while (first > cells.left() && wanted.code(cells.top(), first - 1) >= Picture.WAVE) {
      first--;
    }
    for (int column = first; column <= cells.right() && window.hasWaves(); column++) {
      draft.writeWindow(cells);
      int sample = wanted.code(cells.top(), column) - Picture.WAVE;
      draft.emit(new Cy327Command.Output(Cy327Command.Port.WAVEFORM, sample));
    }
  }

  /** Returns the smallest rectangle of cells with all that differ, or null if none does. */
  private @Nullable Cells changedCells(Cells within) {
    Cells changed = null;
    for (int row = within.top(); row <= within.bottom(); row++) {
      for (int column = within.left(); column <= within.right(); column++) {
        if (!known.matches(wanted, row, column)) {
          changed =
              changed == null
                  ? new Cells(column, row, column, row)
                  : new Cells(
                      Math.min(changed.left(), column),
                      changed.top(),
                      Math.max(changed.right(), column),
                      row);
        }
      }
    }
    return changed;
  }

  private boolean dotsReplaceText(Cells cells) {
    return !all(
        cells,
        (row, column) ->
            !known.mayHoldText(row, column)
                || !wanted.isAllDots(row, column)
                || wanted.isBlank(row, column));
  }

  /** {@link TextUpdate} decides on clearing where the area holds nothing but text. */
  private boolean changesOnlyText(Cells changed) {
    return all(area, (row, column) -> known.text(row, column) >= 0)
        && all(changed, (row, column) -> wanted.text(row, column) >= 0);
  }

  /** Cells that the chip drew by itself are left alone, unless all is being restored. */
  private boolean canRedraw(Cells cells) {
    return !panel.holds(area) || all(cells, wanted::isExact);
  }

  private boolean isBlank(Cells cells) {
    return all(cells, (row, column) -> known.isExact(row, column) && known.isBlank(row, column));
  }

  private interface CellTest {
    boolean holds(int row, int column);
  }

  private static boolean all(Cells cells, CellTest test) {
    for (int row = cells.top(); row <= cells.bottom(); row++) {
      for (int column = cells.left(); column <= cells.right(); column++) {
        if (!test.holds(row, column)) {
          return false;
        }
      }
    }
    return true;
  }
}
