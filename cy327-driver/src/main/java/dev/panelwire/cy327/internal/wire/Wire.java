package dev.panelwire.cy327.internal.wire;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.ModeBit.KeyMode;
import dev.panelwire.cy327.internal.state.ChipModel;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Options;
import dev.panelwire.cy327.internal.state.Timing;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.Output;
import dev.panelwire.cy327.protocol.Cy327Command.Port;
import dev.panelwire.cy327.protocol.Cy327Command.Query;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.cy327.protocol.codec.Encoder;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.Pacer;
import dev.panelwire.internal.cybernetic.CommandMode;
import dev.panelwire.internal.cybernetic.QueryTimeout;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;

/**
 * Gets commands to the chip without overrunning it, and replies back.
 *
 * <ul>
 *   <li>Every command passes through {@link #emit}, which enters the mode it needs and updates the
 *       known state.
 *   <li>Once CTS has been seen to hold, the link holds us off. Otherwise text is paced at the
 *       manual's rate.
 *   <li>The manual gives no time for slow commands. If the chip answers, nothing but a query
 *       follows one until the reply proves it finished; room for that query is kept in the buffer.
 *       If it does not answer, or its buffer is too small for a query, the cautious times of {@link
 *       Timing} are waited out.
 * </ul>
 */
public final class Wire implements CommandSink {
  /** Ctrl-C and a one-digit query. */
  public static final int QUERY_BYTES = 5;

  private static final int REPLY_BYTES = 5;

  /** The most that a command can still be waiting for: a count and 255 bytes. */
  private static final int LONGEST_COMMAND = 256;

  /** Once this many times a slow command's cautious time has passed, no proof is asked for. */
  private static final int SURELY_DONE = 4;

  /** With CTS the cautious times pile up, though the chip is never far behind. */
  private static final Duration MAX_CTS_BACKLOG = Duration.ofSeconds(10);

  private final Connection connection;
  private final ChipModel known;
  private final ChipRegisters chip;
  private final Inbox inbox;
  private final Timing timing;
  private final boolean transmitOnly;
  private final boolean onNetwork;
  private final CommandMode mode;
  private final QueryTimeout timeout;

  /** Whether a change of format may have been cut short. */
  private boolean formatInDoubt;

  private InputLimits limits;
  private boolean answers;

  /** Whether first contact is under way, during which silence fails it. */
  private boolean starting;

  /** Whether the message to a CY233 ends in a slow command that is to be waited out. */
  private boolean slowMessageOpen;

  private long lastQueryNanos;
  private long unprovenNanos;
  private long surelyDoneAt;
  private CompletableFuture<Integer> lastPoll = CompletableFuture.completedFuture(0);

  /** {@code onKey} takes the code of each key message, on the link's thread. */
  public Wire(Connection connection, ChipModel known, Options options, IntConsumer onKey) {
    this.connection = connection;
    this.known = known;
    this.chip = known.registers();
    this.timing = options.timing();
    this.limits = InputLimits.assumed(timing);
    this.transmitOnly = options.transmitOnly();
    this.onNetwork = connection.isOnRing();
    this.mode = new CommandMode(connection, 0);
    this.timeout = new QueryTimeout(connection, options.queryTimeout(), QUERY_BYTES);
    this.inbox = new Inbox(connection.toString(), onNetwork, onKey);
  }

  public Connection connection() {
    return connection;
  }

  public ChipModel known() {
    return known;
  }

  @Override
  public ChipRegisters registers() {
    return chip;
  }

  public Inbox inbox() {
    return inbox;
  }

  public Timing timing() {
    return timing;
  }

  public boolean canReceive() {
    return connection.canReceive() && !transmitOnly;
  }

  /** Returns whether the chip has been heard, whether or not it is lost at present. */
  public boolean hasAnswered() {
    return answers;
  }

  public void requireReceiver(String purpose) {
    if (!canReceive()) {
      throw new IllegalStateException(connection + " is transmit-only, so it cannot " + purpose);
    }
  }

  /** Returns whether the chip has been heard, and is not known to be lost. */
  public boolean answers() {
    return answers && !connection.isDown();
  }

