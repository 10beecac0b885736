package dev.panelwire.cherry.internal.state;

import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Planner;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * What the display is known to hold. It changes only as bytes go out.
 *
 * <p>Once the last frame is written, the manual says what the next character does but not where the
 * cursor is. That state is {@link #atEnd}: only a character may rely on it, and after a change of
 * mode or a line feed the cursor is unknown.
 */
public final class KnownState {
  private static final int UNKNOWN = Planner.UNKNOWN;

  private final int width;
  private final Frame[] frames;

  /** Of BLANK, RECALL, CURSOR_ON, CURSOR_OFF and FLASH, those that are known to be in force. */
  private final Set<Control> inForce = EnumSet.noneOf(Control.class);

  private EndOfLine mode = EndOfLine.OVERWRITE;
  private int cursor;
  private int level;
  private boolean steady;
  private boolean selfTest;
  private boolean lastFrameErased;
  private boolean takesMark;

  /** Creates the state of a display of so many frames, of which nothing is known. */
  public KnownState(int width) {
    this.width = width;
    frames = new Frame[width];
    forget();
  }

  /** Returns the code that selects a mode. */
  public static Control codeFor(EndOfLine mode) {
    return switch (mode) {
      case OVERWRITE -> Control.AUTO_CR;
      case CLEAR -> Control.AUTO_CR_LF;
      case SCROLL -> Control.HORIZONTAL_SCROLL;
    };
  }

  /** Forgets everything. A mode must be sent next. */
  public void forget() {
    Arrays.fill(frames, Frame.UNKNOWN);
    inForce.clear();
    cursor = UNKNOWN;
    level = WantedState.JUMPERED_LEVEL;
    steady = false;
    selfTest = false;
    lastFrameErased = false;
    takesMark = false;
  }

  /** Returns how many frames the display has. */
  public int width() {
    return width;
  }

  /** Returns every frame; some may be {@link Frame#UNKNOWN}. */
  public List<Frame> frames() {
    return List.of(frames);
  }

  /** Returns the end-of-line mode. */
  public EndOfLine mode() {
    return mode;
  }

  /** Returns the cursor's column, or {@link Planner#UNKNOWN} if no code may rely on it. */
  public int column() {
    return atEnd() ? UNKNOWN : cursor;
  }

  /** Returns whether the next character meets the end of the line. */
  public boolean atEnd() {
    return cursor == width;
  }

  /** Returns whether the next character pushes the line to the left. */
  public boolean scrollsNext() {
    return atEnd() && mode == EndOfLine.SCROLL;
  }

  /** Returns whether the next character clears the line first. */
  public boolean clearsNext() {
    return cursor % width == 0 && mode == EndOfLine.CLEAR;
  }

  /** Returns whether the last frame is empty, which is more than holding a space. */
  public boolean lastFrameErased() {
    return lastFrameErased;
  }

  /** Returns whether the last byte was the character in this column, so that a mark may follow. */
  public boolean takesMark(int column) {
    return takesMark && cursor == column + 1;
  }

  /** Returns the brightness that was last sent, or {@link WantedState#JUMPERED_LEVEL}. */
  public int level() {
    return level;
  }

  /** Returns whether BLANK, RECALL, CURSOR_ON, CURSOR_OFF or FLASH is known to be in force. */
  public boolean inForce(Control code) {
    return inForce.contains(code);
  }

  /** Returns whether the panel is known not to flash. */
  public boolean steady() {
    return steady;
  }

  /** Returns whether the self-test is running. */
  public boolean selfTest() {
    return selfTest;
  }

  /** Notes a character, and its mark if it has one. */
  public void sent(Frame frame) {
    cursor = frame.enter(frames, cursor, mode);
    lastFrameErased &= !atEnd();
    takesMark = !frame.hasMark();
  }

  /** Notes a mark that came straight after its character. */
  public void sentMark(char mark) {
    frames[cursor - 1] = frames[cursor - 1].withMark(mark);
    takesMark = false;
  }

  /** Notes a code. One that acts at the cursor needs a known {@link #column}. */
  public void sent(CherryCommand command) {
    takesMark = false;
    if (command instanceof CherryCommand.Brightness brightness) {
      level = brightness.level();
    } else if (command instanceof CherryCommand.Cursor move) {
      cursor = move.column();
    } else {
      sentControl((Control) command);
    }
  }

  private void sentControl(Control code) {
    switch (code) {
      case SELF_TEST -> selfTest = true;
      case AUTO_CR -> enterMode(EndOfLine.OVERWRITE);
      case AUTO_CR_LF -> enterMode(EndOfLine.CLEAR);
      case HORIZONTAL_SCROLL -> enterMode(EndOfLine.SCROLL);
      case BACKSPACE -> cursor--;
      case TAB -> cursor++;
      case CARRIAGE_RETURN -> cursor = 0;
      case DELETE -> frames[--cursor] = Frame.BLANK;
      case ERASE_TO_START -> Arrays.fill(frames, 0, cursor + 1, Frame.BLANK);
      case ERASE_TO_END -> eraseFrom(cursor);
      case LINE_FEED -> {
        eraseFrom(0);
        cursor = column();
      }
      case BLANK -> replace(code, Control.RECALL, Control.FLASH);
      case RECALL -> replace(code, Control.BLANK);
      case CURSOR_OFF -> replace(code, Control.CURSOR_ON);
      case CURSOR_ON -> replace(code, Control.CURSOR_OFF, Control.FLASH);
      case FLASH -> replace(code, Control.CURSOR_ON, Control.CURSOR_OFF);
      case RESET -> {
        forget();
        eraseFrom(0);
        cursor = 0;
        steady = true;
        inForce.add(Control.RECALL);
      }
    }
  }

  private void enterMode(EndOfLine next) {
    mode = next;
    cursor = column();
  }

  private void eraseFrom(int column) {
    Arrays.fill(frames, column, width, Frame.BLANK);
    lastFrameErased = true;
  }

  private void replace(Control code, Control... ended) {
    List<Control> gone = List.of(ended);
    inForce.removeAll(gone);
    inForce.add(code);
    steady = code != Control.FLASH && (steady || gone.contains(Control.FLASH));
  }
}
