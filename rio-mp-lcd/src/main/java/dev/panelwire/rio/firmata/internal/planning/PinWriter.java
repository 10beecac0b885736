package dev.panelwire.rio.firmata.internal.planning;

import dev.panelwire.rio.firmata.internal.state.FirmataBoard;
import dev.panelwire.rio.firmata.internal.state.KnownPins;
import dev.panelwire.rio.firmata.internal.state.WantedPins;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import dev.panelwire.rio.firmata.internal.wire.Inbox;
import dev.panelwire.rio.pins.Pins.Mode;
import dev.panelwire.rio.protocol.firmata.Request;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sends the modes and levels that the board is not known to have.
 *
 * <p>A port write reaches all eight pins, and a one for an input turns its pull-up on. So an
 * input's bit is zero, except where that is the only way to a pull-up (version 2.4).
 */
public final class PinWriter {
  private final WantedPins wanted;
  private final KnownPins known;
  private final FirmataWire wire;
  private final Inbox inbox;

  /** The level last written to each pin, whatever its mode. It may move something. */
  private BitSet levels = new BitSet();

  public PinWriter(WantedPins wanted, KnownPins known, FirmataWire wire, Inbox inbox) {
    this.wanted = wanted;
    this.known = known;
    this.wire = wire;
    this.inbox = inbox;
  }

  boolean level(int pin) {
    return levels.get(pin);
  }

  public void mode(int pin, Mode mode) {
    wanted.setMode(pin, mode);
    Mode old = known.mode(pin);
    if (old == mode) {
      return;
    }
    if (old == Mode.ANALOG) {
      wire.send(new Request.ReportAnalog(known.board().channel(pin), false));
    }
    if (mode == Mode.OUTPUT) {
      presetLatch(pin, old);
    }
    sendMode(pin, mode);
    sendPort(pin / 8);
  }

  public void output(int pin, boolean high) {
    levels.set(pin, high);
    mode(pin, Mode.OUTPUT);
    sendPort(pin / 8);
  }

  /** Sets pins in the order given, with one message for neighbours that share a port. */
  public void writeAll(int[] pins, int bits) {
    int port = -1;
    for (int i = 0; i < pins.length; i++) {
      int pin = pins[i];
      boolean high = (bits >> i & 1) != 0;
      boolean unset = wanted.mode(pin) == null;
      if (!unset && levels.get(pin) == high) {
        continue;
      }
      if (port >= 0 && port != pin / 8) {
        sendPort(port);
      }
      port = pin / 8;
      levels.set(pin, high);
      if (unset) {
        mode(pin, Mode.OUTPUT);
      }
    }
    if (port >= 0) {
      sendPort(port);
    }
  }

  /** Puts every output at rest, and sends every mode that the board is not known to have. */
  public void updateAtRest() {
    levels = wanted.restLevels();
    int[] pins = wanted.inUse().toArray();
    int[] ports = Arrays.stream(pins).map(pin -> pin / 8).distinct().toArray();
    for (int port : ports) {
      sendPort(port); // First, to switch off at once whatever a running board still drives.
    }
    for (int pin : pins) {
      Mode mode = Objects.requireNonNull(wanted.mode(pin));
      if (known.mode(pin) != mode) {
        sendMode(pin, mode);
        if (mode == Mode.OUTPUT && levels.get(pin)) {
          sendPort(pin / 8); // The mode may have left it low.
        }
      }
    }
    for (int port : ports) {
      known.forgetPort(port); // The first write missed the pins that were not outputs yet.
      sendPort(port);
    }
  }

  /** From 2.5 on, an AVR's new output starts high if its pull-up was on, and else low. */
  private void presetLatch(int pin, @Nullable Mode old) {
    FirmataBoard board = known.board();
    if (!board.lists(pin, Mode.INPUT_PULL_UP)) {
      return;
    }
    boolean driven = old == null && !board.lists(pin, Mode.ANALOG);
    boolean pulled = old == Mode.INPUT_PULL_UP;
    if (!driven && pulled != levels.get(pin)) {
      wire.send(new Request.SetMode(pin, pulled ? Mode.INPUT : Mode.INPUT_PULL_UP));
    }
  }

  private void sendMode(int pin, Mode mode) {
    FirmataBoard board = known.board();
    if (mode == Mode.ANALOG) {
      inbox.forgetChannel(board.channel(pin));
    }
    known.modeSent(pin, mode);
    wire.send(new Request.SetMode(pin, board.pullsUpByWrite(pin, mode) ? Mode.INPUT : mode));
    if (mode == Mode.ANALOG) {
      wire.send(new Request.ReportAnalog(board.channel(pin), true));
    }
  }

  private void sendPort(int port) {
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      int pin = port * 8 + bit;
      Mode mode = wanted.mode(pin);
      if (mode == Mode.OUTPUT ? levels.get(pin) : known.board().pullsUpByWrite(pin, mode)) {
        value |= 1 << bit;
      }
    }
    if (!known.portHolds(port, value)) {
      known.portSent(port, value);
      wire.send(new Request.WritePort(port, value));
    }
  }
}
