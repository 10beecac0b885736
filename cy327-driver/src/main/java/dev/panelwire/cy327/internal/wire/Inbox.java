package dev.panelwire.cy327.internal.wire;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.cy327.protocol.codec.ReplyParser;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sorts what the chip sends. It runs on the link's thread and takes no lock but its own.
 *
 * <p>Replies do not name their register, so they are counted: a query is answered only when every
 * earlier one has been, and a late reply is never taken for the next query's.
 */
public final class Inbox implements Link.Receiver, ReplyParser.Sink {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy327.Cy327");
  private static final int NOISE_WARNING_INTERVAL = 1000;

  private final IntConsumer onKey;
  private volatile IntConsumer onOutput = value -> {};
  private volatile BooleanSupplier concealed = () -> false;

  /** Who wants the reply that has this number, counted from the first. */
  private record Claim(long number, IntConsumer action) {}

  private final Deque<Claim> claims = new ArrayDeque<>();
  private final String name;
  private final boolean onNetwork;
  private final ReplyParser parser = new ReplyParser(this);
  private CompletableFuture<Integer> answer = new CompletableFuture<>();
  private int unanswered;
  private long replies;
  private boolean behindSinceCheck;
  private boolean heardSinceQuery;
  private long noise;

  public Inbox(String name, boolean onNetwork, IntConsumer onKey) {
    this.onKey = onKey;
    this.name = name;
    this.onNetwork = onNetwork;
  }

  /** Sets when nothing is logged of what arrives: replies and noise can give a key away too. */
  public void concealWhile(BooleanSupplier condition) {
    concealed = condition;
  }

  /** Sets who is told of the bytes that the chip puts out for us, and returns who was before. */
  public synchronized IntConsumer listenToOutput(IntConsumer listener) {
    IntConsumer before = onOutput;
    onOutput = listener;
    return before;
  }

  public synchronized void expectOutput(int value) {
    parser.expectOutput(value);
  }

  /** Call before sending a query. The future is cancelled if the link is lost. */
  public synchronized CompletableFuture<Integer> expectReply() {
    parser.expectReply();
    unanswered++;
    heardSinceQuery = false;
    answer = new CompletableFuture<>();
    return answer;
  }

  /**
   * Passes on the reply to the query just sent, even if later queries are sent before it comes. If
   * a reply is lost, the action gets the next query's instead, or none.
   */
  public synchronized void onReplyTo(CompletableFuture<Integer> query, IntConsumer action) {
    if (!query.isDone()) {
      claims.addLast(new Claim(replies + unanswered, action));
    } else if (!query.isCancelled()) {
      action.accept(query.join());
    }
  }

  /** Returns whether some query has been unanswered all the time since this was last called. */
  public synchronized boolean staysBehind() {
    boolean stays = behindSinceCheck;
    behindSinceCheck = unanswered > 0;
    return stays;
  }

  /** Returns whether a reply came, which after a timeout means that an earlier one was lost. */
  public synchronized boolean heardSinceQuery() {
    return heardSinceQuery;
  }

  /** Returns whether this is the latest query, and still has no answer. */
  public synchronized boolean awaits(CompletableFuture<Integer> query) {
    return query == answer && !query.isDone();
  }

  public synchronized void expectNothing() {
    parser.expectNothing();
    unanswered = 0;
    behindSinceCheck = false;
    claims.clear();
  }

  @Override
  public synchronized void received(byte[] bytes) {
    if (onNetwork) {
      parser.acceptMessage(bytes);
    } else {
      parser.accept(bytes);
    }
  }

  @Override
  public synchronized void lost(LinkException cause) {
    answer.cancel(false);
  }

  @Override
  public void key(int code) {
    log("key", (char) code);
    onKey.accept(code);
  }

  @Override
  public synchronized void reply(int value) {
    log("reply", value);
    heardSinceQuery = true;
    replies++;
    while (!claims.isEmpty() && claims.getFirst().number() <= replies) {
      claims.removeFirst().action().accept(value);
    }
    if (--unanswered == 0) {
      behindSinceCheck = false;
      answer.complete(value);
    }
  }

  @Override
  public void output(int value) {
    onOutput.accept(value);
  }

  @Override
  public synchronized void noise(int value) {
    if (noise++ % NOISE_WARNING_INTERVAL == 0) {
      LOG.warn("{}: skipping noise on the receive line; check the baud rate and wiring", name);
    }
    log("noise", value);
  }

  private void log(String kind, Object value) {
    if (!concealed.getAsBoolean()) {
      LOG.debug("{} < {} {}", name, kind, value);
    }
  }
}
