package dev.panelwire.cherry;

import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Channel;
import java.time.Duration;

/**
 * The only way out for bytes. It charges each its time from the manual's table, and follows the
 * device's own cursor and end-of-line mode.
 *
 * <p>Once the last frame is written, the manual says what the next character does but not where the
 * cursor is. That state is {@code cursor == width}: only a character may rely on it, and a change
 * of mode or a line feed turns it into {@link #UNKNOWN}. A mark is sent only straight after its
 * character.
 */
final class Wire {
  private static final long ORDINARY = 1_185_000;
  private static final long ERASE = 1_650_000;
  private static final long CLEARING_CHARACTER = 1_785_000;
  private static final long LEAVE_SELF_TEST = 1_850_000;
  private static final long RESET = 2_305_000;
  private static final int UNKNOWN = -1;

  private final Channel channel;
  private final CherryModel model;
  private final int width;
  private EndOfLine mode = EndOfLine.OVERWRITE;
  private int cursor = UNKNOWN;
  private boolean lastFrameErased;
  private boolean takesMark;

  Wire(Channel channel, CherryModel model) {
    this.channel = channel;
    this.model = model;
    this.width = model.frames();
  }

  /**
   * Gets the device's attention from any state, and leaves it in overwrite mode. 01h ends a
   * self-test, is a valid argument to both two-byte codes, and is otherwise that mode's own code.
   */
  void attention(boolean reset) {
    channel.pacer().awaitIdle();
    channel.clock().sleep(Duration.ofNanos(Math.max(RESET, model.scrollNanos())));
    put(Control.AUTO_CR, LEAVE_SELF_TEST);
    if (reset) {
      put(Control.RESET, RESET);
    }
    send(Control.AUTO_CR);
    mode = EndOfLine.OVERWRITE;
    cursor = reset ? 0 : UNKNOWN;
    lastFrameErased = reset;
  }

  /** Sends a code that takes the ordinary time. The caller accounts for what it does. */
  void send(CherryCommand command) {
    put(command, ORDINARY);
  }

  EndOfLine mode() {
    return mode;
  }

  /** Returns the cursor's column, or -1 if no code may rely on it. */
  int column() {
    return atEnd() ? UNKNOWN : cursor;
  }

  void mode(EndOfLine wanted) {
    if (wanted != mode) {
      sendMode(wanted);
    }
  }

  void sendMode(EndOfLine wanted) {
    send(
        switch (wanted) {
          case OVERWRITE -> Control.AUTO_CR;
          case CLEAR -> Control.AUTO_CR_LF;
          case SCROLL -> Control.HORIZONTAL_SCROLL;
        });
    mode = wanted;
    forgetEnd();
  }

  /** Returns whether the next character meets the end of the line. */
  boolean atEnd() {
    return cursor == width;
  }

  /** Moves the cursor in the fewest bytes. */
  void moveTo(int column) {
    if (column == cursor) {
      return;
    }
    boolean known = cursor != UNKNOWN && !atEnd();
    if (column == 0) {
      move(Control.CARRIAGE_RETURN, column);
    } else if (known && Math.abs(column - cursor) == 1) {
      move(column > cursor ? Control.TAB : Control.BACKSPACE, column);
    } else {
      move(new CherryCommand.Cursor(column), column);
    }
  }

  /** Sends a code that leaves the cursor in the given column. */
  void move(CherryCommand command, int column) {
    send(command);
    cursor = column;
  }

  void lineFeed() {
    put(Control.LINE_FEED, ERASE);
    lastFrameErased = true;
    forgetEnd();
  }

  void eraseToEnd(int column) {
    moveTo(column);
    put(Control.ERASE_TO_END, ERASE);
    lastFrameErased = true;
  }

  void eraseToStart(int column) {
    moveTo(column);
    put(Control.ERASE_TO_START, ERASE);
  }

  /** Writes a frame in a column, without scrolling. */
  void write(int column, Frame frame) {
    if (mode == EndOfLine.SCROLL && column == width - 1 && !lastFrameErased) {
      eraseToEnd(column);
    }
    moveTo(column);
    enter(frame);
  }

  /** Writes a frame at the cursor, or as the mode says at the end of the line. */
  void enter(Frame frame) {
    long busy = ORDINARY;
    if (atEnd() && mode == EndOfLine.SCROLL) {
      busy = model.scrollNanos();
    } else {
      cursor = cursor % width + 1;
      if (cursor == 1 && mode == EndOfLine.CLEAR) {
        busy = CLEARING_CHARACTER;
      }
    }
    lastFrameErased &= !atEnd();
    channel.logCommand(frame);
    channel.pacer().put(frame.character(), busy);
    takesMark = !frame.hasMark();
    if (frame.hasMark()) {
      channel.pacer().put(frame.mark(), ORDINARY);
    }
  }

  /**
   * Adds a mark to a column if its character was the last byte sent, and returns whether it was.
   */
  boolean addMark(int column, char mark) {
    if (!takesMark || cursor != column + 1) {
      return false;
    }
    takesMark = false;
    channel.logCommand(mark);
    channel.pacer().put(mark, ORDINARY);
    return true;
  }

  private void forgetEnd() {
    if (atEnd()) {
      cursor = UNKNOWN;
    }
  }

  private void put(CherryCommand command, long busyNanos) {
    takesMark = false;
    channel.logCommand(command);
    for (byte value : command.bytes()) {
      channel.pacer().put(value, busyNanos);
    }
  }
}
