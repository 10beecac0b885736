package dev.panelwire.cherry.internal.wire;

import dev.panelwire.cherry.CherryModel;
import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.internal.state.Frame;
import dev.panelwire.cherry.internal.state.KnownState;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Pacer;
import dev.panelwire.driver.Planner;
import java.time.Duration;

/**
 * The only way out for bytes. It charges each its time from the manual's table, in nanoseconds, and
 * notes its effect in the known state.
 */
public final class Wire {
  private static final long ORDINARY = 1_185_000;
  private static final long ERASE = 1_650_000;
  private static final long CLEARING_CHARACTER = 1_785_000;
  private static final long LEAVE_SELF_TEST = 1_850_000;
  private static final long RESET = 2_305_000;

  private final Connection connection;
  private final Pacer pacer;
  private final KnownState known;
  private final long scrollingCharacter;

  /** Creates one that keeps the given state up to date. */
  public Wire(Connection connection, CherryModel model, KnownState known) {
    this.connection = connection;
    this.known = known;
    pacer = connection.pacer();
    pacer.bufferSize(0);
    scrollingCharacter =
        switch (model) {
          case W416 -> 1_870_000;
          case W420 -> 2_155_000;
          case W424 -> 2_465_000;
        };
  }

  /**
   * Brings a display in any state to the start of a command, in overwrite mode. 01h ends a
   * self-test, is a valid argument to both two-byte codes, and is otherwise that mode's own code.
   *
   * @param reset whether to reset it too; otherwise nothing else is known of it
   */
  public void resynchronise(boolean reset) {
    known.forget();
    pacer.awaitIdle();
    connection.clock().sleep(Duration.ofNanos(Math.max(RESET, scrollingCharacter)));
    send(Control.AUTO_CR, LEAVE_SELF_TEST);
    if (reset) {
      send(Control.RESET, RESET);
    }
    send(Control.AUTO_CR);
  }

  /** Sends a code. */
  public void send(CherryCommand command) {
    boolean erases =
        command == Control.LINE_FEED
            || command == Control.ERASE_TO_END
            || command == Control.ERASE_TO_START;
    send(command, erases ? ERASE : ORDINARY);
  }

  private void send(CherryCommand command, long busyNanos) {
    connection.logCommand(command);
    for (byte value : command.bytes()) {
      pacer.put(value, busyNanos);
    }
    known.sent(command);
  }

  /** Selects a mode, unless the display is in it. */
  public void mode(EndOfLine mode) {
    if (mode != known.mode()) {
      send(KnownState.codeFor(mode));
    }
  }

  /** Moves the cursor in the fewest bytes. */
  public void moveTo(int column) {
    int from = known.column();
    if (column == from) {
      return;
    }
    if (column == 0) {
      send(Control.CARRIAGE_RETURN);
    } else if (from != Planner.UNKNOWN && Math.abs(column - from) == 1) {
      send(column > from ? Control.TAB : Control.BACKSPACE);
    } else {
      send(new CherryCommand.Cursor(column));
    }
  }

  /** Writes a frame in a column, without scrolling. */
  public void write(int column, Frame frame) {
    moveTo(column);
    if (known.mode() == EndOfLine.SCROLL
        && column == known.width() - 1
        && !known.lastFrameErased()) {
      send(Control.ERASE_TO_END); // A display may scroll whenever its last frame is filled.
    }
    enter(frame);
  }

  /** Pushes the line to the left, and writes a frame at its end. */
  public void scrollIn(Frame frame) {
    mode(EndOfLine.SCROLL);
    if (!known.atEnd()) { // The only way to the end is to write the last frame again.
      int last = known.width() - 1;
      write(last, known.frames().get(last));
    }
    enter(frame);
  }

  /** Writes a frame at the cursor, or as the mode says at the end of the line. */
  public void enter(Frame frame) {
    long unscrolled = known.clearsNext() ? CLEARING_CHARACTER : ORDINARY;
    connection.logCommand(frame);
    pacer.put(frame.character(), known.scrollsNext() ? scrollingCharacter : unscrolled);
    if (frame.hasMark()) {
      pacer.put(frame.mark(), ORDINARY);
    }
    known.sent(frame);
  }

  /** Sends a period or comma. Its character must have been the last byte. */
  public void mark(char mark) {
    connection.logCommand(mark);
    pacer.put(mark, ORDINARY);
    known.sentMark(mark);
  }
}
