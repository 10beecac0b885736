package dev.panelwire.rio.fake;

import java.util.Arrays;
import java.util.stream.IntStream;

/** StandardFirmata: its commands, its answers and its reports. */
final class Firmware {
  private static final String NAME = "StandardFirmata.ino";
  private static final int NONE = 0x7F;
  private static final int DEFAULT_SAMPLING_MILLIS = 19;

  private final Bench bench;
  private final Board board;
  private final FirmataTrace trace;
  private final Uart serial;
  private final Avr avr;
  private final FirmataPins pins;
  private final FirmataParser parser;
  private final int minorVersion;
  private final int[] lastReports = new int[16];
  private boolean attached;
  private int reportedPorts;
  private int reportedChannels;
  private int samplingMillis;

  /** Counts changes to the sampling, each of which outdates the timer that is running. */
  private int samplings;

  Firmware(Bench bench, Board board, Uart serial, FakeRioMpBuilder setup) {
    this.bench = bench;
    this.board = board;
    trace = new FirmataTrace(bench, board.header);
    this.serial = serial;
    avr = new Avr(setup.arduino, board.header);
    pins = new FirmataPins(bench, avr, setup.firmata);
    parser = new FirmataParser(bench, this::execute);
    minorVersion = setup.firmata == FakeRioMp.Firmata.V2_4 ? 4 : 5;
  }

  boolean isAttached() {
    return attached;
  }

  /** Takes the Arduino off the board. */
  void detach() {
    if (attached) {
      halt(0);
      attached = false;
    }
  }

  /** Puts an Arduino on the board that has been running for a while, unless there is one. */
  void attach() {
    if (!attached) {
      halt(0);
      reset();
      board.changed();
    }
  }

  /** Presses the Arduino's reset. Its pins float until it has started and announced itself. */
  void boot(long nanos) {
    halt(nanos);
    serial.timer(
        bench.now() + nanos,
        () -> {
          sendVersion();
          sendName();
          reset();
          board.changed();
        });
  }

  private void halt(long deafNanos) {
    attached = true;
    serial.restart(deafNanos);
    parser.reset();
    pins.powerOn();
    reportedPorts = 0;
    reportedChannels = 0;
    samplingMillis = DEFAULT_SAMPLING_MILLIS;
    board.release();
  }

  private void reset() {
    reportedPorts = 0;
    reportedChannels = 0;
    Arrays.fill(lastReports, 0);
    pins.reset();
  }

  void receive(int value) {
    attach();
    serial.receive(value, parser::accept);
  }

  /** Reports the ports whose inputs have changed. */
  void checkInputs() {
    for (int port = 0; reportedPorts >> port != 0; port++) {
      if ((reportedPorts >> port & 1) != 0 && pins.readPort(port, board) != lastReports[port]) {
        sendPort(port);
      }
    }
  }

  private void execute(int command, int[] data) {
    int channel = command & 0x0F;
    switch (command < FirmataParser.SYSEX ? command & 0xF0 : command) {
      case 0x90 -> {
        int levels = (data[0] | data[1] << 7) & 0xFF;
        trace.command("port " + channel + " = " + Bench.hex(levels));
        if (exists("port", channel, avr.ports())) {
          pins.writePort(channel, levels);
        }
      }
      case 0xC0 -> {
        trace.command("report analog " + channel + (data[0] == 0 ? " off" : " on"));
        if (exists("analog channel", channel, avr.pins - avr.firstAnalog)) {
          reportAnalog(channel, data[0] != 0);
        }
      }
      case 0xD0 -> reportPort(channel, data[0] != 0);
      case 0xE0 -> writeAnalog(channel, data[0] | data[1] << 7);
      case 0xF4 -> setMode(data[0], data[1]);
      case 0xF5 -> {
        trace.command("pin " + data[0] + " = " + data[1]);
        pins.writePin(data[0], data[1]);
      }
      case 0xF9 -> {
        trace.queryVersion();
        sendVersion();
      }
      case 0xFF -> {
        trace.command("reset");
        reset();
      }
      default -> sysex(data);
    }
    board.changed();
    checkInputs();
  }

