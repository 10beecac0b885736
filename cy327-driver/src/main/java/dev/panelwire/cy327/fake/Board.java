package dev.panelwire.cy327.fake;

import dev.panelwire.LineSettings;
import java.util.function.Consumer;

/** The chip in its socket: decides which bytes reach it, and replaces it at each reset. */
final class Board {
  final Timing timing;
  final Outputs outputs;
  final Finger finger;

  private final Setup setup;
  private final Log log;
  private Chip chip;

  Board(Setup setup, Log log, Outputs outputs, Finger.Schedule schedule) {
    this.setup = setup;
    this.log = log;
    this.outputs = outputs;
    timing = new Timing(setup);
    chip = new Chip(setup, log, timing, outputs);
    finger = new Finger(log, schedule);
    chip.keys.attach(finger);
  }

  Chip chip() {
    return chip;
  }

  void powerOn() {
    timing.powerOn();
    finger.forget();
    chip.keys.touch(null);
    reset();
  }

  private void reset() {
    Keys old = chip.keys;
    chip = new Chip(setup, log, timing, outputs);
    chip.keys.takeOver(old);
  }

  void fromSerial(int value, LineSettings line, long now) {
    if (isAwake(value, now) && chip.uart.hears(value, line) && hasRoom(value, now)) {
      run(value, Port.SERIAL, now);
    }
  }

  /** A CY233 cannot hold its host off, so it is given the buffer that the serial line has. */
  void fromNetwork(int value, long now) {
    if (isAwake(value, now) && hasRoom(value, now)) {
      fromBus(value, now);
    }
  }

  private boolean isAwake(int value, long now) {
    if (now < timing.deafUntil()) {
      long micros = (timing.deafUntil() - now + 999) / 1000;
      log.violate(Rule.DEAF, Command.hex(value) + " came " + micros + " us before 'I 0' was done");
      return false;
    }
    return true;
  }

  private boolean hasRoom(int value, long now) {
    boolean room = timing.admit(now);
    if (!room && !chip.isSpare(value)) {
      String buffer = "the " + setup.bufferSize() + "-byte input buffer";
      log.violate(Rule.OVERRUN, Command.hex(value) + " is lost: " + buffer + " is full");
    }
    return room;
  }

  void fromBus(int value, long now) {
    if (value == 0xFF && !chip.isFastBus()) {
      log.violate(Rule.BUS, "FFh is lost: the slow bus takes it for no data; send 'I 9' first");
    } else {
      run(value, Port.BUS, now);
    }
  }

  private void run(int value, Port port, long now) {
    timing.begin(now);
    chip.accept(value, port);
    if (chip.isResetting()) {
      reset();
      timing.spendOnReset(Lcd.bytesOf(chip.lcd.allCells()));
    }
  }

  /** Does something to the key pins from outside, and lets the chip see it at once. */
  void atKeys(Consumer<Keys> action, long now) {
    timing.begin(now);
    action.accept(chip.keys);
    chip.keys.scan(now);
    chip.checkDimensions();
  }
}