  /** Chooses the pacing. */
  public void answers(boolean heard) {
    answers = heard;
    limit(limits);
  }

  /**
   * Runs first contact, in which a chip that falls silent is an error even with reconnection on.
   */
  public void whileStarting(Runnable work) {
    starting = true;
    try {
      work.run();
    } finally {
      starting = false;
    }
  }

  public InputLimits limits() {
    return limits;
  }

  /** Paces by these limits from here on. */
  public void limit(InputLimits found) {
    limits = found;
    int room = limits.bufferSize() - (answers && queryFits() ? QUERY_BYTES : 0);
    connection.pacer().bufferSize(hasCts() ? Pacer.UNLIMITED : room);
  }

  /** A measured buffer must have some room left, or every character would need its own write. */
  private boolean queryFits() {
    int spare = timing.bufferSize().isPresent() ? 0 : InputLimits.SMALLEST_BUFFER;
    return limits.bufferSize() >= QUERY_BYTES + spare;
  }

  /** Returns whether CTS has been seen to hold. Some adapters accept the setting and ignore it. */
  public boolean hasCts() {
    return limits.ctsHolds();
  }

  /** Returns whether a slow command is followed by a query, and not by a wait. */
  public boolean provesSlowCommands() {
    return answers() && !hasCts() && queryFits();
  }

  /** Returns how long commands take with the present format, wiring and pacing. */
  public CommandTimes times(boolean keysWait) {
    boolean binary = chip.format() == Encoder.BINARY;
    long byteNanos = connection.settings().byteTime().toNanos();
    long proof = ((binary ? 3 : 4) + REPLY_BYTES) * byteNanos + (onNetwork ? replyDelayNanos() : 0);
    // Where the chip sets the pace, it is taken to need half of the cautious time.
    boolean waits = !provesSlowCommands() && !hasCts();
    return new CommandTimes(
        binary,
        onNetwork,
        byteNanos,
        hasCts() ? stepNanos() / 2 : stepNanos(),
        waits ? limits.lcdByteNanos() : limits.lcdByteNanos() / 2,
        provesSlowCommands() ? proof : 0,
        keysWait);
  }

  /** Returns how much longer than its own bytes the last reply took. */
  public long replyDelayNanos() {
    return Math.max(0, lastQueryNanos - REPLY_BYTES * connection.settings().byteTime().toNanos());
  }

  public void enterCommandMode() {
    mode.enterCommandMode();
  }

  /** Sets an adaptive chip's baud rate. On any other the CRs at most move the cursor. */
  public void sendBaudRateCrs() {
    mode.sendBaudRateCrs(timing.characterNanos());
  }

  /** Has the next command say again which mode it needs. */
  public void forgetMode() {
    mode.forget();
  }

  /** Ctrl-C is harmless as data, and leaves the chip in command mode once it is no longer data. */
  public void finishCommand() {
    mode.repeat(CommandMode.CTRL_C, LONGEST_COMMAND + 1, timing.characterNanos());
    mode.repeat('\r', 1, timing.characterNanos());
    mode.noteSent(CommandMode.CTRL_C);
  }

  public boolean isFormatInDoubt() {
    return formatInDoubt;
  }

  /** Notes that the bytes sent so far leave the chip in ASCII format, whichever it was in. */
  public void settleFormat() {
    connection.pacer().flush();
    formatInDoubt = false;
  }

  @Override
  public void emit(Cy327Command command) {
    if (command instanceof Cy327Command.Text text) {
      connection.logCommand(text);
      text.codes().chars().forEach(this::emitCharacter);
      return;
    }
    known.paint(command);
    emitUnpainted(command);
  }

