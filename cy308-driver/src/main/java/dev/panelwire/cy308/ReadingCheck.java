package dev.panelwire.cy308;

import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.cy308.protocol.codec.ReplyParser;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Finds out the two readings that the chip can settle and that change what the driver sends or
 * parses. Nothing is asked if the builder was given the readings.
 */
final class ReadingCheck {
  /** The high byte of the reply to {@code ? P} is at least this, and the low byte is less. */
  private static final int FIRST_WINDOW_ADDRESS = 0x48;

  private final Session session;
  private final Set<Cy308Reading> holding = EnumSet.noneOf(Cy308Reading.class);
  private final boolean given;
  private boolean byteOrderKnown;
  private boolean clearBitToAsk;

  ReadingCheck(Session session, Optional<Set<Cy308Reading>> stated) {
    this.session = session;
    stated.ifPresent(holding::addAll);
    given = stated.isPresent();
    byteOrderKnown = given;
  }

  /** Returns whether a reading was given or has been found to hold. */
  boolean holds(Cy308Reading reading) {
    return holding.contains(reading);
  }

  /** Returns whether a reading that the chip is never asked about could hold. */
  boolean mayHold(Cy308Reading reading) {
    return !given || holds(reading);
  }

  boolean knowsByteOrder() {
    return byteOrderKnown;
  }

  /** Learns the byte order from the two bytes of a binary reply to {@code ? P}. */
  void learnByteOrder(String position) {
    int value = ReplyParser.number(position, false);
    boolean lowFirst = value >> 8 >= FIRST_WINDOW_ADDRESS;
    boolean highFirst = (value & 0xFF) >= FIRST_WINDOW_ADDRESS;
    byteOrderKnown = lowFirst != highFirst;
    if (byteOrderKnown && highFirst) {
      holding.add(Cy308Reading.BINARY_REPLY_HIGH_FIRST);
    }
  }

  /**
   * Has mode bit 4 act on a space, and asks whether it is still set. The display must be blank and
   * in direct mode, and stays so; the chip's position moves. On a ring, where a query takes longer
   * with every node, the question waits until the bit is first used.
   */
  void findClearBit() {
    clearBitToAsk = !given;
    if (!clearBitToAsk || session.onNetwork) {
      return;
    }
    int mode = session.displayMode;
    int trial = (mode & ~DisplayMode.SAVE_DISPLAY.mask) | DisplayMode.CLEAR_DISPLAY.mask;
    // A position left from wider modules would put the space in a PD243x's control word.
    session.emit(new Cy308Command.Load(0, 0));
    session.setDisplayMode(trial);
    session.emit(new Cy308Command.Text(" "));
    afterText(trial);
    session.setDisplayMode(mode);
  }

  /** Asks about mode bit 4, once, if it has just acted on text that was sent in the given mode. */
  void afterText(int mode) {
    boolean audible = session.operatingMode == session.heardByUs(session.operatingMode);
    if (clearBitToAsk && audible && session.displayMode != mode) {
      clearBitToAsk = false;
      if (session.askOnce(Query.MODE).equals(OptionalInt.of(mode))) {
        holding.add(Cy308Reading.CLEAR_BIT_STAYS_SET);
        session.displayMode = mode;
      }
    }
  }
}
