package dev.panelwire.rio.firmata.internal.planning;

import dev.panelwire.DeviceException;
import dev.panelwire.rio.firmata.internal.state.FirmataBoard;
import dev.panelwire.rio.firmata.internal.state.KnownPins;
import dev.panelwire.rio.firmata.internal.state.WantedPins;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import dev.panelwire.rio.firmata.internal.wire.Inbox;
import dev.panelwire.rio.pins.Pins.Mode;
import dev.panelwire.rio.protocol.firmata.Report;
import dev.panelwire.rio.protocol.firmata.Request;
import java.util.BitSet;
import java.util.Objects;

/** Asks the board for reports on its pins, and reads them. */
public final class PinReader {
  private final String name;
  private final WantedPins wanted;
  private final KnownPins known;
  private final FirmataWire wire;
  private final Inbox inbox;
  private final PinWriter writer;

  /** {@code name} begins each error message. */
  public PinReader(
      String name,
      WantedPins wanted,
      KnownPins known,
      FirmataWire wire,
      Inbox inbox,
      PinWriter writer) {
    this.name = name;
    this.wanted = wanted;
    this.known = known;
    this.wire = wire;
    this.inbox = inbox;
    this.writer = writer;
  }

  /** Returns the pins' levels: measured now if {@code afresh}, and else as last reported. */
  public int read(int[] pins, boolean afresh) {
    BitSet ports = inputPorts(pins);
    wanted.report(ports);
    measure(afresh ? ports : known.unmeasured(ports));
    int levels = 0;
    for (int i = 0; i < pins.length; i++) {
      int pin = pins[i];
      boolean high =
          wanted.mode(pin) == Mode.OUTPUT
              ? writer.level(pin)
              : (inbox.port(pin / 8) >> (pin % 8) & 1) != 0;
      levels |= (high ? 1 : 0) << i;
    }
    return levels;
  }

  /** Returns the last measurement from 0 to 1, waiting for it if it is the first. */
  public double readAnalog(int pin) {
    if (wanted.mode(pin) == null) {
      writer.mode(pin, Mode.ANALOG);
    } else if (wanted.mode(pin) != Mode.ANALOG) {
      throw wrongMode(pin, "ANALOG");
    }
    int channel = known.board().channel(pin);
    if (inbox.channel(channel) == Inbox.UNHEARD) {
      wire.expect(() -> inbox.channel(channel) != Inbox.UNHEARD);
    }
    return Math.min(1, inbox.channel(channel) / (double) known.board().fullScale(pin));
  }

  /** Measures every port that has ever been read. */
  public void measureAgain() {
    measure(wanted.reportedPorts());
  }

  /**
   * Throws unless the board has a pin as it should, and renews an input's settings. Outputs are
   * only asked about: sending them again could glitch one, or replay it after an unheard restart.
   */
  public void verify(int pin) {
    Mode mode = Objects.requireNonNull(wanted.mode(pin));
    boolean byWrite = known.board().pullsUpByWrite(pin, mode);
    if (mode == Mode.ANALOG) {
      reportAnalog(pin, true);
    } else if (mode == Mode.INPUT_PULL_UP && !byWrite) {
      wire.send(new Request.SetMode(pin, mode));
    }
    Report.PinState found = wire.ask(new Request.QueryPin(pin), Report.PinState.class);
    boolean high = found.state() != 0;
    boolean asSet =
        found.pin() == pin
            && found.mode() == Request.code(byWrite ? Mode.INPUT : mode)
            && (mode == Mode.OUTPUT ? high == writer.level(pin) : high || !byWrite);
    if (!asSet) {
      throw new DeviceException(name + ": pin " + pin + " is not as it was set");
    }
  }

  /** Stops the analog reports that nobody wants, which noise may have started. */
  public void stopStrayReports() {
    for (int pin = 0; pin < FirmataBoard.MAX_PINS; pin++) {
      if (wanted.mode(pin) != Mode.ANALOG && known.board().supports(pin, Mode.ANALOG)) {
        reportAnalog(pin, false);
      }
    }
  }

  /** Stops the reports that were asked for. */
  public void stopReports() {
    wanted.reportedPorts().stream().forEach(port -> wire.send(new Request.ReportPort(port, false)));
    for (int pin : wanted.analogPins()) {
      reportAnalog(pin, false);
    }
  }

  private void reportAnalog(int pin, boolean on) {
    wire.send(new Request.ReportAnalog(known.board().channel(pin), on));
  }

  /** Has the ports measured now, and reported on every change from then on. */
  private void measure(BitSet ports) {
    if (ports.isEmpty()) {
      return;
    }
    known.setMeasured(ports, false);
    ports.stream().forEach(inbox::forgetPort);
    ports.stream().forEach(port -> wire.send(new Request.ReportPort(port, true)));
    wire.roundTrip(); // A report alone could be of an earlier change.
    wire.expect(() -> ports.stream().allMatch(port -> inbox.port(port) != Inbox.UNHEARD));
    known.setMeasured(ports, true);
  }

  private BitSet inputPorts(int[] pins) {
    BitSet ports = new BitSet();
    for (int pin : pins) {
      Mode mode = wanted.mode(pin);
      if (mode == null || mode == Mode.ANALOG) {
        throw wrongMode(pin, "INPUT or INPUT_PULL_UP");
      }
      if (mode != Mode.OUTPUT) {
        ports.set(pin / 8);
      }
    }
    return ports;
  }

  private IllegalStateException wrongMode(int pin, String needed) {
    return new IllegalStateException(
        "%s: pin %d must be %s to be read, but its mode is %s"
            .formatted(name, pin, needed, Objects.toString(wanted.mode(pin), "not set")));
  }
}
