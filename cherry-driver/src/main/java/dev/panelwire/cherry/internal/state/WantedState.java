package dev.panelwire.cherry.internal.state;

import dev.panelwire.cherry.CursorStyle;
import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import java.util.ArrayList;
import java.util.List;

/**
 * All that the user has asked for. Only the user's calls change it.
 *
 * <p>Blanking, flashing and the cursor's style are independent here, although on the device they
 * interfere. Only a raw code brings its side effects along.
 */
public final class WantedState {
  /** Stands for the brightness that jumper W1 gives, which only a reset can bring back. */
  public static final int JUMPERED_LEVEL = 0;

  private final List<Edit> edits = new ArrayList<>();
  private final WantedLine line;
  private int level = JUMPERED_LEVEL;
  private boolean blanked;
  private boolean flashing;
  private CursorStyle cursorStyle = CursorStyle.HIDDEN;
  private boolean selfTest;

  /** Creates the state after opening, for a display of so many frames. */
  public WantedState(int width) {
    line = new WantedLine(width, edits::add);
  }

  /** Starts a user's change, which ends any self-test. */
  public void beginChange() {
    edits.clear();
    selfTest = false;
  }

  /** Returns the steps of the latest change, once. */
  public List<Edit> takeEdits() {
    List<Edit> taken = List.copyOf(edits);
    edits.clear();
    return taken;
  }

  /** Returns the text and the cursor's place. */
  public WantedLine line() {
    return line;
  }

  /** Returns the brightness: 1 to 5, or {@link #JUMPERED_LEVEL}. */
  public int level() {
    return level;
  }

  /** Sets the brightness, 1 to 5. */
  public void level(int level) {
    this.level = level;
  }

  /** Returns whether the panel is dark. */
  public boolean blanked() {
    return blanked;
  }

  /** Turns the panel dark, or lights it. */
  public void blanked(boolean blanked) {
    this.blanked = blanked;
  }

  /** Returns whether the panel flashes now, which a dark one does not. */
  public boolean showsFlashing() {
    return flashing && !blanked;
  }

  /** Starts or stops flashing. */
  public void flashing(boolean flashing) {
    this.flashing = flashing;
  }

  /** Returns how the cursor looks when nothing hides it. */
  public CursorStyle cursorStyle() {
    return cursorStyle;
  }

  /** Sets how the cursor looks. */
  public void cursorStyle(CursorStyle style) {
    cursorStyle = style;
  }

  /** Returns whether the cursor can be seen now. */
  public boolean showsCursor() {
    return cursorStyle == CursorStyle.BLINKING && !flashing && !blanked;
  }

  /** Returns whether the self-test should be running. */
  public boolean selfTest() {
    return selfTest;
  }

  /** Does what a raw code does, with the side effects that the manual gives it. */
  public void apply(CherryCommand command) {
    if (command instanceof CherryCommand.Brightness brightness) {
      level = brightness.level();
      edits.add(new Edit.Code(command));
    } else if (command instanceof CherryCommand.Cursor cursor) {
      line.jump(command, cursor.column());
    } else {
      applyControl((Control) command);
    }
  }

  private void applyControl(Control code) {
    switch (code) {
      case SELF_TEST -> selfTest = true;
      case AUTO_CR -> line.mode(EndOfLine.OVERWRITE);
      case AUTO_CR_LF -> line.mode(EndOfLine.CLEAR);
      case HORIZONTAL_SCROLL -> line.mode(EndOfLine.SCROLL);
      case BACKSPACE -> line.backspace();
      case TAB -> line.tab();
      case LINE_FEED -> line.lineFeed();
      case CARRIAGE_RETURN -> line.jump(code, 0);
      case ERASE_TO_END -> line.eraseToEnd();
      case ERASE_TO_START -> line.eraseToStart();
      case DELETE -> line.delete();
      case BLANK -> settings(code, true, false, cursorStyle);
      case RECALL -> settings(code, false, flashing, cursorStyle);
      case CURSOR_OFF -> settings(code, blanked, flashing, CursorStyle.HIDDEN);
      case CURSOR_ON -> settings(code, blanked, false, CursorStyle.BLINKING);
      case FLASH -> settings(code, blanked, true, cursorStyle);
      case RESET -> {
        line.reset();
        level = JUMPERED_LEVEL;
        settings(code, false, false, CursorStyle.HIDDEN);
      }
    }
  }

  private void settings(Control code, boolean blanked, boolean flashing, CursorStyle cursorStyle) {
    this.blanked = blanked;
    this.flashing = flashing;
    this.cursorStyle = cursorStyle;
    if (code != Control.FLASH || !blanked) { // The manual does not say what that would do.
      edits.add(new Edit.Code(code));
    }
  }
}
