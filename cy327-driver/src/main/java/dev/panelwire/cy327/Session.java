package dev.panelwire.cy327;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.ModeBit.KeyMode;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.Output;
import dev.panelwire.cy327.protocol.Cy327Command.Port;
import dev.panelwire.cy327.protocol.Cy327Command.Query;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import dev.panelwire.driver.Channel;
import dev.panelwire.driver.Pacer;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Gets commands to the chip without overrunning it, and replies back.
 *
 * <ul>
 *   <li>Every command passes through {@link #emit}, which enters the mode it needs and updates the
 *       shadow.
 *   <li>Once CTS has been seen to hold, the link holds us off. Otherwise text is paced at the
 *       manual's rate.
 *   <li>The manual gives no time for slow commands. If the chip answers, nothing but a query
 *       follows one until the reply proves it finished; room for that query is kept in the buffer.
 *       If it does not answer, or its buffer is too small for a query, the cautious times of {@link
 *       Cy327Timing} are waited out.
 * </ul>
 */
final class Session {
  /** Ctrl-C and a one-digit query. */
  static final int QUERY_BYTES = 5;

  private static final int REPLY_BYTES = 5;

  /** Once this many times a slow command's cautious time has passed, no proof is asked for. */
  private static final int SURELY_DONE = 4;

  /** With CTS the cautious times pile up, though the chip is never far behind. */
  private static final Duration MAX_CTS_BACKLOG = Duration.ofSeconds(10);

  final Channel channel;
  final ChipState chip;
  final Scribe scribe;
  final Inbox inbox;
  final Cy327Timing timing;
  final boolean canReceive;

  /**
   * Whether the link is a {@link dev.panelwire.internal.link.NodeLink}, with the chip on its bus.
   */
  final boolean onNetwork;

  /** Brings the chip and the shadow back in step after a call was cut short. */
  Runnable recovery = () -> {};

  /** Whether a change of format may have been cut short. */
  boolean formatInDoubt;

  private final Duration queryTimeout;
  private InputLimits limits;
  private boolean answers;
  private boolean modeInDoubt;

  /** Whether the message to a CY233 ends in a slow command that is to be waited out. */
  private boolean slowMessageOpen;

  private long lastQueryNanos;
  private long unprovenNanos;
  private long surelyDoneAt;
  private CompletableFuture<Integer> lastPoll = CompletableFuture.completedFuture(0);

  Session(Channel channel, ChipState chip, Cy327Options options) {
    this.channel = channel;
    this.chip = chip;
    this.scribe = new Scribe(chip);
    this.timing = options.timing();
    this.limits = InputLimits.assumed(timing);
    this.queryTimeout = options.queryTimeout();
    this.onNetwork = channel.useMessages(this::endMessage);
    this.inbox = new Inbox(channel.toString(), onNetwork);
    this.canReceive = channel.listen(inbox) && !options.transmitOnly();
  }

  void run(Runnable work) {
    channel.runInStep(recovery, work);
  }

  <T> T call(Supplier<T> work) {
    return channel.callInStep(recovery, work);
  }

  void requireReceiver(String purpose) {
    if (!canReceive) {
      throw new IllegalStateException(channel + " is transmit-only, so it cannot " + purpose);
    }
  }

  /** Returns whether the chip was heard when the driver opened, and is not known to be lost. */
  boolean answers() {
    return answers && !channel.isDown();
  }

  /** Chooses the pacing. */
  void answers(boolean heard) {
    answers = heard;
    limit(limits);
  }

  InputLimits limits() {
    return limits;
  }

  /** Paces by these limits from here on. */
  void limit(InputLimits found) {
    limits = found;
    int room = limits.bufferSize() - (answers && queryFits() ? QUERY_BYTES : 0);
    channel.pacer().bufferSize(hasCts() ? Pacer.UNLIMITED : room);
  }

  /** A measured buffer must have some room left, or every character would need its own write. */
  private boolean queryFits() {
    int spare = timing.bufferSize.isPresent() ? 0 : InputLimits.SMALLEST_BUFFER;
    return limits.bufferSize() >= QUERY_BYTES + spare;
  }

  /** Returns whether CTS has been seen to hold. Some adapters accept the setting and ignore it. */
  boolean hasCts() {
    return limits.ctsHolds();
  }

  /** Returns whether a slow command is followed by a query, and not by a wait. */
  boolean provesSlowCommands() {
    return answers() && !hasCts() && queryFits();
  }

  /** Returns how much longer than its own bytes the last reply took. */
  long replyDelayNanos() {
    return Math.max(0, lastQueryNanos - REPLY_BYTES * channel.settings().byteTime().toNanos());
  }

  /** Writes a register unless it is known to hold the value. */
  void setRegister(int number, int value) {
    if (chip.register(number) != value) {
      emit(new Cy327Command.Mode(number, value));
    }
  }

  void setBit(ModeBit bit, boolean on) {
    int old = chip.register(bit.register());
    setRegister(bit.register(), on ? old | bit.mask() : old & ~bit.mask());
  }

  void setScanning(boolean on) {
    if (chip.scanning != on) {
      emit(on ? Switch.KEY_SCAN : Switch.KEY_SCAN.negated());
    }
  }

  void setCommandMode() {
    if (!chip.commandMode) {
      emit(Control.COMMAND_MODE);
    }
  }

  void emit(Cy327Command command) {
    if (command instanceof Cy327Command.Text text) {
      channel.logCommand(text);
      text.codes().chars().forEach(this::emitCharacter);
      return;
    }
    if (onNetwork && NetworkDetours.send(this, command)) {
      return;
    }
    byte[] bytes = chip.format.encode(command);
    Cy327Command plain = command instanceof Negated c ? c.command() : command;
    awaitSlowCommand();
    if (command != Control.CLEAR_WINDOW && !isModeChange(command)) {
      enterMode(!(command instanceof Control));
    }
    channel.logCommand(command);
    Port ours = onNetwork ? Port.BUS : Port.SERIAL;
    int output = command instanceof Output c && c.port() == ours ? c.value() : -1;
    expect(output);
    int workload = Workload.of(command, chip);
    scribe.command(command);
    formatInDoubt |= plain == Switch.BINARY_FORMAT;
    if (plain instanceof Cy327Command.PlotString || plain instanceof Cy327Command.Transfer) {
      for (byte value : bytes) {
        channel.pacer().put(value, stepNanos() / 4); // A point is one LCD byte; a character, eight.
      }
    } else {
      put(bytes, isModeChange(command) ? 0 : stepNanos(), workload);
    }
    chip.apply(command);
    modeInDoubt |= onNetwork && command == Control.NEW_LINE;
    if (plain == Switch.BINARY_FORMAT) {
      channel.pacer().flush();
      formatInDoubt = false;
    }
    markOffFromKeys(output);
    if (command instanceof Cy327Command.Mode) {
      keepWitness();
    }
  }

  /**
   * The {@link Watchdog} knows a restart by a register that has gone back to its power-on value. If
   * none would, no keys are on, and their switch is free to serve.
   */
  private void keepWitness() {
    if (answers && channel.reconnects() && chip.witness() == ChipState.UNKNOWN) {
      setBit(Communication.KEY_TO_TXD, false);
    }
  }

  private void emitCharacter(int code) {
    awaitSlowCommand();
    channel.pacer().mayEndMessage();
    enterMode(false);
    int output = chip.has(Communication.ECHO_SERIAL) && !onNetwork ? code : -1;
    expect(output);
    scribe.character(code);
    put(new byte[] {(byte) code}, stepNanos(), Workload.ofCharacter(chip));
    chip.cursor.afterCharacter(chip.window(), chip.status());
    markOffFromKeys(output);
  }

  private static boolean isModeChange(Cy327Command command) {
    return command == Control.COMMAND_MODE || command == Control.DISPLAY_MODE;
  }

  private void enterMode(boolean commandMode) {
    if (chip.commandMode != commandMode || modeInDoubt) {
      modeInDoubt = false;
      Control control = commandMode ? Control.COMMAND_MODE : Control.DISPLAY_MODE;
      channel.pacer().put(chip.format.encode(control), 0);
      chip.apply(control);
    }
  }

  /** A CR between commands is ignored. */
  private void endMessage() {
    enterMode(true);
    channel.pacer().put('\r', 0);
  }

  private void expect(int output) {
    if (output >= 0 && canReceive) {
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
    return timing.characterNanos * (chip.scanning && chip.has(KeyMode.MATRIX) ? 2 : 1);
  }

  private void put(byte[] bytes, long stepNanos, int workload) {
    long slowNanos = workload * limits.lcdByteNanos();
    if (slowNanos == 0 || !provesSlowCommands()) {
      channel.pacer().put(bytes, stepNanos + slowNanos);
      slowMessageOpen = onNetwork && slowNanos > 0;
      return;
    }
    channel.pacer().put(bytes, stepNanos);
    unprovenNanos = slowNanos;
    long backlog = channel.pacer().backlog().toNanos();
    surelyDoneAt = channel.clock().nanoTime() + backlog + SURELY_DONE * slowNanos;
  }

  /** Returns when the last slow command is known to have finished, or is left to the pacer. */
  void awaitSlowCommand() {
    if (slowMessageOpen) { // The wait must not come in mid-message, where it would hold the ring.
      slowMessageOpen = false;
      channel.pacer().flush();
    }
    long left = unprovenNanos == 0 ? 0 : surelyDoneAt - channel.clock().nanoTime();
    if (left > (onNetwork ? lastQueryNanos : 0)) {
      prove();
    } else if (left > 0) { // Round a large ring, asking takes longer than waiting.
      channel.clock().sleep(Duration.ofNanos(left));
    }
    unprovenNanos = 0;
  }

  /** Waits as long as the paced commands may take. */
  void awaitIdle() {
    channel.clock().sleep(backlog());
    channel.pacer().provedIdle();
  }

  private Duration backlog() {
    Duration backlog = channel.pacer().backlog();
    return hasCts() && backlog.compareTo(MAX_CTS_BACKLOG) > 0 ? MAX_CTS_BACKLOG : backlog;
  }

  /** Waits out a reset. The chip is deaf meanwhile, so no query can tell when it is back. */
  void awaitRestart() {
    awaitIdle();
    channel.clock().sleep(Duration.ofNanos(unprovenNanos + timing.restartNanos));
    unprovenNanos = 0;
  }

  /** Returns when the chip has answered, and so has done all that was sent. Asks twice at most. */
  void prove() {
    askQuietly(0);
  }

  /** Asks twice at most. With reconnection on, silence is a loss and not the caller's problem. */
  private OptionalInt askQuietly(int register) {
    OptionalInt value = tryAsk(register);
    value = value.isPresent() ? value : tryAsk(register);
    if (value.isEmpty() && !channel.isDown()) {
      if (!channel.reconnects()) {
        throw silence(register);
      }
      channel.lose(silence(register));
    }
    return value;
  }

  /**
   * Returns a register that we assume a value for: the assumed one unless the chip twice says the
   * same other, since a garbled reply would be believed for good.
   */
  int measure(int register, int assumed) {
    int believed = assumed;
    for (int i = 0; i < 3 && answers(); i++) {
      int value = askQuietly(register).orElse(assumed);
      if (value == believed) {
        break;
      }
      believed = value;
    }
    // A frame lies in the cell next to its window. Further off, the chip missed our V or W.
    boolean credible = register < 12 || Math.abs(believed - assumed) < Panel.CELL_HEIGHT;
    int value = answers() && credible ? believed : assumed;
    chip.learn(register, value);
    return value;
  }

  /** Forgets what was under way, for a chip that may have missed it. */
  void startAfresh() {
    if (unprovenNanos > 0) {
      channel.clock().sleep(Duration.ofNanos(surelyDoneAt - channel.clock().nanoTime()));
    }
    unprovenNanos = 0;
    modeInDoubt = true;
    if (inbox.awaits(lastPoll)) { // Its reply would pass for the next query's.
      channel.clock().await(lastPoll, patience());
    }
    inbox.expectNothing();
  }

  /** Sends a query, and returns at once. A later query takes the reply's place. */
  CompletableFuture<Integer> poll(int register) {
    awaitSlowCommand();
    modeInDoubt = true; // A chip that has restarted would display it.
    lastPoll = send(new Query(register));
    return lastPoll;
  }

  /** Sends what is queued, and returns how long the reply to its last query may take. */
  private Duration patience() {
    return patience(unprovenNanos);
  }

  /** The same, behind a slow command with the given cautious time. */
  Duration patience(long slowNanos) {
    return backlog()
        .plusNanos(SURELY_DONE * slowNanos)
        .plus(channel.settings().byteTime().multipliedBy(QUERY_BYTES))
        .plus(channel.roundTrip())
        .plus(queryTimeout);
  }

  private CompletableFuture<Integer> send(Query query) {
    enterMode(true);
    channel.logCommand(query);
    CompletableFuture<Integer> answer = inbox.expectReply();
    channel.pacer().put(chip.format.encode(query), stepNanos());
    return answer;
  }

  int ask(int register) {
    OptionalInt value = tryAsk(register);
    channel.requireUp();
    return value.orElseThrow(() -> silence(register));
  }

  DeviceTimeoutException silence(int register) {
    return new DeviceTimeoutException(
        channel
            + ": no reply to a query of register "
            + register
            + " within "
            + queryTimeout.toMillis()
            + " ms; check the power, the baud rate ("
            + channel.settings()
            + ") and the wire from the chip's TxD");
  }

  OptionalInt tryAsk(int register) {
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
    long asked = channel.pacer().wireTime();
    boolean answered =
        !channel.isDown() && channel.clock().await(answer, patience) && !answer.isCancelled();
    if (answered && unprovenNanos == 0) {
      lastQueryNanos = Math.max(0, channel.clock().nanoTime() - asked);
    }
    channel.checkOpen();
    unprovenNanos = 0;
    if (!answered) {
      return OptionalInt.empty();
    }
    channel.pacer().provedIdle();
    if (register == 1) {
      chip.learn(register, answer.join());
    }
    return OptionalInt.of(answer.join());
  }
}
