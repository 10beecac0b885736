package dev.panelwire.cy308;

import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.cy308.protocol.codec.Encoder;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.Planner.Start;
import dev.panelwire.internal.link.NodeLink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The character memory that text goes to: the modules themselves in direct mode, otherwise the
 * scroll buffer. It sends only the cells that differ from its shadow.
 *
 * <ul>
 *   <li>A cell is {@link #known} only if the chip holds its code under every reading.
 *   <li>The position is unknown after the last cell, where the chip may wrap or stop.
 *   <li>The window never passes the buffer's end, where the manual does not say what shows.
 * </ul>
 */
final class Cells implements Planner.Moves {
  static final int BUFFER_SIZE = 56;
  static final int CLOCK_CELLS = 11;
  private static final int UNKNOWN = Planner.UNKNOWN;

  /** About what moving to the buffer takes, besides writing the cells again. */
  private static final int MODE_CHANGE = 8;

  /** The number of characters that the modules show. */
  final int width;

  private final Session session;
  private final BitSet known = new BitSet();
  private int[] codes;
  private boolean buffered;
  private int offset;
  private int position = UNKNOWN;

  /** The cell that a CR goes to: after the chip's clock, if that is on. */
  private int home;

  /** The bytes that the buffer's shorter address command would have saved so far. */
  private int forgone;

  Cells(Session session) {
    this.session = session;
    this.width = session.options.cells();
    this.codes = blanks(width);
  }

  static int[] blanks(int count) {
    int[] blanks = new int[count];
    Arrays.fill(blanks, ' ');
    return blanks;
  }

  /** Returns a copy of all the codes. */
  int[] copy() {
    return codes.clone();
  }

  /** Returns the cell that the leftmost character shows. */
  int offset() {
    return offset;
  }

  int home() {
    return home;
  }

  boolean hasBuffer() {
    return width <= BUFFER_SIZE;
  }

  void requireBuffer(String purpose) {
    if (!hasBuffer()) {
      throw new IllegalStateException(
          purpose + " needs a display of at most 56 characters, but this one has " + width);
    }
  }

  /** Returns whether a frame is new, and direct mode has cost as much extra as leaving it will. */
  boolean timeForBuffer(int[] frame) {
    return forgone >= width + MODE_CHANGE && !Arrays.equals(frame, codes);
  }

  /** Moves to the scroll buffer, keeping what is shown. */
  void useBuffer() {
    if (!buffered) {
      session.setDisplayMode(session.displayMode | DisplayMode.SCROLL_BUFFER.mask);
      follow();
      repaint();
    }
  }

  /** Notes a command that may have changed between direct and buffer mode. */
  void follow() {
    if (buffered != session.has(DisplayMode.SCROLL_BUFFER)) {
      buffered = !buffered;
      forgone = 0;
      int[] next = blanks(buffered ? Math.max(width, BUFFER_SIZE) : width);
      System.arraycopy(codes, Math.min(offset, codes.length - width), next, 0, width);
      codes = next;
      offset = 0;
      forget();
    }
  }

  /** Notes that the chip's cells and position may be anything. */
  void forget() {
    known.clear();
    position = UNKNOWN;
  }

  /** Notes that the clock has taken or released the first cells. */
  void clock(boolean on) {
    known.clear(0, CLOCK_CELLS);
    Arrays.fill(codes, 0, CLOCK_CELLS, ' ');
    position = UNKNOWN;
    home = on ? CLOCK_CELLS : 0;
  }

  /** Notes that some codes now show other glyphs, so the cells that hold them are to be blank. */
  void release(BitSet stale) {
    for (int cell = 0; cell < codes.length && !stale.isEmpty(); cell++) {
      if (stale.get(codes[cell])) {
        codes[cell] = ' ';
        known.clear(cell);
      }
    }
  }

  /** Changes what the first cells are meant to hold, ahead of a {@link #repaint}. */
  void intend(String text) {
    System.arraycopy(text.chars().toArray(), 0, codes, 0, text.length());
  }

  /** Sends everything again, trusting nothing. */
  void repaint() {
    int[] wanted = codes.clone();
    int wantedOffset = offset;
    forget();
    if (buffered) {
      scroll(Control.WINDOW_HOME);
    }
    if (home == 0 && Arrays.stream(wanted, 0, wantedOffset + width).allMatch(code -> code == ' ')) {
      clear();
    }
    update(wanted, 0, wantedOffset + width);
    scrollTo(wantedOffset);
  }

  /** Blanks what is shown. Ctrl-K may or may not blank the rest of the buffer. */
  void clear() {
    ClearCommand.send(session);
    cleared(true);
  }

  /** Notes that what is shown is to be blank, after a Ctrl-K that surely or perhaps acted. */
  void cleared(boolean surely) {
    known.clear();
    int end = Math.min(codes.length, offset + width);
    known.set(offset, end, surely);
    Arrays.fill(codes, offset, end, ' ');
  }

  /** Sends Ctrl-R, Ctrl-S or Ctrl-Z. */
  void scroll(Control control) {
    session.emit(control);
    if (control == Control.WINDOW_HOME) {
      offset = 0;
    } else {
      offset += control == Control.WINDOW_RIGHT ? 1 : -1;
    }
  }

  int maxOffset() {
    return codes.length - width;
  }

  /** Moves the window, making sure of each cell before it shows. */
  void scrollTo(int target) {
    if (target < offset - target) {
      update(codes, 0, width);
      scroll(Control.WINDOW_HOME);
    }
    while (offset != target) {
      int entering = offset < target ? offset + width : offset - 1;
      update(codes, entering, entering + 1);
      scroll(offset < target ? Control.WINDOW_RIGHT : Control.WINDOW_LEFT);
    }
  }

  /** Makes the cells from a given one hold a run of codes. */
  void update(int from, int[] run) {
    int[] wanted = new int[codes.length];
    System.arraycopy(run, 0, wanted, from, run.length);
    update(wanted, from, from + run.length);
  }

  private void update(int[] wanted, int from, int to) {
    Planner.update(this, List.of(asItIs(target(wanted, from, to))), Flicker.ALLOWED);
  }

  /** Makes the window show a frame, perhaps by clearing or by moving the window a step. */
  void show(int[] frame, Flicker flicker) {
    List<Start> starts = new ArrayList<>(List.of(asItIs(framed(frame, offset))));
    int[] cleared = new int[codes.length];
    Arrays.fill(cleared, UNKNOWN);
    Arrays.fill(cleared, offset, offset + width, ' ');
    int clearing = ClearCommand.cost(session);
    starts.add(new Start(clearing, 0, cleared, framed(frame, offset), position, this::clear));
    for (int step = -1; step <= 1 && buffered; step += 2) {
      int moved = offset + step;
      int edge = step < 0 ? 0 : width - 1;
      int entering = moved + edge;
      if (moved >= 0 && moved <= maxOffset()) {
        int[] after = shadow();
        after[entering] = frame[edge];
        Control control = step < 0 ? Control.WINDOW_LEFT : Control.WINDOW_RIGHT;
        Runnable move =
            () -> {
              write(entering, new int[] {frame[edge]});
              scroll(control);
            };
        int cost = (position == entering ? 0 : seekCost(position, entering)) + 2;
        starts.add(new Start(cost, 0, after, framed(frame, moved), next(entering), move));
      }
    }
    Planner.update(this, starts, flicker);
  }

  /** Returns whether a frame is what is shown, moved left by one, and is much cheaper as such. */
  boolean slidesTo(int[] frame) {
    int changes = 0;
    for (int i = 0; i < width; i++) {
      changes += frame[i] == codes[offset + i] ? 0 : 1;
    }
    return changes > 2 && Arrays.equals(frame, 0, width - 1, codes, offset + 1, offset + width);
  }

  private Start asItIs(int[] target) {
    return new Start(0, 0, shadow(), target, position, null);
  }

  private int[] shadow() {
    int[] shadow = new int[codes.length];
    Arrays.setAll(shadow, cell -> known.get(cell) ? codes[cell] : UNKNOWN);
    return shadow;
  }

  private int[] framed(int[] frame, int at) {
    int[] wanted = new int[codes.length];
    Arrays.fill(wanted, Planner.KEEP);
    System.arraycopy(frame, 0, wanted, at, width);
    return wanted;
  }

  private int[] target(int[] wanted, int from, int to) {
    int[] target = new int[codes.length];
    for (int cell = 0; cell < target.length; cell++) {
      int outside = known.get(cell) ? codes[cell] : Planner.KEEP;
      target[cell] =
          cell < home ? Planner.KEEP : cell >= from && cell < to ? wanted[cell] : outside;
    }
    return target;
  }

  /** Blanks a cell by Ctrl-H if the chip has just written it; returns whether it could. */
  boolean backspaceOver(int cell) {
    if (position != cell + 1 || cell < home) {
      return false;
    }
    session.emit(Control.BACKSPACE);
    codes[cell] = ' ';
    known.set(cell);
    position = cell;
    return true;
  }

  /** With these modes a CR only returns to the first cell, and a character only writes its own. */
  private void useTextModes() {
    int unwanted = DisplayMode.KEEP_COUNT.mask | DisplayMode.CLEAR_DISPLAY.mask;
    session.setDisplayMode((session.displayMode | DisplayMode.SAVE_DISPLAY.mask) & ~unwanted);
  }

  @Override
  public int next(int cell) {
    return cell + 1 < codes.length ? cell + 1 : UNKNOWN;
  }

  @Override
  public int seekCost(int from, int to) {
    int header =
        session.onNetwork
            ? NodeLink.HEADER_BYTES
            : 0; // A CY233 needs one after each CR, and then a Ctrl-D.
    if (to == home) {
      return session.onNetwork ? header + 2 : 1;
    }
    return (buffered ? positionBytes(to) : loadBytes(to)) + 2 + header; // With Ctrl-C and Ctrl-D.
  }

  private int positionBytes(int cell) {
    return session.format() == Encoder.BINARY ? 3 : cell < 10 ? 4 : 5;
  }

  private int loadBytes(int cell) {
    int module = cell / session.modules.characters();
    return session.format() == Encoder.BINARY ? 4 : module < 10 ? 6 : module < 100 ? 7 : 8;
  }

  @Override
  public void write(int cell, int[] run) {
    useTextModes();
    int characters = session.modules.characters();
    if (position != cell && cell == home) {
      session.emit(Control.CARRIAGE_RETURN);
    } else if (position != cell) {
      forgone += buffered || !hasBuffer() ? 0 : loadBytes(cell) - positionBytes(cell);
      session.emit(
          buffered
              ? new Cy308Command.Position(cell)
              : new Cy308Command.Load(cell / characters, cell % characters));
    }
    position = cell;
    Arrays.stream(run).forEach(this::put);
  }

  private void put(int code) {
    codes[position] = code;
    known.set(position);
    position = next(position);
    session.emit(new Cy308Command.Text(Character.toString(code)));
  }
}
