package dev.panelwire.cy308.internal.planning;

import dev.panelwire.cy308.internal.state.KnownCells;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.cy308.protocol.codec.Encoder;
import dev.panelwire.driver.Planner;
import dev.panelwire.internal.link.NodeLink;

/** The chip's ways of changing its cells, and the bytes that they take. */
final class CellWriter implements Planner.Moves {
  private final KnownState known;
  private final KnownCells cells;
  private final Sender sender;

  /** The bytes that the buffer's shorter address command would have saved in direct mode. */
  private int forgone;

  CellWriter(KnownState known, Sender sender) {
    this.known = known;
    this.cells = known.cells();
    this.sender = sender;
  }

  int forgone() {
    return forgone;
  }

  boolean isBuffered() {
    return known.has(ModeBits.SCROLL_BUFFER);
  }

  /** Returns the number of cells that text can go to. */
  int size() {
    return isBuffered() ? Options.BUFFER_SIZE : known.options().cells();
  }

  /** Enters the buffer if need be, and makes sure that the window's place is known. */
  void useBuffer() {
    forgone = 0;
    sender.setDisplayMode(known.displayMode() | ModeBits.SCROLL_BUFFER);
    if (cells.offset() == Planner.UNKNOWN) {
      sender.send(Control.WINDOW_HOME);
    }
  }

  /** Blanks the window by Ctrl-K, with mode bit 1 off meanwhile if that might block it. */
  void clear() {
    int mode = known.displayMode();
    if (known.clearMayBeBlocked()) {
      sender.setDisplayMode(mode & ~ModeBits.SAVE_DISPLAY);
    }
    sender.send(Control.CLEAR);
    sender.setDisplayMode(mode);
    known.cleared(true);
  }

  /** Returns the bytes that {@link #clear} adds to a run of text. */
  int clearCost() {
    int mode = known.displayMode();
    return known.clearMayBeBlocked()
        ? sender.cost(new Cy308Command.Mode(mode & ~ModeBits.SAVE_DISPLAY))
            + sender.cost(new Cy308Command.Mode(mode))
            + 3 // Ctrl-C, Ctrl-K and Ctrl-D.
        : 1;
  }

  /** Blanks the cell before the chip's position, and steps back to it. */
  void backspace() {
    int cell = cells.position() - 1;
    sender.send(Control.BACKSPACE);
    cells.set(cell, cell + 1, ' ');
    cells.position(cell);
  }

  /** After the last cell the chip may wrap or stop. */
  @Override
  public int next(int cell) {
    return cell + 1 < size() ? cell + 1 : Planner.UNKNOWN;
  }

  @Override
  public int seekCost(int from, int to) {
    int header = sender.isOnRing() ? NodeLink.HEADER_BYTES : 0; // One follows each CR.
    if (to == known.home()) {
      return sender.isOnRing() ? header + 2 : 1;
    }
    return (isBuffered() ? positionBytes(to) : loadBytes(to)) + 2 + header; // Ctrl-C and Ctrl-D.
  }

  private int positionBytes(int cell) {
    return known.format() == Encoder.BINARY ? 3 : cell < 10 ? 4 : 5;
  }

  private int loadBytes(int cell) {
    int module = cell / known.modules().characters();
    return known.format() == Encoder.BINARY ? 4 : module < 10 ? 6 : module < 100 ? 7 : 8;
  }

  @Override
  public void write(int cell, int[] run) {
    sender.setDisplayMode(ModeBits.forText(known.displayMode()));
    int characters = known.modules().characters();
    if (cells.position() != cell && cell == known.home()) {
      sender.send(Control.CARRIAGE_RETURN);
    } else if (cells.position() != cell && isBuffered()) {
      sender.send(new Cy308Command.Position(cell));
    } else if (cells.position() != cell) {
      forgone += known.options().hasBuffer() ? loadBytes(cell) - positionBytes(cell) : 0;
      sender.send(new Cy308Command.Load(cell / characters, cell % characters));
    }
    cells.position(cell);
    for (int code : run) {
      int at = cells.position();
      sender.send(new Cy308Command.Text(Character.toString(code)));
      cells.set(at, at + 1, code);
      cells.position(next(at));
    }
  }
}
