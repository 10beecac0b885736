package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.Clock;
import dev.panelwire.PanelwireException;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.TextDisplay.Glyphs;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.dots.BackgroundFrames;
import dev.panelwire.internal.dots.DotFrames;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.text.Unicode;
import dev.panelwire.internal.time.WorkerState;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A display as a screen sees it. Only sending and {@link #exclusively} can wait. */
final class Surface {
  /** Text, the glyphs that it needs, and any dots that lie over it. Immutable. */
  record Frame(String text, Map<Integer, Bitmap> glyphs, @Nullable Dots dots) {}

  /** The dots that are dark, and those that are clear, whatever character is under them. */
  record Dots(Bitmap dark, Bitmap light) {}

  private static final TextMap ANY_CHARACTER = new TextMap(c -> c, '?', false);

  /** Longer than any one frame takes at 300 baud. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  final TextDisplay display;
  final Size size;
  final Clock clock;

  /** The glyphs that widgets may use. A display with dots has none: it keeps its block forms. */
  final @Nullable Glyphs glyphs;

  private final @Nullable DotFrames dotFrames;

  private final @Nullable BackgroundFrames background;

  /** The dots of a frame that has only text. Null on a display without dots. */
  private final @Nullable Dots noDots;

  private final @Nullable ScreenSupport support;

  /** Orders the frames of a display that has no connection. */
  private final CallLock ownLock;

  /** What a display without ScreenSupport was last given. */
  private List<String> rows = List.of();

  private long frames;

  Surface(TextDisplay display) {
    this.display = display;
    this.size = display.size();
    this.ownLock = new CallLock("Screen on " + display, () -> PATIENCE);
    this.support = display.ability(ScreenSupport.class).orElse(null);
    this.dotFrames = display.ability(DotFrames.class).orElse(null);
    this.background = display.ability(BackgroundFrames.class).orElse(null);
    this.noDots = dotFrames == null ? null : noDots(size, dotFrames);
    this.glyphs = dotFrames == null ? display.ability(Glyphs.class).orElse(null) : null;
    this.clock = support == null ? Clock.system() : support.connection().clock();
  }

  private static Dots noDots(Size size, DotFrames cell) {
    Bitmap none =
        Bitmap.of(
            size.columns() * cell.cellWidth(), size.rows() * cell.cellHeight(), (x, y) -> false);
    return new Dots(none, none);
  }

  /** Returns the dots for a new page, or null if the display has none. */
  @Nullable DotLayer newDotLayer() {
    return dotFrames == null
        ? null
        : new DotLayer(size, dotFrames.cellWidth(), dotFrames.cellHeight());
  }

  /** Returns the dots that each cell's character has. Only for a display with dots. */
  Bitmap.Dots[] shapes(List<String> cells) {
    return CellShapes.of(cells, Objects.requireNonNull(dotFrames));
  }

  /** Has a task run when the display is closed, if it can tell. Returns what takes it back. */
  Clock.Task beforeDisplayCloses(Runnable task) {
    return support == null ? () -> {} : support.connection().beforeClose(task);
  }

  /**
   * Runs work while no other thread sends a frame. The lock is the driver's own, because a second
   * one would deadlock with a user who draws or closes inside a batch.
   */
  void exclusively(Runnable work) {
    if (support == null) {
      ownLock.run(work);
      return;
    }
    Connection connection = support.connection();
    AtomicBoolean began = new AtomicBoolean();
    try {
      connection.inspect(
          () -> {
            began.set(true);
            work.run();
            return true;
          });
    } catch (IllegalStateException | PanelwireException e) {
      if (began.get() || takesCalls(connection)) {
        throw e;
      }
      work.run(); // It fails only if it has a frame to send.
    }
  }

  private static boolean takesCalls(Connection connection) {
    try {
      connection.checkOpen();
      return true;
    } catch (IllegalStateException | PanelwireException e) {
      return false;
    }
  }

  int width(String line) {
    return support == null ? Unicode.graphemes(line).size() : support.width(line);
  }

  /** Returns whether the display has ScreenSupport, and so reads text as a TextMap does. */
  boolean isOurs() {
    return support != null;
  }

  boolean has(int codePoint) {
    return support == null ? codePoint <= '~' : support.has(codePoint);
  }

  boolean hasAll(String characters) {
    return characters.codePoints().allMatch(this::has);
  }

  /** Returns whether the calling thread is in a listener of a display whose frames can give way. */
  boolean isAnsweringKey() {
    return background != null
        && support != null
        && support.connection().listeners() instanceof WorkerState state
        && state.runsHere();
  }

  /** Returns whether a listener, or timed work such as a key's acknowledgement, has to run. */
  boolean driverHasWork() {
    return support != null
        && (hasWork(support.connection().listeners()) || hasWork(support.connection().timers()));
  }

  private static boolean hasWork(Clock.Worker worker) {
    return worker instanceof WorkerState state && state.hasWork();
  }

  /** Returns the cells in which two frames differ. Only for a display with dots. */
  BitSet changedCells(Frame before, Frame after) {
    BitSet changed = ChangedCells.ofText(before.text(), after.text(), size);
    changed.or(ChangedCells.ofDots(dotsOf(before), dotsOf(after), size));
    return changed;
  }

  private Dots dotsOf(Frame frame) {
    return Objects.requireNonNull(frame.dots() == null ? noDots : frame.dots());
  }

  /**
   * Sends a frame, with the cells of {@code answer} first. A display that can do so stops once
   * {@code stop} holds. Returns whether all was sent.
   */
  boolean begin(Frame frame, Flicker flicker, BitSet answer, BooleanSupplier stop) {
    if (background == null || !background.givesWay()) {
      send(frame, flicker);
      return true;
    }
    Dots dots = dotsOf(frame);
    return background.begin(frame.text(), dots.dark(), dots.light(), flicker, answer, stop);
  }

  /** Goes on with a frame that was stopped, and returns whether all of it is sent. */
  boolean resume(BooleanSupplier stop) {
    return background == null || background.resume(stop);
  }

  void send(Frame frame, Flicker flicker) {
    long number = ++frames;
    if (glyphs != null) {
      frame.glyphs().forEach(glyphs::defineGlyph);
    }
    if (number != frames) {
      return; // On virtual time a listener runs as a call returns, and it has sent a newer frame.
    }
    Dots dots = frame.dots() == null ? noDots : frame.dots();
    if (dotFrames != null && dots != null) {
      dotFrames.show(frame.text(), dots.dark(), dots.light(), flicker);
      return;
    }
    if (support != null) {
      support.show(frame.text(), flicker);
      return;
    }
    List<String> lines = ANY_CHARACTER.screenLines(frame.text(), size.rows());
    List<String> before = rows;
    List<String> after = new ArrayList<>();
    rows = List.of(); // Unknown, should a write fail.
    for (int row = 0; row < size.rows(); row++) {
      String line = row < lines.size() ? lines.get(row) : "";
      after.add(line + " ".repeat(Math.max(0, size.columns() - width(line))));
      if (before.isEmpty() || !before.get(row).equals(after.get(row))) {
        display.write(row, 0, after.get(row));
      }
    }
    rows = after;
  }
}
