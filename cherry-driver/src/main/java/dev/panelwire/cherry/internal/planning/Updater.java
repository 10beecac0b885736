package dev.panelwire.cherry.internal.planning;

import dev.panelwire.cherry.CursorStyle;
import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.internal.state.Edit;
import dev.panelwire.cherry.internal.state.Frame;
import dev.panelwire.cherry.internal.state.KnownState;
import dev.panelwire.cherry.internal.state.WantedLine;
import dev.panelwire.cherry.internal.state.WantedState;
import dev.panelwire.cherry.internal.wire.Wire;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import dev.panelwire.driver.Planner.Flicker;
import java.util.ArrayList;
import java.util.List;

/** Sends what is wanted and not known to be there. */
public final class Updater {
  private final WantedState wanted;
  private final WantedLine line;
  private final KnownState known;
  private final Wire wire;
  private final LineMoves moves;

  /** Creates one; the wire must keep that known state. */
  public Updater(WantedState wanted, KnownState known, Wire wire) {
    this.wanted = wanted;
    this.line = wanted.line();
    this.known = known;
    this.wire = wire;
    this.moves = new LineMoves(known, wire);
  }

  /** Sends the steps of the latest change, and then whatever still differs. */
  public void update() {
    List<Edit> edits = wanted.takeEdits();
    if (known.selfTest()) {
      wire.resynchronise(true); // The manual does not say what a self-test leaves behind.
    }
    edits.forEach(this::send);
    updateSettings();
    if (wanted.selfTest()) {
      wire.send(Control.SELF_TEST);
    } else {
      moves.update(line.frames(), Flicker.FORBIDDEN);
      updateCursor();
    }
  }

  private void send(Edit edit) {
    if (edit instanceof Edit.Move move) {
      wire.moveTo(move.column());
    } else if (edit instanceof Edit.Code code) {
      send(code.command());
    } else {
      updateSettings(); // After a reset, text must not show on a panel that should be dark.
      if (edit instanceof Edit.Replace replace) {
        moves.update(replace.frames(), replace.flicker());
      } else if (edit instanceof Edit.Print print) {
        print(print.frame(), print.column(), print.mode());
      } else if (edit instanceof Edit.Mark mark) {
        addMark(mark.column(), mark.mark());
      }
    }
  }

  private void send(CherryCommand command) {
    if (command == Control.RESET) {
      wire.resynchronise(true);
    } else {
      wire.send(command);
    }
  }

  private void print(Frame frame, int cursor, EndOfLine mode) {
    wire.mode(mode);
    int column = cursor % known.width();
    if (cursor == known.width() && mode == EndOfLine.SCROLL) {
      wire.scrollIn(frame);
    } else if (column == 0 && known.atEnd() && mode != EndOfLine.SCROLL) {
      wire.enter(frame);
    } else {
      // A display may clear the line only when it wraps by itself.
      if (column == 0
          && mode == EndOfLine.CLEAR
          && !known.frames().stream().allMatch(Frame.BLANK::equals)) {
        wire.send(Control.LINE_FEED);
      }
      wire.write(column, frame);
    }
  }

  private void addMark(int column, char mark) {
    if (known.takesMark(column)) {
      wire.mark(mark);
    } else {
      List<Frame> marked = new ArrayList<>(known.frames());
      marked.set(column, marked.get(column).withMark(mark));
      moves.update(marked, Flicker.FORBIDDEN);
    }
  }

  private void updateSettings() {
    if (wanted.level() != known.level()) {
      wire.send(new CherryCommand.Brightness(wanted.level()));
    }
    ensure(wanted.blanked() ? Control.BLANK : Control.RECALL);
    if (wanted.showsFlashing()) {
      ensure(Control.FLASH);
      return;
    }
    if (!known.steady()) {
      wire.send(Control.CURSOR_ON); // On a lit panel, nothing else ends flashing.
    }
    ensure(wanted.cursorStyle() == CursorStyle.HIDDEN ? Control.CURSOR_OFF : Control.CURSOR_ON);
  }

  private void ensure(Control code) {
    if (!known.inForce(code)) {
      wire.send(code);
    }
  }

  /** A hidden cursor may lag. One that is past the last frame shows on that frame. */
  private void updateCursor() {
    boolean scrolling = line.cursor() == known.width() && known.scrollsNext();
    if (wanted.showsCursor() && !scrolling) {
      wire.moveTo(Math.min(line.cursor(), known.width() - 1));
    }
  }
}
