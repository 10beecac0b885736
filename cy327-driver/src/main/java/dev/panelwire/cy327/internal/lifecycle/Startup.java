package dev.panelwire.cy327.internal.lifecycle;

import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Connection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings the chip to a known state from any other: in either format, or in the middle of a command.
 * All that is sent is also valid for a chip that was fine.
 */
final class Startup {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy327.Cy327");

  private final Wire wire;
  private final Connection connection;
  private final ChipRegisters chip;

  Startup(Wire wire) {
    this.wire = wire;
    this.connection = wire.connection();
    this.chip = wire.registers();
  }

  /**
   * Finds out whether the chip answers, resets it, and surveys it. Silence is an error if it {@code
   * mustAnswer}.
   */
  void open(ChipSurvey survey, boolean mustAnswer) {
    wire.answers(false);
    wire.startAfresh();
    chip.assumeAscii();
    boolean heard = synchronise(wire.canReceive());
    if (!heard && wire.canReceive()) {
      if (mustAnswer) {
        throw wire.silence(1);
      }
      LOG.warn(
          "{}: the chip does not answer at {}, so its wiring is taken to be transmit-only",
          connection,
          connection.settings());
    }
    wire.answers(heard);
    if (connection.isOnRing() && survey.asksChip()) {
      restart(); // Round a ring a query can take seconds, so the survey's serves as the check.
      if (!survey.run()) {
        restartAgain();
        survey.run();
      }
    } else {
      reset();
      survey.run();
    }
  }

  /** Gets to the start of an ASCII command, and returns whether the chip was heard. */
  private boolean synchronise(boolean listen) {
    if (listen && greet()) {
      return true;
    }
    insist();
    return listen && probe();
  }

  private void insist() {
    wire.sendBaudRateCrs();
    wire.finishCommand();
    leaveBinaryFormat();
  }

  /**
   * Gets a chip that may be in any state to the start of an ASCII command, without resetting it.
   */
  void regainContact() {
    boolean listen = wire.answers();
    wire.startAfresh();
    wire.emit(
        chip.format() == Encoder.BINARY ? Switch.BINARY_FORMAT.negated() : Control.COMMAND_MODE);
    if (!synchronise(listen) && listen) {
      throw wire.silence(1);
    }
  }

  /** Resets the chip. */
  void reset() {
    if (wire.hasCts() && wire.answers()) {
      wire.prove(); // Otherwise the wait below would be for every cautious time piled up.
    }
    restart();
    if (wire.answers() && wire.tryAsk(1).isEmpty() && !connection.isDown()) {
      restartAgain();
    }
  }

  /** What answered before the reset may have been the end of an earlier program's query. */
  private void restartAgain() {
    wire.inbox().expectNothing();
    insist();
    restart();
    wire.prove();
  }

  private void restart() {
    wire.emit(Initialize.RESET);
    wire.awaitRestart();
    wire.sendBaudRateCrs();
  }

  /** Gets to the start of a command after a failed write. */
  void finishCutCommand() {
    wire.finishCommand();
    if (wire.isFormatInDoubt()) {
      leaveBinaryFormat();
    }
  }

  private boolean greet() {
    wire.sendBaudRateCrs();
    wire.forgetMode();
    return probe();
  }

  private boolean probe() {
    boolean heard = wire.tryAsk(1).isPresent();
    wire.inbox().expectNothing();
    return heard;
  }

  /**
   * Sends two commands that are harmless in ASCII format: {@code /Z} and a plot string that erases.
   * In binary format the first one's CR is a count of 13, which swallows all but the end of the
   * plot string, and that end spells {@code /I 7}.
   */
  private void leaveBinaryFormat() {
    int header = 3; // The slash, the brace and the count.
    List<Integer> points = new ArrayList<>(Collections.nCopies('\r' - header, 0));
    for (byte value : Encoder.BINARY.encode(Switch.BINARY_FORMAT.negated())) {
      points.add((int) value);
    }
    chip.assumeAscii();
    wire.emit(Switch.TIMES_SQUARE.negated());
    wire.emit(new Cy327Command.PlotString(points).negated());
    wire.settleFormat();
  }
}
