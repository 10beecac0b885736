package dev.panelwire.cy327;

import dev.panelwire.cy327.ModeBit.LcdMode;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Pacer;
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
  private static final Logger LOG = LoggerFactory.getLogger(Cy327.class);

  /** The most that a command can still be waiting for: a count and 255 bytes. */
  private static final int LONGEST_COMMAND = 256;

  private final Session session;
  private final ChipState chip;
  private final Pacer pacer;
  private final boolean binary;

  Startup(Session session, boolean binary) {
    this.session = session;
    this.chip = session.chip;
    this.pacer = session.channel.pacer();
    this.binary = binary && !session.onNetwork; // Any of its counts or arguments could be 0Dh.
  }

  /** Finds out whether the chip answers, resets it, and surveys it. */
  void open(ChipSurvey survey) {
    session.answers(false);
    boolean heard = synchronise(session.canReceive);
    if (!heard && session.canReceive) {
      LOG.warn(
          "{}: the chip does not answer at {}, so its wiring is taken to be transmit-only",
          session.channel,
          session.channel.settings());
    }
    session.answers(heard);
    if (session.onNetwork && survey.asksChip()) {
      restart(); // Round a ring a query can take seconds, so the survey's serves as the check.
      if (!survey.run()) {
        restartAgain();
        survey.run();
      }
    } else {
      restartAndCheck();
      survey.run();
    }
    setUp();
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
    sendCarriageReturns();
    finishCommand();
    leaveBinaryFormat();
  }

  /** Gives a chip that may be in any state all its settings again, without resetting it. */
  void restore() {
    boolean wasBinary = chip.format == Encoder.BINARY;
    int[] modes = {chip.register(0), chip.register(1), chip.register(2), chip.register(3)};
    boolean listen = session.answers();
    try {
      session.startAfresh();
      session.emit(wasBinary ? Switch.BINARY_FORMAT.negated() : Control.COMMAND_MODE);
      if (!synchronise(listen) && listen) {
        throw session.silence(1);
      }
      Panel panel = chip.panel;
      session.emit(new Cy327Command.Dimension((panel.width() + 7) / 8, panel.height()));
      session.emit(Canvas.inked(Switch.FONT_6X8, panel.cellWidth() == Panel.STANDARD.cellWidth()));
      session.emit(Canvas.inked(Switch.FAST_BUS, chip.fastBus));
      if (wasBinary) {
        session.emit(Switch.BINARY_FORMAT);
      }
    } finally {
      chip.expect(modes, wasBinary ? Encoder.BINARY : Encoder.ASCII);
    }
    sendModes();
  }

  /** Resets the chip, and gives it the panel, font and format again. */
  void reset() {
    restartAndCheck();
    setUp();
  }

  private void restartAndCheck() {
    if (session.hasCts() && session.answers()) {
      session.prove(); // Otherwise the wait below would be for every cautious time piled up.
    }
    restart();
    if (session.answers() && session.tryAsk(1).isEmpty() && !session.channel.isDown()) {
      restartAgain();
    }
  }

  /** What answered before the reset may have been the end of an earlier program's query. */
  private void restartAgain() {
    session.inbox.expectNothing();
    insist();
    restart();
    session.prove();
  }

  /** The slow commands come last, so that opening need not wait for them. */
  private void setUp() {
    Panel panel = chip.panel;
    session.setRegister(1, chip.register(1) & ~(LcdMode.CURSOR.mask() | LcdMode.BLINK.mask()));
    if (binary) {
      session.emit(Switch.BINARY_FORMAT);
    }
    if (panel.width() != Panel.STANDARD.width() || panel.height() != Panel.STANDARD.height()) {
      session.emit(new Cy327Command.Dimension((panel.width() + 7) / 8, panel.height()));
    }
    if (panel.cellWidth() != Panel.STANDARD.cellWidth()) {
      session.emit(Switch.FONT_6X8.negated());
    }
    if (panel.width() > Panel.STANDARD.width() && panel.height() <= Panel.STANDARD.height()) {
      session.emit(Initialize.ERASE_SCREEN); // The reset may have erased only 240x64 of it.
    }
  }

  private void restart() {
    session.emit(Initialize.RESET);
    session.awaitRestart();
    sendCarriageReturns();
  }

  /** Gets back in step after a call was cut short, keeping the picture. */
  void resynchronise() {
    finishCommand();
    if (session.formatInDoubt) {
      boolean wanted = binary || chip.format == Encoder.BINARY;
      leaveBinaryFormat();
      session.formatInDoubt = false;
      if (wanted) {
        session.emit(Switch.BINARY_FORMAT);
      }
    }
    chip.forget();
    session.scribe.mirror().doubt(chip.panel.all());
    sendModes();
  }

  private void sendModes() {
    for (int register = 0; register < 4; register++) {
      session.emit(new Cy327Command.Mode(register, chip.register(register)));
    }
    session.emit(chip.scanning ? Switch.KEY_SCAN : Switch.KEY_SCAN.negated());
  }

  private boolean greet() {
    sendCarriageReturns();
    chip.commandMode = false;
    return probe();
  }

  private boolean probe() {
    boolean heard = session.tryAsk(1).isPresent();
    session.inbox.expectNothing();
    return heard;
  }

  /** Sets an adaptive chip's baud rate. On any other they at most move the cursor. */
  private void sendCarriageReturns() {
    if (!session.onNetwork) {
      repeat(Control.NEW_LINE, 2);
    }
  }

  /** Ctrl-C is harmless as data, and leaves the chip in command mode once it is no longer data. */
  private void finishCommand() {
    repeat(Control.COMMAND_MODE, LONGEST_COMMAND + 1);
    repeat(Control.NEW_LINE, 1);
    chip.commandMode = true;
  }

  private void repeat(Control control, int times) {
    for (int i = 0; i < times; i++) {
      pacer.put(Encoder.ASCII.encode(control), session.timing.characterNanos);
    }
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
    chip.format = Encoder.ASCII;
    session.emit(Switch.TIMES_SQUARE.negated());
    session.emit(new Cy327Command.PlotString(points).negated());
  }
}
