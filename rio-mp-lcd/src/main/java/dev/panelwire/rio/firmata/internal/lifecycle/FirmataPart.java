package dev.panelwire.rio.firmata.internal.lifecycle;

import dev.panelwire.DeviceException;
import dev.panelwire.LinkException;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.rio.firmata.internal.planning.PinReader;
import dev.panelwire.rio.firmata.internal.planning.PinWriter;
import dev.panelwire.rio.firmata.internal.state.FirmataBoard;
import dev.panelwire.rio.firmata.internal.state.KnownPins;
import dev.panelwire.rio.firmata.internal.state.WantedPins;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import dev.panelwire.rio.firmata.internal.wire.Inbox;
import dev.panelwire.rio.pins.Pins.Mode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Starts a Firmata board, and after any loss restores its settings with every output at rest. */
public final class FirmataPart implements DevicePart {
  /** The firmware reads no input while it converts an analog pin. */
  private static final long CONVERSION_NANOS = 120_000;

  private final Connection connection;
  private final WantedPins wanted = new WantedPins();
  private final KnownPins known = new KnownPins();
  private final Inbox inbox = new Inbox(this::restarted);
  private final FirmataWire wire;
  private final PinWriter writer;
  private final PinReader reader;
  private final Losses losses;
  private final Calls calls;
  private final Greeting greeting;
  private final Refresh refresh;

  /** Why the known state was forgotten, until {@link #update} has filled it again. */
  private @Nullable Cause forgotten;

  /** {@code lock} is the connection's. */
  public FirmataPart(Connection connection, CallLock lock) {

    this.connection = connection;
    this.wire = new FirmataWire(connection, lock, inbox);
    this.writer = new PinWriter(wanted, known, wire, inbox);
    this.reader = new PinReader(connection.toString(), wanted, known, wire, inbox, writer);
    this.losses = new Losses(connection.listeners());
    this.calls = new Calls(connection, wire, losses);
    this.greeting = new Greeting(connection, wire, inbox);
    this.refresh = new Refresh(calls, wire, wanted, reader, losses);
  }

  public Connection connection() {
    return connection;
  }

  public Calls calls() {
    return calls;
  }

  public Losses losses() {
    return losses;
  }

  /** Use it inside a call. */
  public PinWriter writer() {
    return writer;
  }

  /** Use it inside a call. */
  public PinReader reader() {
    return reader;
  }

  public FirmataTiming timing() {
    return new FirmataTiming(connection, calls, wire);
  }

  public boolean hasBoard() {
    return known.hasBoard();
  }

  /** Returns what the board has, or throws {@link LinkException} if none has answered yet. */
  public FirmataBoard board() {
    if (!known.hasBoard()) {
      connection.requireUp();
    }
    return known.board();
  }

  /** Until a board has answered, it is taken to have every pin that Firmata can name. */
  public boolean supports(int pin, Mode mode) {
    return known.hasBoard()
        ? known.board().supports(pin, mode)
        : pin >= 0 && pin < FirmataBoard.MAX_PINS;
  }

  public void restLevel(int pin, boolean high) {
    connection.inspect(
        () -> {
          wanted.setRestLevel(pin, high);
          return true;
        });
  }

  public void pause(Duration time) {
    calls.run(() -> wire.pause(time, wanted.analogPins().length * CONVERSION_NANOS));
  }

  @Override
  public void start() {
    losses.add();
    FirmataBoard board = greeting.first();
    losses.restoreBy(() -> known.setBoard(board));
  }

  @Override
  public void resynchronise(Cause cause) {
    if (cause == Cause.REFRESH) {
      refresh.begin();
      return;
    }
    losses.add();
    if (cause == Cause.RECONNECTED) {
      greeting.again(known.board());
    } else {
      wire.resynchronise();
    }
    known.forget();
    forgotten = cause;
  }

  /** A call sends its own changes in their order, so this has work only after a loss. */
  @Override
  public void update() {
    Cause cause = forgotten;
    if (cause == null) {
      return;
    }
    forgotten = null;
    losses.restoreBy(
        () -> {
          writer.updateAtRest();
          reader.measureAgain();
        });
    if (cause == Cause.RECONNECTED) {
      wire.roundTrip();
    } else {
      losses.tellWatchers();
    }
  }

  @Override
  public void stop(boolean cutShort) {
    reader.stopReports();
  }

  @Override
  public void received(byte[] bytes) {
    inbox.received(bytes);
  }

  @Override
  public void lost(LinkException cause) {
    losses.add();
    inbox.lost();
    losses.tellWatchers();
  }

  @Override
  public void recovered() {
    losses.tellWatchers();
  }

  private void restarted() {
    if (!losses.awaitsRestore()) {
      calls.doubt(new DeviceException(connection + ": the board has restarted"));
    }
  }
}
