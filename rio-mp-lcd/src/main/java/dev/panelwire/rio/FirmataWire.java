package dev.panelwire.rio;

import dev.panelwire.DeviceException;
import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.driver.Channel;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.time.Sleeper;
import dev.panelwire.rio.pins.Pins.Mode;
import dev.panelwire.rio.protocol.firmata.Report;
import dev.panelwire.rio.protocol.firmata.Request;
import dev.panelwire.rio.protocol.firmata.Request.Plain;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** The conversation with a Firmata board: greeting, pacing, pauses and waits for replies. */
final class FirmataWire {
  /** An Arduino's 64-byte ring holds one byte less. */
  private static final int BUFFER = 63;

  /** What we allow the firmware for a message: a fifth of a port write's time on the wire. */
  private static final long MESSAGE_NANOS = 100_000;

  private static final int CHANGE_BYTES = 3;

  /** A full-speed USB bridge is served once a millisecond. */
  private static final int USB_FRAMES_PER_SECOND = 1000;

  /** A write that outlasts its bytes by this much may be waiting for the port to drain. */
  private static final long SUSPECT_NANOS = 100_000;

  /** How far ahead of the wire a call may begin, given exact sleeps. Steps queue behind as much. */
  private static final long LEAD_NANOS = 2_000_000;

  /** The most padding in one write, so that other calls get their turns. */
  private static final long PADDING_NANOS = 4_000_000;

  private static final Duration REPLY = Duration.ofSeconds(2);
  private static final Duration START_UP = Duration.ofSeconds(10);

  final FirmataInbox inbox = new FirmataInbox();
  private final Channel channel;

  /** The part of the pauses that is left to the next message's own time on the wire. */
  private long owedNanos;

  private long leadNanos = LEAD_NANOS;
  private RateLimit limit = RateLimit.stated(0);
  private boolean keepsWireBusy = true;

  FirmataWire(Channel channel) {
    this.channel = channel;
  }

  /**
   * Waits for the board, resets its pins and learns what it has.
   *
   * <p>A board that is starting loses or buffers what we send, and then announces itself. One that
   * is running has to be asked. Asking seldom keeps a bootloader from waiting for more, and all the
   * tries together fit the buffer.
   */
  FirmataBoard greet() {
    Checks.eightBitsNoParity(channel.settings());
    if (!channel.listen(inbox)) {
      throw new IllegalArgumentException(channel + ": Firmata needs a link that can receive");
    }
    channel.pacer().bufferSize(BUFFER);
    long deadline = channel.clock().nanoTime() + START_UP.toNanos();
    while (channel.clock().nanoTime() < deadline) {
      send(Plain.END_SYSEX);
      Report.Version version = inbox.version;
      if (version == null) {
        send(Plain.VERSION_QUERY);
        if (!await(() -> inbox.version != null)) {
          continue;
        }
      }
      inbox.capabilities = null;
      inbox.mapping = null;
      send(Plain.SYSTEM_RESET);
      send(Plain.CAPABILITY_QUERY);
      send(Plain.ANALOG_MAPPING_QUERY);
      await(() -> inbox.capabilities != null && inbox.mapping != null);
      version = inbox.version;
      Report.Capabilities capabilities = inbox.capabilities;
      Report.AnalogMapping mapping = inbox.mapping;
      if (version != null && capabilities != null && mapping != null) {
        checkVersion(version);
        channel.pacer().provedIdle();
        FirmataBoard board = new FirmataBoard(version, capabilities.pins(), mapping.channels());
        lowerOutputs(board);
        measureHost();
        return board;
      }
    }
    throw new DeviceTimeoutException(
        "%s: %s in %d s; check that the board runs StandardFirmata at %d baud"
            .formatted(channel, symptom(), START_UP.toSeconds(), channel.settings().baud()));
  }

  /** From 2.5 on, a system reset can leave high what an earlier run had set or pulled high. */
  private void lowerOutputs(FirmataBoard board) {
    IntStream.range(0, FirmataBoard.MAX_PINS)
        .filter(pin -> board.supports(pin, Mode.OUTPUT))
        .map(pin -> pin / 8)
        .distinct()
        .forEach(port -> send(new Request.WritePort(port, 0)));
  }

  /** Times the link's writes if the greeting's were slow, and the clock's sleeps. */
  private void measureHost() {
    channel.pacer().flush();
    limit = RateLimit.stated(Math.min(USB_FRAMES_PER_SECOND, messagesPerSecond()));
    if (channel.pacer().worstOverrun() > SUSPECT_NANOS) {
      long messageNanos = CHANGE_BYTES * byteNanos();
      long enough = messageNanos + SUSPECT_NANOS;
      Runnable write = () -> pad(CHANGE_BYTES);
      keepsWireBusy = Sleeper.shortest(channel.clock()::nanoTime, enough, write) <= enough;
      if (!keepsWireBusy) {
        limit = limit.withWrites(channel.clock(), write);
      }
    }
    leadNanos = LEAD_NANOS + 2 * ClockDelays.ofSleep(channel.clock());
  }

