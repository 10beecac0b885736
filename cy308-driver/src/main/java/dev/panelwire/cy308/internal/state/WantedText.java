package dev.panelwire.cy308.internal.state;

import dev.panelwire.internal.check.Checks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The characters that the user wants: a line of cells, a window on it, and perhaps the clock in its
 * first cells. A <em>cell</em> counts from the start of the line, a <em>column</em> from the
 * window.
 */
public final class WantedText {
  /** The kind of the last change, which says how it may be sent. */
  public enum Change {
    CELLS,
    BACKSPACE,
    CLEAR,
    FRAME,
    FRAME_WITHOUT_FLICKER,
    MARQUEE_STEP
  }

  private final Options options;
  private final Characters characters;
  private final WantedModes modes;
  private final int width;
  private final int[] codes;

  /** The revision at which each cell was last asked for. */
  private final long[] revisions;

  /** The cells that were written as part of the buffer, and so are sent even if out of sight. */
  private final BitSet stored = new BitSet();

  private long revision;
  private Change change = Change.CELLS;
  private int offset;
  private boolean pinned;
  private @Nullable ClockSetting clock;
  private int @Nullable [] marquee;
  private int entered;

  public WantedText(Options options, Characters characters, WantedModes modes) {
    this.options = options;
    this.characters = characters;
    this.modes = modes;
    this.width = options.cells();
    this.codes = blanks(Math.max(width, Options.BUFFER_SIZE));
    this.revisions = new long[codes.length];
    touch(0, codes.length, Change.CELLS);
  }

  /** Returns codes cut or filled with blanks to a length. */
  public static int[] padded(int[] codes, int length) {
    return IntStream.range(0, length).map(i -> i < codes.length ? codes[i] : ' ').toArray();
  }

  private static int[] blanks(int count) {
    return padded(new int[0], count);
  }

  public int code(int cell) {
    return codes[cell];
  }

  /** Returns a number that grows with each change. */
  public long revision() {
    return revision;
  }

  public long revisionOf(int cell) {
    return revisions[cell];
  }

  public Change change() {
    return change;
  }

  public boolean isStored(int cell) {
    return stored.get(cell);
  }

  /** Returns the cell that the leftmost character shows. */
  public int offset() {
    return offset;
  }

  /**
   * Returns whether the chip's buffer and window must match this line and its window. Otherwise
   * only what shows matters, and the chip's window goes wherever that is cheapest.
   */
  public boolean isPinned() {
    return pinned;
  }

  public @Nullable ClockSetting clock() {
    return clock;
  }

  /** Returns the first cell that text may use. */
  public int home() {
    return clock == null ? 0 : ClockSetting.CELLS;
  }

  /** Replaces all that is shown, the clock and the marquee included. */
  public void show(int[] frame, Change kind) {
    int[] resolved = resolveInWindow(0, frame);
    stopMarquee();
    stopClock();
    pinned = false;
    put(offset, resolved, kind);
  }

  public void clear() {
    show(blanks(width), Change.CLEAR);
  }

  /** Blanks the window, but for the clock. */
  public void blankWindow() {
    int from = Math.max(offset, home());
    put(from, blanks(Math.max(0, offset + width - from)), Change.CLEAR);
  }

  /** Writes from a column. */
  public void write(int column, int[] text, Change kind) {
    if (offset + column < home() && text.length > 0) {
      throw new IllegalStateException("the clock has the first 11 characters; stop it first");
    }
    put(offset + column, resolveInWindow(column, text), kind);
  }

  /** Writes from a cell of the buffer. All other cells keep their glyphs. */
  public void store(int cell, int[] text) {
    int[] resolved = resolve(codes.clone(), cell, text);
    stopMarquee();
    if (cell < home()) {
      stopClock();
    }
    useBuffer(true);
    stored.set(cell, cell + text.length);
    put(cell, resolved, Change.CELLS);
  }

  /** Moves the window. A display of under four characters cannot reach the buffer's end. */
  public void scrollTo(int target) {
    Checks.range("scroll offset", target, 0, Options.BUFFER_SIZE - width);
    useBuffer(true);
    offset = Math.min(target, options.maxOffset());
  }

