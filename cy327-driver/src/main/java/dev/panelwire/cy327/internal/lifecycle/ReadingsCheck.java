package dev.panelwire.cy327.internal.lifecycle;

import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.FontSize;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.WindowMemory;
import dev.panelwire.driver.Connection;
import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.Set;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks a chip that has just been reset about the two readings that change what the driver sends and
 * parses. It changes no dot. The two replies that each question can have differ in two bits, so one
 * wrong bit cannot turn one into the other.
 */
final class ReadingsCheck {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy327.Cy327");

  private static final int COLUMNS_NEEDED = 4;
  private static final int CURSOR_COLUMN = 7;
  private static final int WINDOW_RIGHT = 11;
  private static final int SAVED_CURSOR = 17;

  private final Wire wire;
  private final Connection connection;
  private final Set<Cy327Reading> found = EnumSet.noneOf(Cy327Reading.class);

  ReadingsCheck(Wire wire) {
    this.wire = wire;
    this.connection = wire.connection();
  }

  static boolean fits(Panel panel) {
    return panel.withFont(FontSize.SIX_BY_EIGHT).columns() >= COLUMNS_NEEDED;
  }

  Set<Cy327Reading> found() {
    return found;
  }

  /** Saves a cursor at row 0, column 3, and reads register 17. The window must be a viewport. */
  void savedCursor() {
    wire.emit(new Cy327Command.Cursor(0, 3));
    wire.emit(WindowMemory.SAVE);
    decide(SAVED_CURSOR, 0, 3, Cy327Reading.SAVED_COLUMN_FIRST);
  }

  /**
   * Prints five spaces in a window whose right edge is 2. They end in column 2 if it is three cells
   * wide, and in column 1 if two. Returns whether the chip answered.
   */
  boolean rightEdge() {
    wire.emit(new Cy327Command.Mode(WINDOW_RIGHT, 2));
    wire.emit(Control.NEW_LINE);
    wire.emit(new Cy327Command.Text(" ".repeat(5)));
    return decide(CURSOR_COLUMN, 2, 1, Cy327Reading.WINDOW_RIGHT_EXCLUSIVE);
  }

  private boolean decide(int register, int ours, int other, Cy327Reading reading) {
    OptionalInt value = wire.tryAsk(register);
    if (!value.equals(OptionalInt.of(ours)) && !value.equals(OptionalInt.of(other))) {
      wire.inbox().expectNothing();
      value = wire.tryAsk(register);
    }
    if (value.equals(OptionalInt.of(other))) {
      found.add(reading);
    } else if (!value.equals(OptionalInt.of(ours))) {
      wire.inbox().expectNothing();
      LOG.warn(
          "{}: could not find out whether {} holds, so it is taken not to; `panelwire probe` tells",
          connection,
          reading);
    }
    return value.isPresent();
  }
}
