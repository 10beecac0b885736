package dev.panelwire.cy308.internal.lifecycle;

import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.KnownState.ClockState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.wire.Queries;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.cy308.protocol.codec.Encoder;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.cybernetic.CommandMode;
import java.util.OptionalInt;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gets the chip to the start of an ASCII command from any state; it has no reset command. All that
 * is sent is also harmless to a chip that was fine.
 */
final class Startup {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy308.Cy308");
  private static final byte[] BINARY_TO_ASCII =
      Encoder.BINARY.encode(new Cy308Command.Operation(ModeBits.ASCII_FORMAT));

  /** In binary format, the space after an ASCII command's letter is a count of this many bytes. */
  private static final int SWALLOWED = ' ';

  private final Connection connection;
  private final KnownState known;
  private final Sender sender;
  private final Queries queries;
  private boolean answers;
  private boolean overwroteWidth;

  Startup(Connection connection, KnownState known, Sender sender, Queries queries) {
    this.connection = connection;
    this.known = known;
    this.sender = sender;
    this.queries = queries;
  }

  boolean answers() {
    return answers;
  }

  /** Finds out whether the chip answers, and which modules it has. */
  void firstContact() {
    known.forget();
    known.clock(ClockState.UNKNOWN, null);
    sender.sendBaudRateCrs();
    assumeAscii();
    // Any query shows that the chip is in step, so the first is one whose answer is needed.
    OptionalInt reply = tryAsk(queries.canReceive(), firstQuery());
    if (reply.isEmpty()) {
      leaveAnyState(false);
      reply = tryAsk(queries.canReceive(), firstQuery());
    }
    answers = reply.isPresent();
    if (answers) {
      boolean encoded = known.options().encoded();
      OptionalInt width =
          overwroteWidth ? OptionalInt.empty() : OptionalInt.of(reply.getAsInt() & 0xFF);
      known.found(new ModuleCheck(connection, queries, known.options()).find(width));
      if (!encoded) {
        selectAddressing();
      }
    } else if (queries.canReceive() && connection.recovery().waitsForDevice()) {
      throw queries.silence(Query.MODE);
    } else if (queries.canReceive()) {
      LOG.warn(
          "{}: the chip does not answer at {}, so its wiring is taken to be transmit-only",
          connection,
          connection.settings());
    }
  }

  private Query firstQuery() {
    return overwroteWidth || known.options().typeGiven() ? Query.MODE : Query.MODULES;
  }

  /** Forgets what the chip holds, and gets back in step with it. */
  void resynchronise() {
    known.forget();
    sender.sendBaudRateCrs();
    if (known.format() == Encoder.BINARY) {
      // The CRs may have begun a command with a count of 0Dh. If the chip has restarted, and so
      // reads ASCII, Ctrl-D drops the binary command.
      sender.repeatBlind(CommandMode.CTRL_C, '\r' + 1);
      sender.sendBlind(BINARY_TO_ASCII);
      sender.repeatBlind(CommandMode.CTRL_D, 1);
    }
    known.operatingMode(sender.audible(ModeBits.ASCII_FORMAT));
    // Noise can turn an O command into a change of baud rate, so it is not sent without need.
    OptionalInt mode = tryAsk(answers && !known.mayReplyInHex(), Query.MODE);
    boolean modeOverwritten = mode.isEmpty() && known.options().encoded();
    if (mode.isEmpty()) {
      assumeAscii();
      mode = tryAsk(answers, Query.MODE);
    }
    if (mode.isEmpty()) {
      // A cut-off M may have chosen other addressing, under which the text to come would show.
      sender.send(new Cy308Command.Mode(ModeBits.forText(known.displayMode())));
      modeOverwritten = true;
      leaveAnyState(known.options().hasBuffer());
      known.forget(); // In binary format the chip has skipped that M.
      mode = tryAsk(answers, Query.MODE);
    }
    if (answers) {
      int bits = mode.orElseThrow(() -> queries.silence(Query.MODE));
      if (modeOverwritten) {
        known.clock(ClockState.UNKNOWN, null);
      } else if ((bits & ModeBits.SCROLL_BUFFER) == 0) {
        known.clock(ClockState.OFF, null); // A clock needs the buffer.
      }
    }
  }

  private OptionalInt tryAsk(boolean listen, Query query) {
    return listen ? queries.askOnce(query) : OptionalInt.empty();
  }

  private void assumeAscii() {
    known.operatingMode(ModeBits.ASCII_FORMAT);
    sender.send(new Cy308Command.Operation(sender.audible(ModeBits.ASCII_FORMAT)));
    selectAddressing();
  }

  /** Turns encoded addressing on if it is needed, before anything is written to a module. */
  private void selectAddressing() {
    if (known.options().encoded()) {
      sender.send(new Cy308Command.Mode(known.displayMode() | ModeBits.ENCODED_ADDRESSING));
    }
  }

  private void leaveAnyState(boolean mayBeScrolled) {
    Options options = known.options();
    if (options.modules() < Options.CHIP_ENABLES && !options.encoded()) {
      // The buffer is copied to each module, and a wrong size would reach a PD243x's control word.
      int characters = known.has(ModeBits.SCROLL_BUFFER) ? options.type().characters() : 8;
      sender.send(new Cy308Command.Modules(Options.CHIP_ENABLES, characters));
      overwroteWidth = true;
      sender.send(new Cy308Command.Load(Options.CHIP_ENABLES - 1, 0)); // Text then goes nowhere.
    }
    sender.sendBaudRateCrs();
    sender.repeatBlind(CommandMode.CTRL_C, SWALLOWED + 2); // Data, until it is no longer data.
    if (mayBeScrolled) { // In buffer mode the text below goes to the buffer's end.
      sender.sendBlind(Encoder.ASCII.encode(Control.WINDOW_HOME));
    }
    // In ASCII format this is a P command, Ctrl-Ds and three characters of text. In binary format
    // the P swallows the Ctrl-Ds, and those characters are the command for ASCII format.
    byte[] position = Encoder.ASCII.encode(new Cy308Command.Position(Options.BUFFER_SIZE - 3));
    sender.sendBlind(position);
    sender.repeatBlind(CommandMode.CTRL_D, SWALLOWED - (position.length - 2));
    sender.sendBlind(BINARY_TO_ASCII);
    assumeAscii();
  }
}