  /** Chooses between the scroll buffer and direct mode, keeping what is shown. */
  public void useBuffer(boolean on) {
    if (on) {
      options.requireBuffer("the scroll buffer");
    } else if (clock != null) {
      throw new IllegalStateException("the clock needs the scroll buffer; stop it first");
    } else if (modes.has(ModeBits.SCROLL_BUFFER)) {
      moveWindowToStart();
    }
    modes.set(ModeBits.SCROLL_BUFFER, on);
    pinned = true;
    touch(0, 0, Change.CELLS);
  }

  /** Asks for some columns again, because their codes depend on something else that has changed. */
  public void touchColumns(int from, int to) {
    touch(offset + from, offset + to, Change.CELLS);
  }

  /** Stops a marquee and shows the buffer's start. Text that was shown as a frame stays in view. */
  public void prepareForClock() {
    stopMarquee();
    if (!pinned && offset > 0) {
      moveWindowToStart();
    }
    scrollTo(0);
  }

  /** Gives the first cells to a clock, or with null takes them back; either way they are blank. */
  public void setClock(@Nullable ClockSetting setting) {
    clock = setting;
    Arrays.fill(codes, 0, ClockSetting.CELLS, ' ');
    touch(0, ClockSetting.CELLS, Change.CELLS);
  }

  public void stopClock() {
    if (clock != null) {
      stopMarquee();
      setClock(null);
    }
  }

  /** Sets the text that {@link #stepMarquee} moves through the window, beside any clock. */
  public void startMarquee(int[] text) {
    if (home() >= width) {
      throw new IllegalStateException("the clock leaves no room for a marquee");
    }
    characters.requireSlots(text, width - home());
    marquee = text;
    entered = 0;
    offset = 0;
  }

  public boolean hasMarquee() {
    return marquee != null;
  }

  public void stopMarquee() {
    marquee = null;
  }

  /** Lets one more character of the marquee enter at the right. */
  public void stepMarquee() {
    int[] text = Objects.requireNonNull(marquee);
    int room = width - home();
    entered = entered % (text.length + room) + 1;
    IntStream indexes = IntStream.range(entered - room, entered);
    int[] frame = indexes.map(i -> i >= 0 && i < text.length ? text[i] : ' ').toArray();
    pinned = clock != null;
    if (!pinned && options.hasBuffer()) {
      modes.set(ModeBits.SCROLL_BUFFER, true);
      offset = offset < options.maxOffset() ? offset + 1 : 0;
    }
    write(home(), frame, Change.MARQUEE_STEP);
  }

  private void moveWindowToStart() {
    int[] window = Arrays.copyOfRange(codes, offset, offset + width);
    System.arraycopy(padded(window, codes.length), 0, codes, 0, codes.length);
    offset = 0;
    stored.clear();
    touch(0, codes.length, Change.CELLS);
  }

  /** Glyphs that are out of sight may lose their slots. */
  private int[] resolveInWindow(int column, int[] text) {
    return resolve(Arrays.copyOfRange(codes, offset, offset + width), column, text);
  }

  /** Gives a text's glyphs their slots, and blanks the cells whose glyphs have lost theirs. */
  private int[] resolve(int[] around, int from, int[] text) {
    System.arraycopy(text, 0, around, from, text.length);
    BitSet stale = characters.resolve(codes, around);
    Arrays.setAll(codes, cell -> stale.get(codes[cell]) ? ' ' : codes[cell]);
    return Arrays.copyOfRange(around, from, from + text.length);
  }

  private void put(int cell, int[] text, Change kind) {
    System.arraycopy(text, 0, codes, cell, text.length);
    touch(cell, cell + text.length, kind);
    if (text.length > 0 && kind != Change.CLEAR) {
      modes.display(ModeBits.forText(modes.display()));
    }
  }

  private void touch(int from, int to, Change kind) {
    Arrays.fill(revisions, from, to, ++revision);
    change = kind;
  }
}
