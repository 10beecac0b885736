package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.cy327.internal.wire.StoppableSink;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.driver.Planner.Flicker;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Sends the frames of live screens in turns, each of which may stop between two commands.
 *
 * <p>Between turns the wanted picture is the known one, as after any call, and the frame is kept
 * here. A turn sends the cells that keys have changed, the latest key's first, and then the rest.
 * If keys keep a window unfinished for long, the rest goes block by block, from where the last turn
 * stopped, so that no part waits for ever.
 */
public final class UnfinishedFrames {
  private static final long OVERDUE_NANOS = TimeUnit.SECONDS.toNanos(5);
  private static final int BLOCK_COLUMNS = 4;
  private static final int MOST_ANSWERS = 8;

  /** After this many turns that drew nothing, the next one draws before it stops. */
  private static final int MOST_IDLE_TURNS = 2;

  /** What a window still has to be sent. A newer frame takes over the older one's progress. */
  private static final class Progress {
    final long since;
    final Deque<BitSet> answers = new ArrayDeque<>();
    Picture frame;
    Flicker flicker;
    int idleTurns;
    int nextBlock;

    Progress(long since, Picture frame, Flicker flicker) {
      this.since = since;
      this.frame = frame;
      this.flicker = flicker;
    }
  }

  private final Wire wire;
  private final DirectCommands out;
  private final WindowSelector selector;
  private final StateUpdate update;
  private final Map<WindowState, Progress> unfinished = new LinkedHashMap<>();

  public UnfinishedFrames(
      Wire wire, DirectCommands out, WindowSelector selector, StateUpdate update) {
    this.wire = wire;
    this.out = out;
    this.selector = selector;
    this.update = update;
  }

  /** Finishes the frames of the other windows that share a cell with this one. */
  public void finishOverlapping(WindowState window) {
    for (WindowState other : List.copyOf(unfinished.keySet())) {
      if (!other.equals(window) && overlap(other.cells(), window.cells())) {
        resume(other, () -> false);
      }
    }
  }

  /** Makes this the window's frame, for {@link #resume} to send. {@code answer} may be empty. */
  public void replace(WindowState window, Picture frame, Flicker flicker, BitSet answer) {
    Progress progress =
        unfinished.computeIfAbsent(window, w -> new Progress(now(), frame, flicker));
    progress.frame = frame;
    progress.flicker = flicker;
    if (!answer.isEmpty()) {
      progress.idleTurns = MOST_IDLE_TURNS;
      progress.answers.addFirst(answer);
      if (progress.answers.size() > MOST_ANSWERS) {
        progress.answers.removeLast();
      }
    }
  }

  /** Forgets the frame of a window whose content is about to be replaced. */
  public void drop(WindowState window) {
    unfinished.remove(window);
  }

  /** Forgets every frame, for a reset. */
  public void dropAll() {
    unfinished.clear();
  }

  /** Sends all that is unfinished, so that what is drawn next lies over it. */
  public void finishAll() {
    List.copyOf(unfinished.keySet()).forEach(window -> resume(window, () -> false));
  }

  /** Takes a turn, and returns whether the window's frame is finished. */
  public boolean resume(WindowState window, BooleanSupplier stop) {
    Progress progress = unfinished.remove(window);
    if (progress == null || !progress.frame.panel().equals(out.panel())) {
      return true;
    }
    StoppableSink sink = new StoppableSink(wire, stop, progress.idleTurns >= MOST_IDLE_TURNS);
    selector.perform(window, () -> takeTurn(window, progress, sink));
    return !unfinished.containsKey(window);
  }

  private void takeTurn(WindowState window, Progress progress, StoppableSink sink) {
    Cells cells = window.cells();
    boolean stopped = false;
    try {
      window.erased(cells);
      sendAnswers(cells, progress, sink);
      if (now() - progress.since > OVERDUE_NANOS) {
        sendBlocks(cells, progress, sink);
      }
      BitSet all = new BitSet();
      all.set(0, cells.rows() * cells.columns());
      send(cells, all, progress, sink);
      stopped = sink.hasStopped() && !wire.connection().isDown();
    } finally { // After a loss or a failure, the restore sends the whole frame.
      out.picture().copyFrom(stopped ? wire.known().picture() : progress.frame, cells);
    }
    if (stopped) {
      progress.idleTurns = sink.hasDrawn() ? 0 : progress.idleTurns + 1;
      unfinished.put(window, progress);
    }
  }

  private void sendAnswers(Cells cells, Progress progress, StoppableSink sink) {
    while (!progress.answers.isEmpty() && !sink.hasStopped()) {
      send(cells, progress.answers.getFirst(), progress, sink);
      if (!sink.hasStopped()) {
        progress.answers.removeFirst();
      }
    }
  }

  private void sendBlocks(Cells cells, Progress progress, StoppableSink sink) {
    int count = cells.rows() * cells.columns();
    for (int done = 0; done < count && !sink.hasStopped(); done += BLOCK_COLUMNS) {
      int from = progress.nextBlock;
      int to = Math.min(count, from + BLOCK_COLUMNS);
      BitSet block = new BitSet();
      block.set(from, to);
      send(cells, block, progress, sink);
      // A block that is too much for a whole turn must not hold up the others.
      if (!sink.hasStopped() || (done == 0 && sink.hasDrawn())) {
        progress.nextBlock = to % count;
      }
    }
  }

  /** Wants the frame's content in some of a window's cells, and sends what then differs. */
  private void send(Cells cells, BitSet which, Progress progress, StoppableSink sink) {
    if (sink.hasStopped()) {
      return;
    }
    boolean differs = false;
    int count = cells.rows() * cells.columns();
    for (int i = which.nextSetBit(0); i >= 0 && i < count; i = which.nextSetBit(i + 1)) {
      int row = cells.top() + i / cells.columns();
      int column = cells.left() + i % cells.columns();
      differs |= !out.picture().matches(progress.frame, row, column);
      out.picture().copyFrom(progress.frame, new Cells(column, row, column, row));
    }
    if (differs) {
      selector.leaveLogicWindow(null);
      update.sendCells(cells, progress.flicker, sink);
    }
  }

  private static boolean overlap(Cells a, Cells b) {
    return a.left() <= b.right()
        && b.left() <= a.right()
        && a.top() <= b.bottom()
        && b.top() <= a.bottom();
  }

  private long now() {
    return wire.connection().clock().nanoTime();
  }
}
