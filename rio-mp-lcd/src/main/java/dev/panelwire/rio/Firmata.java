package dev.panelwire.rio;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Links;
import dev.panelwire.Recovery;
import dev.panelwire.driver.Channel;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.BitSet;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The pins of an Arduino that runs StandardFirmata 2.4 or later. Thread-safe.
 *
 * <p>Pins go by their Firmata numbers: on an Uno 2 to 13, then A0 to A5 as 14 to 19. Only changes
 * are sent. After a lost link, a restart, a missed reply or a call cut short, modes and reports
 * come back by themselves. Levels are never replayed: each output goes to its {@link #restLevel}.
 */
public final class Firmata implements Pins {
  private static final LineSettings LINE = LineSettings.of(57_600);

  /** The firmware reads no input while it converts an analog pin. */
  private static final long CONVERSION_NANOS = 120_000;

  private final Channel channel;
  private final FirmataWire wire;
  private final FirmataBoard board;
  private final FirmataShadow shadow;
  private final FirmataKeeper keeper;

  private Firmata(Channel channel, FirmataWire wire, FirmataBoard board) {
    this.channel = channel;
    this.wire = wire;
    this.board = board;
    this.shadow = new FirmataShadow(wire, board);
    this.keeper = new FirmataKeeper(channel, wire, board, shadow);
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

  /** Like {@link #open(String)}, and says what happens after a loss. */
  public static Firmata open(String port, Recovery recovery) {
    Objects.requireNonNull(recovery, "recovery");
    return open(Links.open(port, LINE), recovery);
  }

  /** Like {@link #open(String)}, on a link that can receive. The link keeps its baud rate. */
  public static Firmata open(Link link) {
    return open(link, Recovery.none());
  }

  /** Like {@link #open(Link)}, and says what happens after a loss. */
  public static Firmata open(Link link, Recovery recovery) {
    Objects.requireNonNull(recovery, "recovery");
    Channel channel = new Channel(Firmata.class, link, LINE);
    FirmataWire wire = new FirmataWire(channel);
    AtomicReference<FirmataBoard> board = new AtomicReference<>();
    channel.open(() -> board.set(wire.greet()));
    Firmata firmata = new Firmata(channel, wire, Objects.requireNonNull(board.get()));
    firmata.keeper.start(recovery);
    return firmata;
  }

  /** Returns the protocol version that the board reported, such as {@code 2.5}. */
  public String version() {
    return board.version().toString();
  }

  /** Returns what the board itself reported. On most boards, pins 0 and 1 are the serial line. */
  @Override
  public boolean supports(int pin, Mode mode) {
    return board.supports(pin, Objects.requireNonNull(mode, "mode"));
  }

  @Override
  public void mode(int pin, Mode mode) {
    check(pin, mode);
    run(() -> shadow.setMode(pin, mode));
  }

  /**
   * Makes a pin an output at a given level. Firmware that starts every output low, as 2.4 does,
   * leaves a high one low for the half millisecond that one message takes.
   */
  @Override
  public void output(int pin, boolean high) {
    check(pin, Mode.OUTPUT);
    run(
        () -> {
          shadow.setLevel(pin, high);
          shadow.setMode(pin, Mode.OUTPUT);
          shadow.sendPort(pin / 8);
        });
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
    run(
        () -> {
          int port = -1;
          for (int i = 0; i < pins.length; i++) {
            int pin = pins[i];
            boolean high = (levels >> i & 1) != 0;
            boolean unset = shadow.mode(pin) == null;
            if (!unset && shadow.level(pin) == high) {
              continue;
            }
            if (port >= 0 && port != pin / 8) {
              shadow.sendPort(port);
            }
            port = pin / 8;
            shadow.setLevel(pin, high);
            if (unset) {
              shadow.setMode(pin, Mode.OUTPUT);
            }
          }
          if (port >= 0) {
            shadow.sendPort(port);
          }
        });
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
    return keeper.call(
        () -> {
          keeper.guarded(() -> shadow.measure(inputPorts(pins)));
          return reported(pins);
        });
  }

  /** Returns the levels last reported. Only the first call after a mode change sends anything. */
  @Override
  public int latest(int[] pins) {
    checkAll(pins, Mode.INPUT);
    return keeper.call(
        () -> {
          keeper.guarded(() -> shadow.measure(shadow.stale(inputPorts(pins))));
          return reported(pins);
        });
  }

  private BitSet inputPorts(int[] pins) {
    BitSet ports = new BitSet();
    for (int pin : pins) {
      Mode mode = shadow.mode(pin);
      if (mode == null || mode == Mode.ANALOG) {
        throw wrongMode(pin, "INPUT or INPUT_PULL_UP");
      }
      if (mode != Mode.OUTPUT) {
        ports.set(pin / 8);
      }
    }
    return ports;
  }

  private int reported(int[] pins) {
    int levels = 0;
    for (int i = 0; i < pins.length; i++) {
      int pin = pins[i];
      boolean high =
          shadow.mode(pin) == Mode.OUTPUT
              ? shadow.level(pin)
              : (wire.inbox.ports.get(pin / 8) >> (pin % 8) & 1) != 0;
      levels |= (high ? 1 : 0) << i;
    }
    return levels;
  }

  /**
   * Returns the last measurement; the board sends one every 19 ms. Only the first is waited for.
   */
  @Override
  public double readAnalog(int pin) {
    check(pin, Mode.ANALOG);
    int number = board.channel(pin);
    return keeper.call(
        () -> {
          if (shadow.mode(pin) == null) {
            shadow.setMode(pin, Mode.ANALOG);
          } else if (shadow.mode(pin) != Mode.ANALOG) {
            throw wrongMode(pin, "ANALOG");
          }
          if (wire.inbox.channels.get(number) == FirmataInbox.UNHEARD) {
            keeper.guarded(
                () -> wire.expect(() -> wire.inbox.channels.get(number) != FirmataInbox.UNHEARD));
          }
          return Math.min(1, wire.inbox.channels.get(number) / (double) board.fullScale(pin));
        });
  }

  /** Sends nothing, and waits only for what the next message's time on the wire does not cover. */
  @Override
  public void pause(Duration time) {
    Objects.requireNonNull(time, "time");
    run(() -> wire.pause(time, shadow.analogPins() * CONVERSION_NANOS));
  }

  /**
   * Runs the calls with no other thread's between them; only reads and long pauses split a write.
   */
  @Override
  public void batch(Runnable calls) {
    run(Objects.requireNonNull(calls, "calls"));
  }

  /**
   * Returns 1,000, the pace of USB, or less if the link's baud rate allows fewer port writes, or if
   * its writes were found to be slow while opening.
   */
  @Override
  public int changesPerSecond() {
    return limit().perSecond();
  }

  RateLimit limit() {
    return wire.limit();
  }

  /** Returns the limit for a speaker's pin or a motor's four, whose steps change pairs in turn. */
  RateLimit limit(int[] pins) {
    boolean split = pins.length == 4 && pins[0] / 8 != pins[1] / 8 && pins[2] / 8 != pins[3] / 8;
    return split
        ? limit().atMost(wire.messagesPerSecond() / 2, "each step writes two ports")
        : limit();
  }

  boolean keepsWireBusy() {
    return wire.keepsWireBusy();
  }

  /** Returns the clock reading at which the next message can start on the wire. */
  long wireTime() {
    return channel.pacer().wireTime();
  }

  /** Fills the wire towards a time with bytes that do nothing; returns whether it got there. */
  boolean padUntil(long time) {
    return keeper.call(() -> wire.padUntil(time));
  }

  @Override
  public void restLevel(int pin, boolean high) {
    check(pin, Mode.OUTPUT);
    channel.run(() -> shadow.setRestLevel(pin, high));
  }

  @Override
  public long losses() {
    return keeper.losses();
  }

  @Override
  public boolean isDown() {
    return keeper.isDown();
  }

  @Override
  public void watch(Runnable action) {
    keeper.watch(Objects.requireNonNull(action, "action"));
  }

  @Override
  public Clock clock() {
    return channel.clock();
  }

  /** Stops the reports and closes the link. The pins stay as they are until it is opened again. */
  @Override
  public void close() {
    channel.close(shadow::stopReports);
  }

  @Override
  public String toString() {
    return channel.toString();
  }

  private void run(Runnable work) {
    keeper.call(
        () -> {
          work.run();
          return true;
        });
  }

  private void checkAll(int[] pins, Mode mode) {
    Checks.range("the number of pins", pins.length, 0, Integer.SIZE);
    for (int pin : pins) {
      check(pin, mode);
    }
  }

  private void check(int pin, Mode mode) {
    if (!supports(pin, mode)) {
      throw new IllegalArgumentException(
          "%s: pin %d cannot be %s; the pins that can are %s"
              .formatted(this, pin, mode, board.pinsWith(mode)));
    }
  }

  private IllegalStateException wrongMode(int pin, String needed) {
    return new IllegalStateException(
        "%s: pin %d must be %s to be read, but its mode is %s"
            .formatted(this, pin, needed, Objects.toString(shadow.mode(pin), "not set")));
  }
}
