package dev.panelwire.rio.firmata.internal.wire;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.delay.ClockDelays;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.time.Sleeper;
import dev.panelwire.rio.protocol.firmata.Report;
import dev.panelwire.rio.protocol.firmata.Request;
import dev.panelwire.rio.protocol.firmata.Request.Plain;
import dev.panelwire.rio.timing.RateLimit;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Sends messages to a Firmata board, paces them, and waits for replies. */
public final class FirmataWire {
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

  private final Connection connection;
  private final CallLock lock;
  private final Inbox inbox;

  /** The part of the pauses that is left to the next message's own time on the wire. */
  private long owedNanos;

  private long leadNanos = LEAD_NANOS;
  private volatile RateLimit limit;
  private volatile boolean keepsWireBusy = true;

  /** {@code lock} is the connection's. */
  public FirmataWire(Connection connection, CallLock lock, Inbox inbox) {
    this.connection = connection;
    this.lock = lock;
    this.inbox = inbox;
    this.limit = statedLimit();
    connection.pacer().bufferSize(BUFFER);
  }

  private RateLimit statedLimit() {
    return RateLimit.stated(Math.min(USB_FRAMES_PER_SECOND, messagesPerSecond()));
  }

  /** Times the link's writes if the greeting's were slow, and the clock's sleeps. */
  public void measureHost() {
    connection.pacer().flush();
    limit = statedLimit();
    if (connection.pacer().worstOverrun() > SUSPECT_NANOS) {
      long messageNanos = CHANGE_BYTES * byteNanos();
      long enough = messageNanos + SUSPECT_NANOS;
      Runnable write = () -> pad(CHANGE_BYTES);
      keepsWireBusy = Sleeper.shortest(connection.clock()::nanoTime, enough, write) <= enough;
      if (!keepsWireBusy) {
        limit = limit.withWrites(connection.clock(), write);
      }
    }
    leadNanos = LEAD_NANOS + 2 * ClockDelays.ofSleep(connection.clock());
  }

  /** Returns how often a port can be written at an even pace. */
  public RateLimit limit() {
    return limit;
  }

  /** Returns whether writes, one after another, leave no gaps on the wire. */
  public boolean keepsWireBusy() {
    return keepsWireBusy;
  }

  /** Waits until little is queued, so that a long run of calls cannot hold up a motor's steps. */
  public void awaitRoom() {
    connection.pacer().sleepUntil(connection.pacer().wireTime() - leadNanos);
  }

  /** Fills the wire up to a time, or for a while, and returns whether that time is reached. */
  public boolean padUntil(long time) {
    long gap = time - connection.pacer().wireTime();
    pad(Math.round((double) Math.min(gap, PADDING_NANOS) / byteNanos()));
    return gap <= PADDING_NANOS;
  }

  /** Writes bytes that the firmware ignores. */
  private void pad(long bytes) {
    for (long i = 0; i < bytes; i++) {
      connection.pacer().put(Plain.END_SYSEX.encode(), 0);
      owedNanos = Math.max(0, owedNanos - byteNanos());
    }
    connection.pacer().flush();
  }

  private long byteNanos() {
    return connection.settings().byteTime().toNanos();
  }

  public void send(Request request) {
    byte[] bytes = request.encode();
    payAllBut(bytes.length, 0);
    owedNanos = 0;
    connection.logCommand(request);
    connection.pacer().put(bytes, MESSAGE_NANOS);
  }

  /**
   * Holds the next message back, unless its time on the wire is pause enough.
   *
   * @param stallNanos how long the firmware may have left the last message waiting
   */
  public void pause(Duration time, long stallNanos) {
    owedNanos += Checks.nanos(time);
    payAllBut(CHANGE_BYTES, stallNanos);
  }

  private void payAllBut(int bytes, long stallNanos) {
    long covered = bytes * byteNanos();
    if (owedNanos > covered) {
      long wait = owedNanos - covered + stallNanos;
      owedNanos = covered;
      // A pause runs from one message's start in the firmware to the next one's.
      long untilStarted = Math.max(0, connection.pacer().backlog().toNanos() - MESSAGE_NANOS);
      connection.pacer().sleepUntil(connection.clock().nanoTime() + untilStarted + wait);
    }
  }

  /** Returns how many port writes a second the baud rate allows. */
  public int messagesPerSecond() {
    return (int) (1_000_000_000 / (CHANGE_BYTES * byteNanos()));
  }

  /** Returns once the board has obeyed, and answered, all that was sent. */
  public void roundTrip() {
    ask(Plain.VERSION_QUERY, Report.Version.class);
    connection.pacer().provedIdle();
  }

  /** Sends a question and returns its answer. */
  public <T extends Report> T ask(Request question, Class<T> answer) {
    inbox.forget(answer);
    send(question);
    expect(() -> inbox.has(answer));
    return inbox.get(answer);
  }

  /** Ends any message that was cut short, and lets late replies pass by asking for another kind. */
  public void resynchronise() {
    send(Plain.END_SYSEX);
    ask(Plain.ANALOG_MAPPING_QUERY, Report.AnalogMapping.class);
  }

  /** Waits for a reply, or throws {@link DeviceTimeoutException}. */
  public void expect(BooleanSupplier reply) {
    if (!inbox.await(connection, replyTime(), reply)) {
      throw new DeviceTimeoutException(
          "%s: no answer in %d s; the board may have lost power or be restarting"
              .formatted(connection, REPLY.toSeconds()));
    }
  }

  /**
   * Waits for a board that may be starting, and returns whether it replied. That can take seconds,
   * so other threads get the lock meanwhile. They find the pins down, and send nothing.
   */
  public boolean awaitStartUp(BooleanSupplier reply) {
    Duration timeout = replyTime();
    return lock.releasedDuring(() -> inbox.await(connection, timeout, reply));
  }

  private Duration replyTime() {
    return connection.pacer().backlog().plus(REPLY);
  }
}
