package dev.panelwire.cy308;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.cy308.protocol.codec.Encoder;
import dev.panelwire.cy308.protocol.codec.ReplyParser;
import dev.panelwire.driver.Channel;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Gets commands to the chip and replies back, and shadows the two mode registers.
 *
 * <p>The chip has no flow control and no stated buffer, so a byte arrives only when the one before
 * has been dealt with. The times follow from the manual's two limits: any stream keeps up at 9600
 * baud, except that clearing the default 64 characters in direct mode keeps up only at 2400.
 */
final class Session {
  private static final long BYTE_NANOS = 1_040_000;
  private static final long MODULE_WRITE_NANOS = (4_160_000 - BYTE_NANOS) / 64;

  /** A millisecond, and 1% for a slow crystal. */
  private static final long DELAY_NANOS = 1_010_000;

  private static final int LONGEST_REPLY = 14;

  final Channel channel;
  final ReadingCheck readings;
  final boolean canReceive;

  /**
   * Whether the link is a {@link dev.panelwire.internal.link.NodeLink}, with the chip on its bus.
   */
  final boolean onNetwork;

  /** Changes only while opening, when the chip points to other modules. */
  Cy308Options options;

  /** Brings the chip and the shadows back in step after a call was cut short. */
  Runnable recovery = () -> {};

  int displayMode;
  int operatingMode = OperatingMode.ASCII_FORMAT.mask;
  boolean commandMode;

  /** What the chip was last told by N. */
  Cy308Command.Modules modules = new Cy308Command.Modules(8, 8);

  private final Inbox inbox = new Inbox();
  private boolean replyOverdue;
  private boolean modeInDoubt;

  Session(Channel channel, Cy308Options options) {
    this.channel = channel;
    this.options = options;
    this.readings = new ReadingCheck(this, options.readings());
    this.onNetwork = channel.useMessages(this::endMessage);
    this.canReceive = channel.listen(inbox) && !options.transmitOnly();
    channel.pacer().bufferSize(0);
  }

  void run(Runnable work) {
    channel.runInStep(recovery, work);
  }

  <T> T call(Supplier<T> work) {
    return channel.callInStep(recovery, work);
  }

  boolean has(DisplayMode bit) {
    return (displayMode & bit.mask) != 0;
  }

  Encoder format() {
    return (operatingMode & OperatingMode.ASCII_FORMAT.mask) != 0 ? Encoder.ASCII : Encoder.BINARY;
  }

  void setDisplayMode(int bits) {
    if (bits != displayMode) {
      emit(new Cy308Command.Mode(bits));
    }
  }

  /** Returns an operating mode with its replies going the way that we can hear. */
  int heardByUs(int bits) {
    int parallel = OperatingMode.PARALLEL_OUTPUT.mask;
    return onNetwork ? bits | parallel : bits & ~parallel;
  }

  void setOperatingMode(int bits) {
    if (bits != operatingMode) {
      emit(new Cy308Command.Operation(bits));
    }
  }

  void emit(Cy308Command command) {
    if (onNetwork) {
      if (command instanceof Cy308Command.Operation c
          && (c.bits() & OperatingMode.ASCII_FORMAT.mask) == 0) {
        throw new IllegalStateException(channel + ": binary format cannot pass through a CY233");
      }
      if (command instanceof Cy308Command.Text c && c.codes().length() > 1) {
        c.codes().chars().forEach(code -> emit(new Cy308Command.Text(Character.toString(code))));
        return;
      }
      channel.pacer().mayEndMessage();
    }
    if (command instanceof Cy308Command.Text
        || command == Control.BACKSPACE
        || command == Control.CARRIAGE_RETURN) {
      enterMode(false);
    } else if (!(command instanceof Control)) {
      enterMode(true);
    }
    channel.logCommand(command);
    byte[] bytes = format().encode(command);
    boolean mayClear = command instanceof Cy308Command.Text && !has(DisplayMode.SAVE_DISPLAY);
    for (int i = 0; i < bytes.length; i++) {
      long extra = i == bytes.length - 1 ? extraNanos(command) : 0;
      channel.pacer().put(bytes[i], BYTE_NANOS + extra + (mayClear ? clearNanos() : 0));
    }
    note(command);
    modeInDoubt |= onNetwork && command == Control.CARRIAGE_RETURN;
  }

  /** A CR between commands is ignored. */
  private void endMessage() {
    enterMode(true);
    channel.pacer().put('\r', BYTE_NANOS);
  }

  /** Sends what is never replayed, so the caller must learn if the link was down. */
  void output(Cy308Command command) {
    channel.requireUp();
    emit(command);
    channel.pacer().flush();
    channel.requireUp();
  }

  /** Sends bytes whose meaning depends on a state that is not known, slowly enough for any. */
  void emitBlind(byte[] bytes) {
    for (byte value : bytes) {
      channel.pacer().put(value, BYTE_NANOS + Math.max(64, options.cells()) * MODULE_WRITE_NANOS);
    }
  }

