package dev.panelwire.cherry;

import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Planner.Flicker;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The frames, cursor and end-of-line mode as the user knows them, and the edits to them.
 *
 * <p>The frames are always the device's. Its cursor and mode may lag: they are brought into line
 * when an edit relies on them. The cursor is 0 to {@code width}, which is past the last frame.
 */
final class Line {
  private final Wire wire;
  private final int width;
  private final Frame[] frames;
  private EndOfLine mode = EndOfLine.OVERWRITE;
  private int cursor;

  /** A line end has been printed; the text stays readable until more follows. */
  private boolean ended;

  Line(Wire wire, int width) {
    this.wire = wire;
    this.width = width;
    this.frames = filled(Frame.BLANK);
  }

  String text() {
    return Arrays.stream(frames).map(Frame::toString).collect(Collectors.joining());
  }

  int cursor() {
    return cursor;
  }

  /** Goes back to the state after opening, without sending. */
  void forget() {
    Arrays.fill(frames, Frame.BLANK);
    mode = EndOfLine.OVERWRITE;
    place(0);
  }

  /** Sends every frame to a device that has just been reset, or that may hold anything. */
  void repaint(boolean wasReset) {
    paint(filled(wasReset ? Frame.BLANK : Frame.UNKNOWN), Flicker.FORBIDDEN);
    wire.mode(mode);
  }

  void show(List<Frame> text, Flicker flicker) {
    Frame[] before = frames.clone();
    Arrays.fill(frames, Frame.BLANK);
    replace(0, text, before, flicker);
  }

  void write(int column, List<Frame> text) {
    replace(column, text, frames.clone(), Flicker.FORBIDDEN);
  }

  private void replace(int column, List<Frame> text, Frame[] before, Flicker flicker) {
    for (int i = 0; i < text.size(); i++) {
      frames[column + i] = text.get(i);
    }
    place(column + text.size());
    paint(before, flicker);
  }

  /** Sends the frames that differ from what the device holds. */
  private void paint(Frame[] before, Flicker flicker) {
    new LineMoves(wire, width).update(before, frames, flicker);
  }

  /** Returns the column from which all is blank. */
  private int blankFrom() {
    int column = width;
    while (column > 0 && frames[column - 1].equals(Frame.BLANK)) {
      column--;
    }
    return column;
  }

  /** Prints frames from the cursor; the first may be a bare mark, which joins earlier text. */
  void print(List<Frame> text, boolean startsWithMark) {
    boolean joins = startsWithMark && !ended && cursor > 0 && !frames[cursor - 1].hasMark();
    if (joins) {
      Frame[] before = frames.clone();
      char mark = text.get(0).mark();
      frames[cursor - 1] = frames[cursor - 1].withMark(mark);
      if (!wire.addMark(cursor - 1, mark)) {
        paint(before, Flicker.FORBIDDEN);
      }
    }
    text.subList(joins ? 1 : 0, text.size()).forEach(this::print);
  }

  private void print(Frame frame) {
    if (ended) {
      show(List.of(), Flicker.ALLOWED);
    }
    wire.mode(mode);
    if (cursor == width && mode == EndOfLine.SCROLL) {
      if (!wire.atEnd()) {
        wire.write(width - 1, frames[width - 1]);
      }
      System.arraycopy(frames, 1, frames, 0, width - 1);
      frames[width - 1] = frame;
      wire.enter(frame);
      return;
    }
    int column = cursor % width;
    boolean wraps = column == 0 && wire.atEnd();
    if (column == 0 && mode == EndOfLine.CLEAR) {
      if (!wraps && blankFrom() > 0) {
        wire.lineFeed();
      }
      Arrays.fill(frames, Frame.BLANK);
    }
    frames[column] = frame;
    cursor = column + 1;
    if (wraps) {
      wire.enter(frame);
    } else {
      wire.write(column, frame);
    }
  }

  void endLine() {
    ended = true;
  }

  EndOfLine mode() {
    return mode;
  }

  void mode(EndOfLine wanted) {
    mode = wanted;
    wire.sendMode(wanted);
  }

  /** Moves the cursor with a code that does not depend on where it was. */
  void jump(CherryCommand command, int column) {
    place(column);
    wire.move(command, column);
  }

  void moveTo(int column) {
    place(column);
    wire.moveTo(column);
  }

  void backspace() {
    if (cursor == 0 || cursor == width) {
      moveTo(Math.max(0, cursor - 1));
    } else {
      step(Control.BACKSPACE, cursor - 1);
    }
  }

  void tab() {
    if (cursor < width - 1) {
      step(Control.TAB, cursor + 1);
    } else {
      place(cursor);
    }
  }

  void delete() {
    if (cursor == width) {
      place(width - 1);
      eraseToEnd();
    } else if (cursor > 0) {
      frames[cursor - 1] = Frame.BLANK;
      step(Control.DELETE, cursor - 1);
    } else {
      place(0);
    }
  }

  private void step(Control code, int column) {
    wire.moveTo(cursor);
    jump(code, column);
  }

  void lineFeed() {
    Arrays.fill(frames, Frame.BLANK);
    wire.lineFeed();
  }

  void eraseToEnd() {
    if (cursor < width) {
      Arrays.fill(frames, cursor, width, Frame.BLANK);
      wire.eraseToEnd(cursor);
    }
  }

  void eraseToStart() {
    int column = Math.min(cursor, width - 1);
    Arrays.fill(frames, 0, column + 1, Frame.BLANK);
    wire.eraseToStart(column);
  }

  /** Puts the device's cursor where the user's is, so that it can be seen. */
  void revealCursor() {
    if (cursor < width || !wire.atEnd()) {
      wire.moveTo(Math.min(cursor, width - 1));
    }
  }

  private void place(int column) {
    cursor = column;
    ended = false;
  }

  private Frame[] filled(Frame frame) {
    Frame[] all = new Frame[width];
    Arrays.fill(all, frame);
    return all;
  }
}
