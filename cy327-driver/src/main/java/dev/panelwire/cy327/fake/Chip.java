package dev.panelwire.cy327.fake;

import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.fake.Registers.Flag;
import java.util.stream.IntStream;

/** The chip from one reset to the next: hands each byte and command to the part that it is for. */
final class Chip implements Parser.Handler {
  private static final int CTRL_N = 0x0E;
  private static final int CTRL_O = 0x0F;
  private static final int CTRL_W = 0x17;

  /** Trace lines by glyph, made once because text is most of the traffic. */
  private static final String[] TEXT_TRACE =
      IntStream.rangeClosed(0, Glyphs.LAST_SPECIAL)
          .mapToObj(code -> "text '" + Glyphs.symbol(code) + "'")
          .toArray(String[]::new);

  final Registers registers = new Registers();
  final Lcd lcd;
  final Keys keys;
  final Uart uart;

  private final Setup setup;
  private final Log log;
  private final Timing timing;
  private final Outputs outputs;
  private final Windows windows;
  private final Text text;
  private final Graphics graphics;
  private final Parser parser;
  private Port source = Port.SERIAL;
  private boolean commandMode;
  private boolean fastBus;
  private boolean dimensioned;
  private boolean resetting;

  Chip(Setup setup, Log log, Timing timing, Outputs outputs) {
    this.setup = setup;
    this.log = log;
    this.timing = timing;
    this.outputs = outputs;
    lcd = new Lcd(setup.width(), setup.height());
    uart = new Uart(setup, log);
    Box box = new Box(registers, lcd, timing, setup.frameMargin());
    windows = new Windows(setup, log, registers, lcd, box);
    text = new Text(setup, log, registers, lcd, timing, windows);
    graphics = new Graphics(log, registers, lcd, timing, box, setup.barGap());
    keys = new Keys(setup, log, registers, outputs, this::wave);
    parser = new Parser(log, this);
    dimensioned = setup.tall() ? fitsPanel(32, 128) : fitsPanel(30, 64);
  }

  boolean isCommandMode() {
    return commandMode;
  }

  boolean isBinary() {
    return parser.isBinary();
  }

  boolean isFastBus() {
    return fastBus;
  }

  /** Returns whether {@code I 0} has ended the life of this object. */
  boolean isResetting() {
    return resetting;
  }

  /**
   * A space or Ctrl-D for a blank panel with the echo on changes no dot, and the host can tell if
   * the space is lost. Losing such bytes is the only way to measure the buffer.
   */
  boolean isSpare(int value) {
    return (value == ' ' || value == Parser.CTRL_D)
        && source == Port.SERIAL
        && !commandMode
        && registers.is(Flag.ECHO)
        && lcd.isBlank();
  }

  void accept(int value, Port port) {
    if (port != source && parser.isInsideCommand()) {
      log.violate(Rule.BUS, "one command came partly on the serial line and partly on the bus");
    }
    source = port;
    if (commandMode) {
      parser.accept(value);
    } else {
      display(value);
    }
    checkDimensions();
  }

  /** Records a violation if a dot shows on a panel that {@code D} has not set up. */
  void checkDimensions() {
    if (lcd.takeDrawn() && !dimensioned && !lcd.isBlank()) {
      log.violate(Rule.DIMENSIONS, "drawing needs " + neededDimensions() + " first");
    }
  }

  private void display(int value) {
    if (Glyphs.exists(value)) {
      int glyph = text.glyphFor(value);
      startCharacter(TEXT_TRACE[glyph]);
      text.print(glyph);
      copy(value);
    } else if (value == Parser.CR) {
      startCharacter("CR");
      text.newLine();
      if (setup.reads(Cy327Reading.CR_IS_ECHOED)) {
        copy(value);
      }
    } else {
      control(value);
    }
  }

  private void startCharacter(String trace) {
    log.decoded(trace);
    timing.spend(keys.isScanningMatrix() ? Timing.CHARACTER_DURING_MATRIX_SCAN : Timing.CHARACTER);
  }

  private void copy(int value) {
    if (source == Port.SERIAL && registers.is(Flag.ECHO)) {
      send(Port.SERIAL, value);
    }
    if (registers.is(source == Port.SERIAL ? Flag.SEND_TO_BUS : Flag.SEND_TO_TXD)) {
      send(source.opposite(), value);
    }
  }

  private void send(Port port, int value) {
    outputs.data(port, value, timing.busyUntil());
  }

  @Override
  public void control(int code) {
    switch (code) {
      case Parser.CTRL_C, Parser.CTRL_D -> {
        commandMode = code == Parser.CTRL_C;
        log.decoded(commandMode ? "Ctrl-C" : "Ctrl-D");
      }
      case CTRL_N, CTRL_O -> {
        registers.turn(Flag.SPECIAL_FONT, code == CTRL_N);
        log.decoded(code == CTRL_N ? "Ctrl-N" : "Ctrl-O");
      }
      case Parser.CTRL_K -> {
        startCommand("Ctrl-K");
        text.eraseWindow();
      }
      case CTRL_W -> {
        startCommand("Ctrl-W");
        windows.swap();
      }
      default ->
          log.violate(Rule.CHARACTER, Command.hex(code) + " is no character or control code");
    }
  }

