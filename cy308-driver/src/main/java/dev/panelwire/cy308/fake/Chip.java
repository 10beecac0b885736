package dev.panelwire.cy308.fake;

import dev.panelwire.LineSettings;
import java.util.function.Consumer;

/** The chip from one reset to the next: sorts its input into text, control codes and commands. */
final class Chip {
  private static final int CTRL_C = 0x03;
  private static final int CTRL_D = 0x04;
  private static final int CTRL_K = 0x0B;
  private static final int CTRL_R = 0x12;
  private static final int CTRL_S = 0x13;
  private static final int CTRL_Z = 0x1A;

  final Modes modes = new Modes();
  final Timing timing = new Timing();
  final Timekeeper clock = new Timekeeper(modes);
  final Uart uart;
  final ModuleBus bus;
  final Text text;

  private final Log log;
  private final Parser parser;
  private boolean commandMode;

  Chip(Setup setup, Log log, Consumer<byte[]> replies) {
    this.log = log;
    uart = new Uart(setup.baud(), log);
    bus = new ModuleBus(setup, modes, log);
    text = new Text(setup, modes, bus, clock, timing, log);
    parser = new Parser(log, command -> new Execution(this, setup, log, command).run(replies));
  }

  boolean isCommandMode() {
    return commandMode;
  }

  boolean isBinary() {
    return !modes.operates(Modes.ASCII);
  }

  void catchUp(long now) {
    if (clock.catchUp(now)) {
      text.showClock();
    }
  }

  void fromSerial(int value, LineSettings line, long now) {
    if (uart.hears(value, line)) {
      unlessOverrun(value, now);
    }
  }

  /** Takes a byte from a source that cannot be held off: the serial line, or a CY233. */
  void unlessOverrun(int value, long now) {
    if (timing.admit(now)) {
      accept(value, now);
    } else {
      long micros = (timing.busyUntil() - now + 999) / 1000;
      log.violate(
          Rule.OVERRUN,
          Command.hex(value)
              + " is lost: the UART is full and the chip busy for "
              + micros
              + " us");
    }
  }

  /** Takes a byte from either interface. */
  void accept(int value, long now) {
    timing.beginByte(now);
    if (!modes.displays(Modes.ALARM_TOGGLES)) {
      clock.alarm(true);
    }
    if (isBinary() && parser.isInsideCommand()) {
      parser.binary(value);
    } else if (control(value)) {
      log.decoded("Ctrl-" + (char) ('@' + value));
    } else if (!commandMode) {
      display(value);
    } else if (value == '\b') {
      log.violate(Rule.SYNTAX, "Ctrl-H is valid only in display mode");
    } else if (isBinary()) {
      parser.binary(value);
    } else {
      parser.ascii(value);
    }
  }

  /** Acts on a control code of both modes, and returns false if the byte is not one. */
  private boolean control(int value) {
    switch (value) {
      case CTRL_C -> commandMode = true;
      case CTRL_D -> {
        parser.abandon();
        commandMode = false;
      }
      case CTRL_K -> text.clearOnRequest();
      case CTRL_R -> text.scrollTo(text.offset() + 1);
      case CTRL_S -> text.scrollTo(text.offset() - 1);
      case CTRL_Z -> text.scrollTo(0);
      default -> {
        return false;
      }
    }
    return true;
  }

  private void display(int value) {
    if (value == '\b') {
      log.decoded("Ctrl-H");
      text.backspace();
    } else if (value == '\r' && !modes.displays(Modes.KEEP_COUNT)) {
      log.decoded("CR");
      text.endLine();
    } else {
      log.decoded(value >= ' ' && value < 0x7F ? "'" + (char) value + "'" : Command.hex(value));
      text.show(value);
    }
  }
}
