package dev.panelwire.cy327.fake;

import dev.panelwire.LineSettings;
import dev.panelwire.WordFormat;

/** The chip's serial port: whether it and the host's end of the cable understand each other. */
final class Uart {
  private final Log log;
  private int baud;

  /** The rate of the first of the two carriage returns that adaptive mode waits for, or 0. */
  private int firstReturnBaud;

  Uart(Setup setup, Log log) {
    this.log = log;
    this.baud = setup.baud();
  }

  /** Returns whether the byte gets through to the input buffer. */
  boolean hears(int value, LineSettings line) {
    if (!fits(line.format())) {
      log.violate(Rule.WORD_FORMAT, "the chip takes 8N1, but the line is " + line.format());
      return false;
    }
    if (baud == Setup.ADAPTIVE_BAUD) {
      adapt(value, line.baud());
      return false;
    }
    if (!agreesWith(line)) {
      log.violate(Rule.BAUD, "the chip runs at " + baud + " baud, but the line at " + line.baud());
      return false;
    }
    return true;
  }

  boolean agreesWith(LineSettings line) {
    return fits(line.format()) && (baud == Setup.ANY_BAUD || baud == line.baud());
  }

  private void adapt(int value, int lineBaud) {
    if (value != Parser.CR) {
      firstReturnBaud = 0;
      log.violate(Rule.DEAF, Command.hex(value) + " came before the two CRs that set the rate");
    } else if (firstReturnBaud == lineBaud) {
      baud = lineBaud;
      log.decoded("adapted to " + baud + " baud");
    } else {
      firstReturnBaud = lineBaud;
    }
  }

  /** A second stop bit is only idle line to the receiver. */
  private static boolean fits(WordFormat format) {
    return format.dataBits() == 8 && format.parity() == WordFormat.Parity.NONE;
  }
}