  private void startCommand(String trace) {
    log.decoded(trace);
    timing.spend(Timing.COMMAND);
  }

  @Override
  public void stream(Command command) {
    int value = command.get(command.count() - 1);
    if (command.letter == '@') {
      timing.spend(Timing.TRANSFERRED_BYTE);
      send(source.opposite(), value);
      return;
    }
    timing.spend(Timing.POINT);
    graphics.plotNext(command.count(), value, !command.negated);
    if (command.negated) {
      lcd.takeDrawn(); // Erasing a string is harmless in any state.
    }
  }

  @Override
  public void execute(Command c) {
    startCommand(c.toString());
    switch (c.letter) {
      case 'B' -> graphics.box(c);
      case 'C' -> text.position(c.get(0), c.get(1));
      case 'D' -> dimension(c);
      case 'G' -> graphics.line(c);
      case 'H' -> graphics.histogram(c);
      case 'I' -> initialize(c);
      case 'K' -> key(c);
      case 'M' -> write(c);
      case 'P' -> graphics.plot(c.get(0), c.get(1), !c.negated);
      case 'S' -> send(source.opposite(), c.get(0));
      case 'V' -> windows.viewport(c.get(0), c.lowerHalf, !c.negated);
      case 'W' -> windows.window(c.get(0), c.get(1), c.get(2), c.get(3), !c.negated);
      case 'Z' -> registers.turn(Flag.SLIDE, !c.negated);
      case '+' -> windows.save();
      case '-' -> windows.restore();
      case '?' -> query(c);
      default -> {} // A stream has had its effect byte by byte.
    }
    keys.scan(timing.busyUntil());
  }

  private void initialize(Command c) {
    switch (c.get(0)) {
      case 0 -> resetting = true;
      case 1 -> text.eraseWindow();
      case 2 -> graphics.fill(c.negated);
      case 3 -> text.eraseScreen();
      case 4 -> {} // Reserved, but the manual's demonstration program sends it.
      case 5 -> keys.setScanning(!c.negated);
      case 6 -> timing.spendSlowly(lcd.setWideCells(c.negated) ? Lcd.bytesOf(lcd.allCells()) : 0);
      case 7 -> parser.setBinary(!c.negated);
      case 8 -> keys.output(c.get(1));
      case 9 -> fastBus = !c.negated;
      case 10 -> send(Port.SERIAL, c.get(1));
      case 11 -> send(Port.BUS, c.get(1));
      case 12 -> wave(c.get(1));
      default -> log.violate(Rule.RANGE, "'I' takes 0 to 12, not " + c.get(0));
    }
  }

  private void wave(int levels) {
    graphics.wave(windows.cells(), levels);
  }

  private void key(Command c) {
    if (c.negated) {
      keys.lower(c.get(0));
    } else {
      keys.acknowledge(c.get(0));
    }
  }

  private void dimension(Command c) {
    dimensioned = fitsPanel(c.get(0), c.get(1));
    if (!dimensioned) {
      log.violate(Rule.DIMENSIONS, "the panel needs " + neededDimensions() + ", not '" + c + "'");
    }
  }

  private boolean fitsPanel(int lineBytes, int lines) {
    return lineBytes == lineBytes() && lines == setup.height();
  }

  private int lineBytes() {
    return (setup.width() + 7) / 8;
  }

  private String neededDimensions() {
    return "'D " + lineBytes() + "," + setup.height() + "'";
  }

  private void write(Command c) {
    if (!namesRegister(c)) {
      return;
    }
    int wrong = Registers.wrongReservedBits(c.get(0), c.get(1));
    if (wrong != 0) {
      log.violate(Rule.RESERVED, "'" + c + "' changes the reserved bits " + Command.hex(wrong));
    } else if (c.get(0) == Registers.KEY_MODE && Integer.bitCount(c.get(1)) > 1) {
      log.violate(Rule.KEYS, "'" + c + "' gives the key pins more than one use");
    }
    registers.set(c.get(0), c.get(1));
    windows.written(c.get(0));
  }

  private void query(Command c) {
    if (namesRegister(c)) {
      outputs.message(source, "?" + Command.hex(registers.get(c.get(0))), timing.busyUntil());
    }
  }

  private boolean namesRegister(Command c) {
    boolean exists = c.get(0) < Registers.COUNT;
    if (!exists) {
      log.violate(Rule.RANGE, "'" + c + "' must name register 0 to " + (Registers.COUNT - 1));
    }
    return exists;
  }
}