  private void enterMode(boolean wanted) {
    if (commandMode != wanted || modeInDoubt) {
      modeInDoubt = false;
      Control control = wanted ? Control.COMMAND_MODE : Control.DISPLAY_MODE;
      channel.pacer().put(format().encode(control), BYTE_NANOS);
      commandMode = wanted;
    }
  }

  private void note(Cy308Command command) {
    if (command == Control.COMMAND_MODE || command == Control.DISPLAY_MODE) {
      commandMode = command == Control.COMMAND_MODE;
    } else if (command instanceof Cy308Command.Mode c) {
      displayMode = c.bits();
    } else if (command instanceof Cy308Command.SetClock) {
      displayMode |= DisplayMode.SCROLL_BUFFER.mask;
    } else if (command instanceof Cy308Command.Operation c) {
      operatingMode = c.bits();
    } else if (command instanceof Cy308Command.Modules c) {
      modules = c;
    } else if (command instanceof Cy308Command.Text c
        && !c.codes().isEmpty()
        && !has(DisplayMode.SAVE_DISPLAY)
        && !readings.holds(Cy308Reading.CLEAR_BIT_STAYS_SET)) {
      displayMode &= ~DisplayMode.CLEAR_DISPLAY.mask;
    }
  }

  private long extraNanos(Cy308Command command) {
    if (command == Control.CLEAR) {
      return clearNanos();
    } else if (command instanceof Cy308Command.WriteAll) {
      return modules.count() * MODULE_WRITE_NANOS;
    } else if (command instanceof Cy308Command.Font) {
      return 8L * modules.count() * MODULE_WRITE_NANOS;
    }
    return command instanceof Cy308Command.Delay c ? c.milliseconds() * DELAY_NANOS : 0;
  }

  private long clearNanos() {
    int cells = modules.count() * modules.characters();
    return has(DisplayMode.SCROLL_BUFFER) ? 0 : cells * MODULE_WRITE_NANOS;
  }

  /** Returns a register. */
  int ask(Query query) {
    if (needsByteOrder()) { // The format was changed after opening, or the chip was silent then.
      readings.learnByteOrder(ask(Query.POSITION, parserFor(Query.POSITION)));
    }
    return number(ask(query, parserFor(query)));
  }

  /** Asks for the byte order of binary replies, if the format in use needs it. */
  void findByteOrder() {
    if (needsByteOrder()) {
      tryAsk(Query.POSITION, parserFor(Query.POSITION)).ifPresent(readings::learnByteOrder);
    }
  }

  private boolean needsByteOrder() {
    return format() == Encoder.BINARY && !readings.knowsByteOrder();
  }

  private int number(String reply) {
    return ReplyParser.number(reply, readings.holds(Cy308Reading.BINARY_REPLY_HIGH_FIRST));
  }

  /** Returns the clock's first characters. */
  String askClock(int length) {
    return ask(new Cy308Command.ClockQuery(length), ReplyParser.forClock(length, format()));
  }

  /** Returns a register, or nothing if the chip does not answer in the format in use. */
  OptionalInt askOnce(Query query) {
    Optional<String> reply = tryAsk(query, parserFor(query));
    return reply.isEmpty() ? OptionalInt.empty() : OptionalInt.of(number(reply.get()));
  }

  private ReplyParser parserFor(Query query) {
    return ReplyParser.forRegister(Encoder.letter(query), format());
  }

  private String ask(Cy308Command query, ReplyParser parser) {
    if (!canReceive) {
      throw new IllegalStateException(channel + " is transmit-only, so it cannot be queried");
    }
    setOperatingMode(heardByUs(operatingMode));
    if (replyOverdue) {
      // Replies come in order, so after this one no late one can be taken for ours.
      Query marker = query == Query.BASE ? Query.MODULES : Query.BASE;
      if (tryAsk(marker, parserFor(marker)).isEmpty()) {
        throw silence(query);
      }
    }
    return tryAsk(query, parser).orElseThrow(() -> silence(query));
  }

  private Optional<String> tryAsk(Cy308Command query, ReplyParser parser) {
    CompletableFuture<String> answer = inbox.expect(parser);
    emit(query);
    Duration patience =
        channel
            .pacer()
            .backlog()
            .plus(channel.settings().byteTime().multipliedBy(LONGEST_REPLY))
            .plus(channel.roundTrip())
            .plus(options.queryTimeout());
    replyOverdue = true;
    channel.requireUp();
    replyOverdue = !channel.clock().await(answer, patience) || answer.isCancelled();
    channel.requireUp();
    return replyOverdue ? Optional.empty() : Optional.of(answer.join());
  }

  DeviceTimeoutException silence(Cy308Command query) {
    return new DeviceTimeoutException(
        channel
            + ": no reply to the query "
            + query
            + " within "
            + options.queryTimeout().toMillis()
            + " ms; check the power, the baud rate ("
            + channel.settings()
            + ") and the wire from the chip's TxD");
  }
}
