package dev.panelwire.cy308.internal.wire;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.cy308.protocol.codec.ReplyParser;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Waits for one reply at a time, on the link's thread. The chip sends nothing else. */
public final class Inbox implements Link.Receiver {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.cy308.Cy308");

  private @Nullable ReplyParser parser;
  private CompletableFuture<String> answer = new CompletableFuture<>();

  /** Call before sending a query. The future is cancelled if the link is lost. */
  synchronized CompletableFuture<String> expect(ReplyParser next) {
    parser = next;
    answer = new CompletableFuture<>();
    return answer;
  }

  @Override
  public synchronized void received(byte[] bytes) {
    for (byte value : bytes) {
      if (parser == null || answer.isDone()) {
        LOG.debug("skipping byte {}, which nothing asked for", value & 0xFF);
      } else {
        parser.accept(value).ifPresent(answer::complete);
      }
    }
  }

  @Override
  public synchronized void lost(LinkException cause) {
    answer.cancel(false);
  }
}