  /** Sends a command other than text, and leaves it to the caller to note what it draws. */
  public void emitUnpainted(Cy327Command command) {
    byte[] bytes = chip.format().encode(command);
    Cy327Command plain = command instanceof Negated c ? c.command() : command;
    awaitSlowCommand();
    if (command != Control.CLEAR_WINDOW && !isModeChange(command)) {
      enterMode(!(command instanceof Control));
    }
    connection.logCommand(command);
    Port ours = onNetwork ? Port.BUS : Port.SERIAL;
    int output = command instanceof Output c && c.port() == ours ? c.value() : -1;
    expect(output);
    int workload = Workload.of(command, chip);

    formatInDoubt |=
        plain == Switch.BINARY_FORMAT
            || (plain == Initialize.RESET && chip.format() == Encoder.BINARY);
    if (plain instanceof Cy327Command.PlotString || plain instanceof Cy327Command.Transfer) {
      for (byte value : bytes) {
        connection
            .pacer()
            .put(value, stepNanos() / 4); // A point is one LCD byte; a character, eight.
      }
    } else {
      put(bytes, isModeChange(command) ? 0 : stepNanos(), workload);
    }
    chip.apply(command);
    if (command instanceof Control) {
      mode.noteSent(bytes[0]);
    } else if (command == Initialize.RESET) {
      mode.forget();
    }
    if (plain == Switch.BINARY_FORMAT) {
      connection.pacer().flush();
      formatInDoubt = false;
    }
    markOffFromKeys(output);
  }

  private void emitCharacter(int code) {
    awaitSlowCommand();
    connection.pacer().mayEndMessage();
    enterMode(false);
    int output = chip.has(Communication.ECHO_SERIAL) && !onNetwork ? code : -1;
    expect(output);

    put(new byte[] {(byte) code}, stepNanos(), Workload.ofCharacter(chip));
    known.applyCharacter(code);
    markOffFromKeys(output);
  }

  private static boolean isModeChange(Cy327Command command) {
    return command == Control.COMMAND_MODE || command == Control.DISPLAY_MODE;
  }

  private void enterMode(boolean commandMode) {
    if (commandMode) {
      mode.enterCommandMode();
    } else {
      mode.enterDisplayMode();
    }
  }

  /** A CR between commands is ignored. */
  public void endMessage() {
    mode.endMessage();
  }

  private void expect(int output) {
    if (output >= 0 && canReceive()) {
      inbox.expectOutput(output);
    }
  }

  /** A {@code #} that the chip sends back for us must not be able to start a key message. */
  private void markOffFromKeys(int output) {
    if (output == '#' && answers && !onNetwork) {
      prove();
    }
  }

  private long stepNanos() {
    return timing.characterNanos() * (chip.scanning() && chip.has(KeyMode.MATRIX) ? 2 : 1);
  }

  private void put(byte[] bytes, long stepNanos, int workload) {
    long slowNanos = workload * limits.lcdByteNanos();
    if (slowNanos == 0 || !provesSlowCommands()) {
      connection.pacer().put(bytes, stepNanos + slowNanos);
      slowMessageOpen = onNetwork && slowNanos > 0;
      return;
    }
    connection.pacer().put(bytes, stepNanos);
    unprovenNanos = slowNanos;
    long backlog = connection.pacer().backlog().toNanos();
    surelyDoneAt = connection.clock().nanoTime() + backlog + SURELY_DONE * slowNanos;
  }

  /** Returns when the last slow command is known to have finished, or is left to the pacer. */
  public void awaitSlowCommand() {
    if (slowMessageOpen) { // The wait must not come in mid-message, where it would hold the ring.
      slowMessageOpen = false;
      connection.pacer().flush();
    }
    long left = unprovenNanos == 0 ? 0 : surelyDoneAt - connection.clock().nanoTime();
    if (left > (onNetwork ? lastQueryNanos : 0)) {
      prove();
    } else if (left > 0) { // Round a large ring, asking takes longer than waiting.
      connection.clock().sleep(Duration.ofNanos(left));
    }
    unprovenNanos = 0;
  }

  /** Like {@link #awaitSlowCommand}, but sends no query where waiting takes no longer. */
  void awaitSlowCommandByTheQuickerWay() {
    if (unprovenNanos > 0 && SURELY_DONE * unprovenNanos <= times(true).proofNanos()) {
      connection.pacer().sleepUntil(surelyDoneAt);
      unprovenNanos = 0;
    }
    awaitSlowCommand();
  }

  /** Waits as long as the paced commands may take. */
  public void awaitIdle() {
    connection.clock().sleep(backlog());
    connection.pacer().provedIdle();
  }

