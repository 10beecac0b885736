package dev.panelwire.cy308;

import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.cy308.protocol.codec.Encoder;
import java.util.Arrays;
import java.util.OptionalInt;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gets the chip to the start of an ASCII command from any state; it has no reset command. All that
 * is sent is also valid for a chip that was fine.
 */
final class Startup {
  private static final Logger LOG = LoggerFactory.getLogger(Cy308.class);
  private static final Cy308Command ASCII = new Cy308Command.Operation(0x80);

  /** In binary format, the space after an ASCII command's letter is a count of this many bytes. */
  private static final int SWALLOWED = ' ';

  private static final int CHIP_ENABLES = 8;

  private final Session session;
  private boolean opened;
  private boolean addressingSent;
  private boolean answers;
  private boolean overwroteWidth;
  private OptionalInt widthAtOpening = OptionalInt.empty();

  Startup(Session session) {
    this.session = session;
  }

  /**
   * Leaves the chip in ASCII format and command mode; the display may hold anything. Returns
   * whether the chip was heard to have kept its display mode, and so has not restarted.
   */
  boolean synchronise() {
    int displayMode = session.displayMode;
    if (opened && session.format() == Encoder.BINARY) {
      session.emit(ASCII);
    }
    session.operatingMode = OperatingMode.ASCII_FORMAT.mask;
    sendCarriageReturns();
    session.commandMode = false;
    // Noise can turn an O command into a change of baud rate, so it is not sent without need.
    OptionalInt mode = answers ? session.askOnce(Query.MODE) : OptionalInt.empty();
    boolean intact = mode.equals(OptionalInt.of(displayMode));
    boolean listen = opened ? answers : session.canReceive;
    if (mode.isEmpty()) {
      assumeAscii();
      if (!listen || !replies()) {
        insist(listen);
      } else {
        answers = true;
      }
    } else {
      session.operatingMode = session.heardByUs(session.operatingMode);
    }
    opened = true;
    return intact;
  }

  private void insist(boolean listen) {
    if (session.options.modules() < CHIP_ENABLES && !session.options.encoded()) {
      // The buffer is copied to each module, and a wrong size would reach a PD243x's control word.
      boolean buffered = session.has(DisplayMode.SCROLL_BUFFER);
      int characters = buffered ? session.options.type().characters() : 8;
      session.emit(new Cy308Command.Modules(CHIP_ENABLES, characters));
      overwroteWidth = true;
      session.emit(new Cy308Command.Load(CHIP_ENABLES - 1, 0)); // The text below goes nowhere.
    }
    sendCarriageReturns();
    repeat(Control.COMMAND_MODE, SWALLOWED + 2); // Harmless as data, until it is no longer data.
    leaveBinaryFormat();
    assumeAscii();
    if (!listen) {
      return;
    }
    if (replies()) {
      answers = true;
    } else if (opened) {
      throw session.silence(Query.MODE);
    } else {
      LOG.warn(
          "{}: the chip does not answer at {}, so its wiring is taken to be transmit-only",
          session.channel,
          session.channel.settings());
    }
  }

  /** Any query shows that the chip is in step, so the first is one whose answer is needed. */
  private boolean replies() {
    if (opened || overwroteWidth || session.options.typeGiven()) {
      return session.askOnce(Query.MODE).isPresent();
    }
    session.askOnce(Query.MODULES).ifPresent(n -> widthAtOpening = OptionalInt.of(n & 0xFF));
    return widthAtOpening.isPresent();
  }

  boolean answers() {
    return answers;
  }

  /** Returns the chip's characters per module, unless getting in step may have changed them. */
  OptionalInt widthAtOpening() {
    return widthAtOpening;
  }

  /** Sets an adaptive chip's baud rate. */
  void sendCarriageReturns() {
    if (!session.onNetwork) {
      repeat(Control.CARRIAGE_RETURN, 2);
    }
  }

  private void assumeAscii() {
    session.operatingMode = OperatingMode.ASCII_FORMAT.mask;
    session.commandMode = false;
    session.emit(new Cy308Command.Operation(session.heardByUs(session.operatingMode)));
    addressingSent = false;
    selectAddressing();
  }

  /** Turns encoded addressing on if it is needed. Call before anything is written to a module. */
  void selectAddressing() {
    if (session.options.encoded() && !addressingSent) {
      addressingSent = true;
      session.emit(
          new Cy308Command.Mode(session.displayMode | DisplayMode.ENCODED_ADDRESSING.mask));
    }
  }

  /**
   * In ASCII format this is a P command, Ctrl-Ds and three characters of text. In binary format the
   * P swallows the Ctrl-Ds, and those characters are the command for ASCII format.
   */
  private void leaveBinaryFormat() {
    byte[] command = Encoder.ASCII.encode(new Cy308Command.Position(Cells.BUFFER_SIZE - 3));
    session.emitBlind(command);
    repeat(Control.DISPLAY_MODE, SWALLOWED - (command.length - 2));
    session.emitBlind(Encoder.BINARY.encode(ASCII));
  }

  private void repeat(Control control, int times) {
    byte[] bytes = new byte[times];
    Arrays.fill(bytes, Encoder.ASCII.encode(control)[0]);
    session.emitBlind(bytes);
  }
}
