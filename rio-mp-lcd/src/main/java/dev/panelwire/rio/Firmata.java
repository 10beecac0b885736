package dev.panelwire.rio;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.port.Ports;
import dev.panelwire.rio.firmata.internal.lifecycle.Calls;
import dev.panelwire.rio.firmata.internal.lifecycle.FirmataPart;
import dev.panelwire.rio.firmata.internal.lifecycle.FirmataTiming;
import dev.panelwire.rio.firmata.internal.state.FirmataBoard;
import dev.panelwire.rio.firmata.internal.wire.LockedLink;
import dev.panelwire.rio.lock.PinsLock;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.Objects;

/**
 * The pins of an Arduino that runs StandardFirmata 2.4 or later. Thread-safe.
 *
 * <p>Pins go by their Firmata numbers: on an Uno 2 to 13, then A0 to A5 as 14 to 19. Only changes
 * are sent. After a lost link, a restart, a missed reply or a call cut short, modes and reports
 * come back by themselves. Levels are never replayed: each output goes to its {@link #restLevel}.
 */
public final class Firmata implements Pins {
  private static final LineSettings LINE = LineSettings.of(57_600);

  private final FirmataPart part;
  private final Connection connection;
  private final Calls calls;

  private Firmata(FirmataPart part) {
    this.part = part;
    this.connection = part.connection();
    this.calls = part.calls();
  }

  /**
   * Opens a serial port at 57,600 baud, and waits for the board. Most boards restart when their
   * port opens, which takes a few seconds. Whether it restarts or not, its pins begin as at
   * power-on: analog pins are inputs, and all others are low outputs.
   *
   * @throws dev.panelwire.DeviceTimeoutException if no Firmata answers in ten seconds
   */
  public static Firmata open(String port) {
    return open(port, Recovery.none());
  }

  /**
   * Like {@link #open(String)}, and says what happens after a loss. With {@link
   * Recovery#waitForDevice}, a missing port or a silent board gives pins that are {@linkplain
   * #isDown down} until the board appears.
   */
  public static Firmata open(String port, Recovery recovery) {
    Objects.requireNonNull(recovery, "recovery");
    return open(Ports.open(port, LINE, recovery), recovery);
  }

  /** Like {@link #open(String)}, on a link that can receive. The link keeps its baud rate. */
  public static Firmata open(Link link) {
    return open(link, Recovery.none());
  }

  /** Like {@link #open(Link)}, and says what happens after a loss. */
  public static Firmata open(Link link, Recovery recovery) {
    Objects.requireNonNull(recovery, "recovery");
    CallLock lock = PinsLock.create("Firmata on " + Objects.requireNonNull(link, "link"));
    Firmata firmata =
        new Firmata(
            Connection.builder(Firmata.class, LINE)
                .recovery(recovery)
                .open(new LockedLink(link, lock), opened -> new FirmataPart(opened, lock)));
    PinsLock.assign(firmata, lock);
    return firmata;
  }

  /**
   * Returns the protocol version that the board reported, such as {@code 2.5}.
   *
   * @throws dev.panelwire.LinkException if no board has answered yet
   */
  public String version() {
    return part.board().version().toString();
  }

  /**
   * Returns what the board itself reported. On most boards, pins 0 and 1 are the serial line. Until
   * a board has answered, pins 0 to 127 seem to have every mode.
   */
  @Override
  public boolean supports(int pin, Mode mode) {
    return part.supports(pin, Objects.requireNonNull(mode, "mode"));
  }

  @Override
  public void mode(int pin, Mode mode) {
    check(pin, mode);
    calls.run(() -> part.writer().mode(pin, mode));
  }

  /**
   * Makes a pin an output at a given level. Firmware that starts every output low, as 2.4 does,
   * leaves a high one low for the half millisecond that one message takes.
   */
  @Override
  public void output(int pin, boolean high) {
    check(pin, Mode.OUTPUT);
    calls.run(() -> part.writer().output(pin, high));
  }

  /** Sets an output. A pin with no mode becomes one; an input keeps the level for when it does. */
  @Override
  public void write(int pin, boolean high) {
    writeAll(new int[] {pin}, high ? 1 : 0);
  }

  /**
   * Sets outputs as {@link #write} does. Neighbours that share a port (pins 0 to 7, 8 to 15 and so
   * on) change in one three-byte message.
   */
  @Override
  public void writeAll(int[] pins, int levels) {
    checkAll(pins, Mode.OUTPUT);
    calls.run(() -> part.writer().writeAll(pins, levels));
  }

  /** Measures an input, which takes a round trip. An output gives the level written to it. */
  @Override
  public boolean read(int pin) {
    return readAll(new int[] {pin}) != 0;
  }

  /** Measures inputs as {@link #read} does, all in one round trip. */
  @Override
  public int readAll(int[] pins) {
    checkAll(pins, Mode.INPUT);
    return calls.call(() -> part.reader().read(pins, true));
  }

  /** Returns the levels last reported. Only the first call after a mode change sends anything. */
  @Override
  public int latest(int[] pins) {
    checkAll(pins, Mode.INPUT);
    return calls.call(() -> part.reader().read(pins, false));
  }

  /**
   * Returns the last measurement; the board sends one every 19 ms. Only the first is waited for.
   */
  @Override
  public double readAnalog(int pin) {
    check(pin, Mode.ANALOG);
    return calls.call(() -> part.reader().readAnalog(pin));
  }

  /** Sends nothing, and waits only for what the next message's time on the wire does not cover. */
  @Override
  public void pause(Duration time) {
    part.pause(Objects.requireNonNull(time, "time"));
  }

  /**
   * Runs the calls with no other thread's between them; only reads and long pauses split a write.
   */
  @Override
  public void batch(Runnable calls) {
    this.calls.batch(Objects.requireNonNull(calls, "calls"));
  }

  /**
   * Returns 1,000, the pace of USB, or less if the link's baud rate allows fewer port writes, or if
   * its writes were found to be slow while opening.
   */
  @Override
  public int changesPerSecond() {
    return timing().limit().perSecond();
  }

  FirmataTiming timing() {
    return part.timing();
  }

  @Override
  public void restLevel(int pin, boolean high) {
    if (part.hasBoard()) {
      check(pin, Mode.OUTPUT);
    } else {
      Checks.range("pin", pin, 0, FirmataBoard.MAX_PINS - 1);
    }
    part.restLevel(pin, high);
  }

  @Override
  public long losses() {
    return part.losses().count();
  }

  @Override
  public boolean isDown() {
    return connection.isDown();
  }

  @Override
  public void watch(Runnable action) {
    part.losses().watch(Objects.requireNonNull(action, "action"));
  }

  @Override
  public Clock clock() {
    return connection.clock();
  }

  /** Stops the reports and closes the link. The pins stay as they are until it is opened again. */
  @Override
  public void close() {
    connection.close();
  }

  @Override
  public String toString() {
    return connection.toString();
  }

  private void checkAll(int[] pins, Mode mode) {
    Checks.range("the number of pins", pins.length, 0, Integer.SIZE);
    for (int pin : pins) {
      check(pin, mode);
    }
  }

  /** Checks against the board itself, and so fails until one has answered. */
  private void check(int pin, Mode mode) {
    FirmataBoard board = part.board();
    if (!board.supports(pin, Objects.requireNonNull(mode, "mode"))) {
      throw new IllegalArgumentException(
          "%s: pin %d cannot be %s; the pins that can are %s"
              .formatted(this, pin, mode, board.pinsWith(mode)));
    }
  }
}
