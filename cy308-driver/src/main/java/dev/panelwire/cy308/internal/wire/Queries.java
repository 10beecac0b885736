package dev.panelwire.cy308.internal.wire;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.internal.state.KnownState;
import dev.panelwire.cy308.internal.state.ModeBits;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Query;
import dev.panelwire.cy308.protocol.codec.Encoder;
import dev.panelwire.cy308.protocol.codec.ReplyParser;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.cybernetic.QueryTimeout;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;

/**
 * Asks the chip for its registers, and about the two readings of the manual that it can settle.
 * Those are not asked about if the builder was given the readings.
 */
public final class Queries {
  /** The high byte of the reply to {@code ? P} is at least this, and the low byte is less. */
  public static final int FIRST_WINDOW_ADDRESS = 0x48;

  private static final int LONGEST_REPLY = 14;

  private final Connection connection;
  private final KnownState known;
  private final Sender sender;
  private final Inbox inbox;
  private final QueryTimeout timeout;
  private boolean replyOverdue;
  private boolean byteOrderKnown;
  private boolean clearBitToAsk;

  public Queries(Connection connection, KnownState known, Sender sender, Inbox inbox) {
    this.connection = connection;
    this.known = known;
    this.sender = sender;
    this.inbox = inbox;
    this.timeout = new QueryTimeout(connection, known.options().queryTimeout(), LONGEST_REPLY);
    this.byteOrderKnown = known.options().readings().isPresent();
  }

  public boolean canReceive() {
    return connection.canReceive() && !known.options().transmitOnly();
  }

  /** Returns a register. */
  public int ask(Query query) {
    if (needsByteOrder()) { // The format was changed after opening, or the chip was silent then.
      learnByteOrder(ask(Query.POSITION, parserFor(Query.POSITION)));
    }
    return number(ask(query, parserFor(query)));
  }

  /** Returns the clock's first characters. */
  public String askClock(Cy308Command.ClockQuery query) {
    return ask(query, ReplyParser.forClock(query.length(), known.format()));
  }

  /** Returns a register, or nothing if the chip does not answer in the format in use. */
  public OptionalInt askOnce(Query query) {
    return tryAsk(query, parserFor(query)).stream().mapToInt(this::number).findAny();
  }

  public DeviceTimeoutException silence(Cy308Command query) {
    return timeout.expired("the query " + query);
  }

  /**
   * Asks for the byte order if the format needs it. Then has mode bit 4 act on a space, which
   * blanks the display, and asks whether it is still set. On a ring, where a query takes longer
   * with every node, that question waits until the bit is first used.
   */
  public void findReadings(int displayMode) {
    if (needsByteOrder()) {
      tryAsk(Query.POSITION, parserFor(Query.POSITION)).ifPresent(this::learnByteOrder);
    }
    clearBitToAsk = known.options().readings().isEmpty();
    if (clearBitToAsk && !connection.isOnRing()) {
      // A position left from wider modules would put the space in a PD243x's control word.
      sender.send(new Cy308Command.Load(0, 0));
      sender.setDisplayMode((displayMode & ModeBits.ENCODED_ADDRESSING) | ModeBits.CLEAR_DISPLAY);
      sendRawText(new Cy308Command.Text(" "));
    }
  }

  /** Sends text in the present mode. If mode bit 4 acts on it, asks once whether the bit stays. */
  public void sendRawText(Cy308Command.Text text) {
    int mode = known.displayMode();
    sender.send(text);
    boolean audible = known.operatingMode() == sender.audible(known.operatingMode());
    if (clearBitToAsk && audible && known.displayMode() != mode) {
      clearBitToAsk = false;
      if (askOnce(Query.MODE).equals(OptionalInt.of(mode))) {
        known.found(Cy308Reading.CLEAR_BIT_STAYS_SET);
        known.displayMode(mode);
      }
    }
  }

  private boolean needsByteOrder() {
    return known.format() == Encoder.BINARY && !byteOrderKnown;
  }

  private void learnByteOrder(String position) {
    int value = ReplyParser.number(position, false);
    boolean lowFirst = value >> 8 >= FIRST_WINDOW_ADDRESS;
    boolean highFirst = (value & 0xFF) >= FIRST_WINDOW_ADDRESS;
    byteOrderKnown = lowFirst != highFirst;
    if (byteOrderKnown && highFirst) {
      known.found(Cy308Reading.BINARY_REPLY_HIGH_FIRST);
    }
  }

  private int number(String reply) {
    return ReplyParser.number(reply, known.holds(Cy308Reading.BINARY_REPLY_HIGH_FIRST));
  }

  private ReplyParser parserFor(Query query) {
    return ReplyParser.forRegister(Encoder.letter(query), known.format());
  }

  private String ask(Cy308Command query, ReplyParser parser) {
    if (replyOverdue) {
      // Replies come in order, so after this one no late one can be taken for ours.
      Query marker = query == Query.BASE ? Query.MODULES : Query.BASE;
      if (askOnce(marker).isEmpty()) {
        throw silence(query);
      }
    }
    return tryAsk(query, parser).orElseThrow(() -> silence(query));
  }

  private Optional<String> tryAsk(Cy308Command query, ReplyParser parser) {
    CompletableFuture<String> answer = inbox.expect(parser);
    sender.send(query);
    Duration wait = timeout.after(connection.pacer().backlog());
    replyOverdue = true;
    connection.requireUp();
    replyOverdue = !connection.clock().await(answer, wait) || answer.isCancelled();
    connection.requireUp();
    return replyOverdue ? Optional.empty() : Optional.of(answer.join());
  }
}
