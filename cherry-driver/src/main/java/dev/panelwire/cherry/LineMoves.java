package dev.panelwire.cherry;

import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The display's moves for the planner: its cursor codes, three erases, and scroll entry. */
final class LineMoves implements Planner.Moves {
  private final Wire wire;
  private final int width;

  LineMoves(Wire wire, int width) {
    this.wire = wire;
    this.width = width;
  }

  /** Turns what the display holds into what is wanted. */
  void update(Frame[] before, Frame[] after, Planner.Flicker flicker) {
    int[] now = Arrays.stream(before).mapToInt(Frame::code).toArray();
    int[] wanted = Arrays.stream(after).mapToInt(Frame::code).toArray();
    int[] blank = new int[width];
    Arrays.fill(blank, Planner.BLANK);
    int modeChange = wire.mode() == EndOfLine.OVERWRITE ? 0 : 1;
    List<Start> starts = new ArrayList<>();
    starts.add(new Start(0, modeChange, now, wanted, wire.column(), null));
    starts.add(new Start(1, modeChange, blank, wanted, wire.column(), wire::lineFeed));
    int cost = wire.mode() == EndOfLine.SCROLL && wire.atEnd() ? 0 : scrollEntryCost(now);
    // Each step is seen, and so is the erase of the last frame with which scrolling starts.
    int steady = cost == 0 || now[width - 1] == Planner.BLANK ? 1 : 0;
    int longest = flicker == Planner.Flicker.ALLOWED ? width / 2 - 1 : steady;
    for (int by = 1; by <= longest && before[width - 1].isKnown(); by++) {
      int[] scrolled = wanted.clone();
      System.arraycopy(now, by, scrolled, 0, width - by);
      int first = width - by;
      int entering = Arrays.stream(wanted, first, width).map(this::putCost).sum();
      if (Arrays.mismatch(now, by, width, wanted, 0, first) != 0) {
        Runnable scroll = () -> scroll(before[width - 1], Arrays.copyOfRange(after, first, width));
        starts.add(new Start(cost + entering, 1, scrolled, wanted, UNKNOWN, scroll));
      }
    }
    Planner.update(this, starts, flicker);
  }

  /** Scrolling starts from just past the last frame, which is reached by writing that again. */
  private int scrollEntryCost(int[] now) {
    int seek = wire.column() == width - 1 ? 0 : seekCost(wire.column(), width - 1);
    return (wire.mode() == EndOfLine.SCROLL ? 0 : 1) + seek + eraseCost() + putCost(now[width - 1]);
  }

  private void scroll(Frame last, Frame[] entering) {
    wire.mode(EndOfLine.SCROLL);
    if (!wire.atEnd()) {
      wire.write(width - 1, last);
    }
    Arrays.stream(entering).forEach(wire::enter);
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
    if (kind == Planner.Erase.TO_END) {
      wire.eraseToEnd(cell);
    } else {
      wire.eraseToStart(cell);
    }
  }
}