  private void sysex(int[] data) {
    int id = data[0];
    if (id == 0x79) {
      trace.command("query firmware");
      sendName();
    } else if (id == 0x6B) {
      trace.command("query capabilities");
      sendSysex(0x6C, IntStream.range(0, avr.pins).flatMap(this::capabilities));
    } else if (id == 0x69) {
      trace.command("query analog mapping");
      sendSysex(
          0x6A,
          IntStream.range(0, avr.pins).map(p -> avr.isAnalog(p) ? p - avr.firstAnalog : NONE));
    } else if (id == 0x6D && data.length > 1) {
      trace.command("query pin " + data[1]);
      sendState(data[1]);
    } else if (id == 0x7A && data.length > 2) {
      samplingMillis = Math.max(minorVersion == 4 ? 10 : 1, data[1] | data[2] << 7);
      trace.command("sample every " + samplingMillis + " ms");
      startSampling();
    } else if (id == 0x6F && data.length > 2) {
      writeAnalog(data[1], data[2] | (data.length > 3 ? data[3] << 7 : 0));
    } else {
      bench.violate(
          "unsupported",
          "system-exclusive " + Bench.hex(id) + " is too short, or not one that the fake has");
    }
  }

  private void setMode(int pin, int mode) {
    trace.pinMode(pin, mode);
    if (avr.isAnalog(pin)) {
      reportAnalog(pin - avr.firstAnalog, mode == FirmataPins.ANALOG);
    }
    pins.mode(pin, mode);
    if (!pins.knows(mode)) {
      sendSysex(0x71, text("Unknown pin mode"));
    }
  }

  private void writeAnalog(int pin, int value) {
    trace.command("analog " + pin + " = " + value);
    pins.writeAnalog(pin, value);
  }

  private void reportPort(int port, boolean on) {
    trace.reportPort(port, on);
    if (exists("port", port, avr.ports())) {
      reportedPorts = withBit(reportedPorts, port, on);
      if (on) {
        sendPort(port);
      }
    }
  }

  private void reportAnalog(int channel, boolean on) {
    boolean sampling = reportedChannels != 0;
    reportedChannels = withBit(reportedChannels, channel, on);
    if (on) {
      sendAnalog(channel);
    }
    if (!sampling) {
      startSampling();
    }
  }

  /** The timer runs only while a channel is reported, so that idle time costs nothing. */
  private void startSampling() {
    int current = ++samplings;
    if (reportedChannels != 0) {
      long due = Math.max(bench.now() + samplingMillis * Bench.MILLISECOND, serial.sentAt() + 1);
      serial.timer(due, () -> sample(current));
    }
  }

  private void sample(int sampling) {
    if (sampling == samplings) {
      for (int channel = 0; reportedChannels >> channel != 0; channel++) {
        if ((reportedChannels >> channel & 1) != 0
            && pins.modes[avr.firstAnalog + channel] == FirmataPins.ANALOG) {
          sendAnalog(channel);
        }
      }
      startSampling();
    }
  }

  private boolean exists(String what, int number, int count) {
    if (number >= count) {
      bench.violate("pin", what + " must be 0 to " + (count - 1) + ", but was " + number);
    }
    return number < count;
  }

  private void sendPort(int port) {
    int levels = pins.readPort(port, board);
    lastReports[port] = levels;
    serial.send(0x90 | port, levels & 0x7F, levels >> 7);
  }

  private void sendAnalog(int channel) {
    int value = Math.min(1023, (int) (board.voltage(avr.firstAnalog + channel) * 1024));
    serial.send(0xE0 | channel, value & 0x7F, value >> 7);
  }

  private void sendVersion() {
    serial.send(0xF9, 2, minorVersion);
  }

  private void sendName() {
    sendSysex(0x79, IntStream.concat(IntStream.of(2, minorVersion), text(NAME)));
  }

  private void sendState(int pin) {
    int state = pins.states[pin];
    int length = pin >= avr.pins ? 1 : state > 0x7F ? 4 : 3;
    sendSysex(0x6E, IntStream.of(pin, pins.modes[pin], state & 0x7F, state >> 7).limit(length));
  }

  private IntStream capabilities(int pin) {
    return IntStream.concat(
        pins.capabilities(pin).flatMap(mode -> IntStream.of(mode, bits(mode))), IntStream.of(NONE));
  }

  private void sendSysex(int id, IntStream body) {
    serial.send(FirmataParser.SYSEX, id);
    serial.send(body.toArray());
    serial.send(FirmataParser.END_SYSEX);
  }

  private static int bits(int mode) {
    return switch (mode) {
      case FirmataPins.ANALOG -> 10;
      case FirmataPins.PWM -> 8;
      case FirmataPins.SERVO -> 14;
      default -> 1;
    };
  }

  private static IntStream text(String ascii) {
    return ascii.chars().flatMap(c -> IntStream.of(c, 0));
  }

  private static int withBit(int bits, int bit, boolean on) {
    return on ? bits | 1 << bit : bits & ~(1 << bit);
  }
}