  private Duration backlog() {
    Duration backlog = connection.pacer().backlog();
    return hasCts() && backlog.compareTo(MAX_CTS_BACKLOG) > 0 ? MAX_CTS_BACKLOG : backlog;
  }

  /** Waits out a reset. The chip is deaf meanwhile, so no query can tell when it is back. */
  public void awaitRestart() {
    awaitIdle();
    formatInDoubt = false;
    connection.clock().sleep(Duration.ofNanos(unprovenNanos + timing.restartNanos()));
    unprovenNanos = 0;
  }

  /** Returns when the chip has answered, and so has done all that was sent. Asks twice at most. */
  public void prove() {
    askQuietly(0);
  }

  /** Asks twice at most. With reconnection on, silence is a loss and not the caller's problem. */
  private OptionalInt askQuietly(int register) {
    OptionalInt value = tryAsk(register);
    value = value.isPresent() ? value : tryAsk(register);
    if (value.isEmpty() && !connection.isDown()) {
      if (!connection.recovery().reconnects() || starting) {
        throw silence(register);
      }
      connection.lose(silence(register));
    }
    return value;
  }

  /**
   * Returns a register that we assume a value for: the assumed one unless the chip twice says the
   * same other, since a garbled reply would be believed for good.
   */
  public int measure(int register, int assumed) {
    int believed = assumed;
    for (int i = 0; i < 3 && answers(); i++) {
      int value = askQuietly(register).orElse(assumed);
      if (value == believed) {
        break;
      }
      believed = value;
    }
    return answers() ? believed : assumed;
  }

  /** Forgets what was under way, for a chip that may have missed it. */
  public void startAfresh() {
    if (unprovenNanos > 0) {
      connection.clock().sleep(Duration.ofNanos(surelyDoneAt - connection.clock().nanoTime()));
    }
    unprovenNanos = 0;
    mode.forget();
    if (inbox.awaits(lastPoll)) { // Its reply would pass for the next query's.
      connection.clock().await(lastPoll, patience());
    }
    inbox.expectNothing();
  }

  /** Sends a query, and returns at once. A later query takes the reply's place. */
  public CompletableFuture<Integer> poll(int register) {
    awaitSlowCommand();
    mode.forget(); // A chip that has restarted would display it.
    lastPoll = send(new Query(register));
    return lastPoll;
  }

  /** Sends what is queued, and returns how long the reply to its last query may take. */
  private Duration patience() {
    return patience(unprovenNanos);
  }

  /** The same, behind a slow command with the given cautious time. */
  public Duration patience(long slowNanos) {
    return timeout.after(backlog().plusNanos(SURELY_DONE * slowNanos));
  }

  private CompletableFuture<Integer> send(Query query) {
    enterMode(true);
    connection.logCommand(query);
    CompletableFuture<Integer> answer = inbox.expectReply();
    connection.pacer().put(chip.format().encode(query), stepNanos());
    return answer;
  }

  public int ask(int register) {
    OptionalInt value = tryAsk(register);
    connection.requireUp();
    return value.orElseThrow(() -> silence(register));
  }

  public DeviceTimeoutException silence(int register) {
    return timeout.expired("a query of register " + register);
  }

  public OptionalInt tryAsk(int register) {
    OptionalInt value = askOnce(register);
    if (value.isEmpty() && inbox.heardSinceQuery()) {
      inbox.expectNothing();
      value = askOnce(register);
    }
    return value;
  }

  private OptionalInt askOnce(int register) {
    if (register > 9) {
      awaitSlowCommand(); // Its query is a byte longer than the room that is kept.
    }
    CompletableFuture<Integer> answer = send(new Query(register));
    Duration patience = patience();
    long asked = connection.pacer().wireTime();
    boolean answered =
        !connection.isDown() && connection.clock().await(answer, patience) && !answer.isCancelled();
    if (answered && unprovenNanos == 0) {
      lastQueryNanos = Math.max(0, connection.clock().nanoTime() - asked);
    }
    connection.checkOpen();
    unprovenNanos = 0;
    if (!answered) {
      return OptionalInt.empty();
    }
    connection.pacer().provedIdle();
    if (register == 1) {
      chip.learn(register, answer.join());
    }
    return OptionalInt.of(answer.join());
  }
}