  /** Returns how often a port can be written at an even pace. */
  RateLimit limit() {
    return limit;
  }

  /** Returns whether writes, one after another, leave no gaps on the wire. */
  boolean keepsWireBusy() {
    return keepsWireBusy;
  }

  /** Waits until little is queued, so that a long run of calls cannot hold up a motor's steps. */
  void awaitRoom() {
    channel.pacer().sleepUntil(channel.pacer().wireTime() - leadNanos);
  }

  /** Fills the wire up to a time, or for a while, and returns whether that time is reached. */
  boolean padUntil(long time) {
    long gap = time - channel.pacer().wireTime();
    pad(Math.round((double) Math.min(gap, PADDING_NANOS) / byteNanos()));
    return gap <= PADDING_NANOS;
  }

  /** Writes bytes that the firmware ignores. */
  private void pad(long bytes) {
    for (long i = 0; i < bytes; i++) {
      channel.pacer().put(Plain.END_SYSEX.encode(), 0);
      owedNanos = Math.max(0, owedNanos - byteNanos());
    }
    channel.pacer().flush();
  }

  private long byteNanos() {
    return channel.settings().byteTime().toNanos();
  }

  private String symptom() {
    if (inbox.version != null) {
      return "the board gave its version but no list of its pins";
    }
    return inbox.heardAnything ? "bytes came, but no Firmata version" : "no answer";
  }

  /** Earlier versions do not report a port when asked, only when it changes. */
  private void checkVersion(Report.Version version) {
    if (version.major() < 2 || (version.major() == 2 && version.minor() < 4)) {
      throw new DeviceException(
          channel + ": Firmata must be 2.4 or later, but was " + version + "; upload a newer one");
    }
  }

  void send(Request request) {
    byte[] bytes = request.encode();
    payAllBut(bytes.length, 0);
    owedNanos = 0;
    channel.logCommand(request);
    channel.pacer().put(bytes, MESSAGE_NANOS);
  }

  /**
   * Holds the next message back, unless its time on the wire is pause enough.
   *
   * @param stallNanos how long the firmware may have left the last message waiting
   */
  void pause(Duration time, long stallNanos) {
    owedNanos += Checks.nanos(time);
    payAllBut(CHANGE_BYTES, stallNanos);
  }

  private void payAllBut(int bytes, long stallNanos) {
    long covered = bytes * byteNanos();
    if (owedNanos > covered) {
      long wait = owedNanos - covered + stallNanos;
      owedNanos = covered;
      // A pause runs from one message's start in the firmware to the next one's.
      long untilStarted = Math.max(0, channel.pacer().backlog().toNanos() - MESSAGE_NANOS);
      channel.pacer().sleepUntil(channel.clock().nanoTime() + untilStarted + wait);
    }
  }

  /** Returns how many port writes a second the baud rate allows. */
  int messagesPerSecond() {
    return (int) (1_000_000_000 / (CHANGE_BYTES * byteNanos()));
  }

  /** Returns once the board has obeyed, and answered, all that was sent. */
  void roundTrip() {
    inbox.version = null;
    send(Plain.VERSION_QUERY);
    expect(() -> inbox.version != null);
    channel.pacer().provedIdle();
  }

  /** Ends any message that was cut short, and lets late replies pass by asking for another kind. */
  void resynchronize() {
    inbox.mapping = null;
    send(Plain.END_SYSEX);
    send(Plain.ANALOG_MAPPING_QUERY);
    expect(() -> inbox.mapping != null);
  }

  /** Waits for a board that may be starting, as {@link #greet} does, but changes no pin. */
  void greetAgain(FirmataBoard board) {
    inbox.reconnected();
    inbox.mapping = null;
    long deadline = channel.clock().nanoTime() + START_UP.toNanos();
    while (inbox.mapping == null && channel.clock().nanoTime() < deadline) {
      inbox.version = null;
      send(Plain.END_SYSEX);
      send(Plain.ANALOG_MAPPING_QUERY);
      await(() -> inbox.mapping != null || inbox.version != null);
    }
    Report.AnalogMapping mapping = inbox.mapping;
    if (mapping == null || !mapping.channels().equals(board.channels())) {
      throw new DeviceException(channel + ": no answer from a board like the one that was opened");
    }
    roundTrip(); // Lets the answer to any second try pass.
  }

  Report.PinState query(int pin) {
    inbox.pinState = null;
    send(new Request.QueryPin(pin));
    expect(() -> inbox.pinState != null);
    return Objects.requireNonNull(inbox.pinState);
  }

  void expect(BooleanSupplier reply) {
    if (!await(reply)) {
      throw new DeviceTimeoutException(
          "%s: no answer in %d s; the board may have lost power or be restarting"
              .formatted(channel, REPLY.toSeconds()));
    }
  }

  private boolean await(BooleanSupplier reply) {
    boolean came = inbox.await(channel.clock(), channel.pacer().backlog().plus(REPLY), reply);
    channel.requireUp();
    return came;
  }
}
