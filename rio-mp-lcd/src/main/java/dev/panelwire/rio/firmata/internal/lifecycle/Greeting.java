package dev.panelwire.rio.firmata.internal.lifecycle;

import dev.panelwire.DeviceException;
import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.firmata.internal.state.FirmataBoard;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import dev.panelwire.rio.firmata.internal.wire.Inbox;
import dev.panelwire.rio.pins.Pins.Mode;
import dev.panelwire.rio.protocol.firmata.Report;
import dev.panelwire.rio.protocol.firmata.Request;
import dev.panelwire.rio.protocol.firmata.Request.Plain;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Makes contact with a board that may be starting.
 *
 * <p>A board that is starting loses or buffers what we send, and then announces itself. One that is
 * running has to be asked. Asking seldom keeps a bootloader from waiting for more, and all the
 * tries together fit the buffer.
 */
final class Greeting {
  private static final Duration START_UP = Duration.ofSeconds(10);

  private final Connection connection;
  private final FirmataWire wire;
  private final Inbox inbox;

  Greeting(Connection connection, FirmataWire wire, Inbox inbox) {
    this.connection = connection;
    this.wire = wire;
    this.inbox = inbox;
  }

  /** Waits for the board, resets its pins and learns what it has. */
  FirmataBoard first() {
    Checks.eightBitsNoParity(connection.settings());
    if (!connection.canReceive()) {
      throw new IllegalArgumentException(connection + ": Firmata needs a link that can receive");
    }
    try {
      FirmataBoard board = askUntilAnswered();
      checkVersion(board.version());
      connection.pacer().provedIdle();
      lowerOutputs(board);
      wire.measureHost();
      return board;
    } finally {
      inbox.forget(Report.Version.class); // The next try may meet another board.
    }
  }

  private FirmataBoard askUntilAnswered() {
    long deadline = connection.clock().nanoTime() + START_UP.toNanos();
    while (connection.clock().nanoTime() < deadline) {
      wire.send(Plain.END_SYSEX);
      if (!inbox.has(Report.Version.class)) {
        wire.send(Plain.VERSION_QUERY);
        if (!wire.awaitStartUp(() -> inbox.has(Report.Version.class))) {
          continue;
        }
      }
      inbox.forget(Report.Capabilities.class);
      inbox.forget(Report.AnalogMapping.class);
      wire.send(Plain.SYSTEM_RESET);
      wire.send(Plain.CAPABILITY_QUERY);
      wire.send(Plain.ANALOG_MAPPING_QUERY);
      if (wire.awaitStartUp(() -> inbox.has(Report.Capabilities.class) && hasMapping())) {
        return new FirmataBoard(
            inbox.get(Report.Version.class),
            inbox.get(Report.Capabilities.class).pins(),
            channels());
      }
    }
    throw new DeviceTimeoutException(
        "%s: %s in %d s; check that the board runs StandardFirmata at %d baud"
            .formatted(connection, symptom(), START_UP.toSeconds(), connection.settings().baud()));
  }

  /** Waits for a board like the one that was opened, and changes no pin. */
  void again(FirmataBoard board) {
    inbox.forget(Report.AnalogMapping.class);
    long deadline = connection.clock().nanoTime() + START_UP.toNanos();
    while (!hasMapping() && connection.clock().nanoTime() < deadline) {
      inbox.forget(Report.Version.class);
      wire.send(Plain.END_SYSEX);
      wire.send(Plain.ANALOG_MAPPING_QUERY);
      wire.awaitStartUp(() -> hasMapping() || inbox.has(Report.Version.class));
    }
    if (!hasMapping() || !channels().equals(board.channels())) {
      throw new DeviceException(
          connection + ": no answer from a board like the one that was opened");
    }
    wire.roundTrip(); // Lets the answer to any second try pass.
  }

  private boolean hasMapping() {
    return inbox.has(Report.AnalogMapping.class);
  }

  private Map<Integer, Integer> channels() {
    return inbox.get(Report.AnalogMapping.class).channels();
  }

  /** From 2.5 on, a system reset can leave high what an earlier run had set or pulled high. */
  private void lowerOutputs(FirmataBoard board) {
    IntStream.range(0, FirmataBoard.MAX_PINS)
        .filter(pin -> board.supports(pin, Mode.OUTPUT))
        .map(pin -> pin / 8)
        .distinct()
        .forEach(port -> wire.send(new Request.WritePort(port, 0)));
  }

  private String symptom() {
    if (inbox.has(Report.Version.class)) {
      return "the board gave its version but no list of its pins";
    }
    return inbox.heardAnything() ? "bytes came, but no Firmata version" : "no answer";
  }

  /** Earlier versions do not report a port when asked, only when it changes. */
  private void checkVersion(Report.Version version) {
    if (version.major() < 2 || (version.major() == 2 && version.minor() < 4)) {
      throw new DeviceException(
          connection
              + ": Firmata must be 2.4 or later, but was "
              + version
              + "; upload a newer one");
    }
  }
}
