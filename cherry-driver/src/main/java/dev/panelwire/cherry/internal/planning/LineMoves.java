package dev.panelwire.cherry.internal.planning;

import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.internal.state.Frame;
import dev.panelwire.cherry.internal.state.KnownState;
import dev.panelwire.cherry.internal.wire.Wire;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The display's moves for the planner: its cursor codes, three erases, and scroll entry. */
final class LineMoves implements Planner.Moves {
  private final KnownState known;
  private final Wire wire;
  private final int width;

  LineMoves(KnownState known, Wire wire) {
    this.known = known;
    this.wire = wire;
    this.width = known.width();
  }

  /** Turns what the display holds into what is wanted. */
  void update(List<Frame> after, Planner.Flicker flicker) {
    List<Frame> before = known.frames();
    if (before.equals(after)) {
      return;
    }
    int[] now = before.stream().mapToInt(Frame::code).toArray();
    int[] wanted = after.stream().mapToInt(Frame::code).toArray();
    int[] blank = new int[width];
    Arrays.fill(blank, Planner.BLANK);
    int modeChange = known.mode() == EndOfLine.OVERWRITE ? 0 : 1;
    List<Start> starts = new ArrayList<>();
    starts.add(new Start(0, modeChange, now, wanted, known.column(), null));
    starts.add(
        new Start(
            1, modeChange, blank, wanted, known.column(), () -> wire.send(Control.LINE_FEED)));
    int cost = known.scrollsNext() ? 0 : scrollEntryCost(now);
    // Each step is seen, and so is the erase of the last frame with which scrolling starts.
    int steady = cost == 0 || now[width - 1] == Planner.BLANK ? 1 : 0;
    int longest = flicker == Planner.Flicker.ALLOWED ? width / 2 - 1 : steady;
    for (int by = 1; by <= longest && before.get(width - 1).isKnown(); by++) {
      int[] scrolled = wanted.clone();
      System.arraycopy(now, by, scrolled, 0, width - by);
      int first = width - by;
      int entering = Arrays.stream(wanted, first, width).map(this::putCost).sum();
      if (Arrays.mismatch(now, by, width, wanted, 0, first) != 0) {
        Runnable scroll = () -> after.subList(first, width).forEach(wire::scrollIn);
        starts.add(new Start(cost + entering, 1, scrolled, wanted, UNKNOWN, scroll));
      }
    }
    Planner.update(this, starts, flicker);
  }

  /** Scrolling starts from just past the last frame, which is reached by writing that again. */
  private int scrollEntryCost(int[] now) {
    int seek = known.column() == width - 1 ? 0 : seekCost(known.column(), width - 1);
    return (known.mode() == EndOfLine.SCROLL ? 0 : 1)
        + seek
        + eraseCost()
        + putCost(now[width - 1]);
  }

  @Override
  public int next(int cell) {
    return cell + 1 < width ? cell + 1 : UNKNOWN;
  }

  @Override
  public int seekCost(int from, int to) {
    return to == 0 || (from != UNKNOWN && Math.abs(to - from) == 1) ? 1 : 2;
  }

  @Override
  public int putCost(int code) {
    return code > 0xFF ? 2 : 1;
  }

  @Override
  public int eraseCost() {
    return 1;
  }

  @Override
  public void write(int cell, int[] codes) {
    wire.mode(EndOfLine.OVERWRITE);
    for (int i = 0; i < codes.length; i++) {
      wire.write(cell + i, Frame.ofCode(codes[i]));
    }
  }

  @Override
  public void erase(Planner.Erase kind, int cell) {
    wire.moveTo(cell);
    wire.send(kind == Planner.Erase.TO_END ? Control.ERASE_TO_END : Control.ERASE_TO_START);
  }
}
