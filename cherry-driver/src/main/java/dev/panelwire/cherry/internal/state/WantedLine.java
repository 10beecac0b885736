package dev.panelwire.cherry.internal.state;

import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Planner.Flicker;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The wanted frames, cursor and end-of-line mode. The cursor is 0 to {@code width}, which is just
 * past the last frame. Each change reports its steps as {@link Edit}s.
 */
public final class WantedLine {
  private final int width;
  private final Consumer<Edit> edits;
  private final Frame[] frames;
  private EndOfLine mode = EndOfLine.OVERWRITE;
  private int cursor;

  /** A line end has been printed; the text stays readable until more follows. */
  private boolean ended;

  WantedLine(int width, Consumer<Edit> edits) {
    this.width = width;
    this.edits = edits;
    frames = new Frame[width];
    blank(0, width);
  }

  /** Returns every frame. */
  public List<Frame> frames() {
    return List.of(frames);
  }

  /** Returns the frames as text, each mark after its character. */
  public String text() {
    return Arrays.stream(frames).map(Frame::toString).collect(Collectors.joining());
  }

  /** Returns the cursor's column. */
  public int cursor() {
    return cursor;
  }

  /** Returns what printing does after the last frame. */
  public EndOfLine mode() {
    return mode;
  }

  /** Sets what printing does after the last frame. */
  public void mode(EndOfLine mode) {
    this.mode = mode;
    edits.accept(new Edit.Code(KnownState.codeFor(mode)));
  }

  /** Replaces the whole line. */
  public void show(List<Frame> text, Flicker flicker) {
    blank(0, width);
    write(0, text);
    edits.accept(new Edit.Replace(frames(), flicker));
  }

  /** Replaces the frames from a column on, as far as the text goes. */
  public void write(int column, List<Frame> text) {
    for (int i = 0; i < text.size(); i++) {
      frames[column + i] = text.get(i);
    }
    place(column + text.size());
  }

  /** Prints frames from the cursor; the first may be a bare mark, which joins earlier text. */
  public void print(List<Frame> text, boolean startsWithMark) {
    boolean joins = startsWithMark && !ended && cursor > 0 && !frames[cursor - 1].hasMark();
    if (joins) {
      char mark = text.get(0).mark();
      frames[cursor - 1] = frames[cursor - 1].withMark(mark);
      edits.accept(new Edit.Mark(cursor - 1, mark));
    }
    text.subList(joins ? 1 : 0, text.size()).forEach(this::print);
  }

  private void print(Frame frame) {
    if (ended) {
      show(List.of(), Flicker.ALLOWED);
    }
    edits.accept(new Edit.Print(frame, cursor, mode));
    cursor = frame.enter(frames, cursor, mode);
  }

  /** Has the next printed character start on a cleared line. */
  public void endLine() {
    ended = true;
  }

  /** Moves the cursor. */
  public void moveTo(int column) {
    place(column);
    edits.accept(new Edit.Move(column));
  }

  /** Moves the cursor with a given code. */
  void jump(CherryCommand command, int column) {
    place(column);
    edits.accept(new Edit.Code(command));
  }

  void backspace() {
    if (cursor == 0 || cursor == width) {
      moveTo(Math.max(0, cursor - 1));
    } else {
      codeAt(cursor, Control.BACKSPACE);
      place(cursor - 1);
    }
  }

  void tab() {
    if (cursor < width - 1) {
      codeAt(cursor, Control.TAB);
      place(cursor + 1);
    } else {
      place(cursor);
    }
  }

  void delete() {
    if (cursor > 0) {
      codeAt(Math.min(cursor, width - 1), cursor == width ? Control.ERASE_TO_END : Control.DELETE);
      blank(cursor - 1, cursor);
    }
    place(Math.max(0, cursor - 1));
  }

  void lineFeed() {
    blank(0, width);
    edits.accept(new Edit.Code(Control.LINE_FEED));
  }

  void eraseToEnd() {
    if (cursor < width) {
      blank(cursor, width);
      codeAt(cursor, Control.ERASE_TO_END);
    }
  }

  void eraseToStart() {
    int column = Math.min(cursor, width - 1);
    blank(0, column + 1);
    codeAt(column, Control.ERASE_TO_START);
  }

  void reset() {
    blank(0, width);
    mode = EndOfLine.OVERWRITE;
    place(0);
  }

  private void codeAt(int column, Control code) {
    edits.accept(new Edit.Move(column));
    edits.accept(new Edit.Code(code));
  }

  private void place(int column) {
    cursor = column;
    ended = false;
  }

  private void blank(int from, int to) {
    Arrays.fill(frames, from, to, Frame.BLANK);
  }
}
