package dev.panelwire.rio.protocol.firmata;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.pins.Pins.Mode;

/** A message to the board. Every one is understood by StandardFirmata 2.4 and later. */
public sealed interface Request {
  /** Returns its bytes. */
  byte[] encode();

  /** Sets a pin's mode. The pull-up mode needs version 2.5. */
  record SetMode(int pin, Mode mode) implements Request {
    @Override
    public byte[] encode() {
      return bytes(0xF4, Checks.range("pin", pin, 0, 127), code(mode));
    }
  }

  /** Sets the outputs among eight pins. A one for an input turns its pull-up on. */
  record WritePort(int port, int levels) implements Request {
    @Override
    public byte[] encode() {
      Checks.unsignedByte("levels", levels);
      return bytes(0x90 | Checks.range("port", port, 0, 15), levels & 0x7F, levels >> 7);
    }
  }

  /** Starts or stops a port's reports. Starting, even again, brings one at once. */
  record ReportPort(int port, boolean on) implements Request {
    @Override
    public byte[] encode() {
      return bytes(0xD0 | Checks.range("port", port, 0, 15), on ? 1 : 0);
    }
  }

  /** Starts or stops an analog channel's reports. */
  record ReportAnalog(int channel, boolean on) implements Request {
    @Override
    public byte[] encode() {
      return bytes(0xC0 | Checks.range("channel", channel, 0, 15), on ? 1 : 0);
    }
  }

  /** Asks for a pin's mode, and the level last written to it. */
  record QueryPin(int pin) implements Request {
    @Override
    public byte[] encode() {
      return bytes(0xF0, 0x6D, Checks.range("pin", pin, 0, 127), 0xF7);
    }
  }

  /** The messages without arguments. */
  enum Plain implements Request {
    /** Ends a sysex message that was cut short; ignored otherwise. */
    END_SYSEX,
    VERSION_QUERY,
    CAPABILITY_QUERY,
    ANALOG_MAPPING_QUERY,
    /** Puts the modes and the parser as they are at power-on, without a restart. */
    SYSTEM_RESET;

    @Override
    public byte[] encode() {
      return switch (this) {
        case END_SYSEX -> bytes(0xF7);
        case VERSION_QUERY -> bytes(0xF9);
        case CAPABILITY_QUERY -> bytes(0xF0, 0x6B, 0xF7);
        case ANALOG_MAPPING_QUERY -> bytes(0xF0, 0x69, 0xF7);
        case SYSTEM_RESET -> bytes(0xFF);
      };
    }
  }

  /** Returns Firmata's number for a mode. */
  static int code(Mode mode) {
    return switch (mode) {
      case INPUT -> 0x00;
      case OUTPUT -> 0x01;
      case ANALOG -> 0x02;
      case INPUT_PULL_UP -> 0x0B;
    };
  }

  private static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }
}
