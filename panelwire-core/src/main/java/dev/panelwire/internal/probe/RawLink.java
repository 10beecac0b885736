package dev.panelwire.internal.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Raw bytes to and from a device, a char for each, with no driver to tidy what they do. */
public final class RawLink implements Link.Receiver {
  /** Slower than text at 2400 baud, with which every device keeps up. */
  private static final long GAP_NANOS = 5_000_000;

  private static final int KEPT = 4096;

  private final Link link;
  private final LineSettings line;
  private final StringBuilder heard = new StringBuilder();
  private CompletableFuture<Boolean> news = new CompletableFuture<>();
  private @Nullable LinkException loss;
  private long firstHeardAt;
  private boolean silent = true;

  public RawLink(Link link, LineSettings line) {
    this.link = link;
    this.line = line;
  }

  public void listen() {
    link.listen(this);
  }

  public long byteNanos() {
    return line.byteTime().toNanos();
  }

  public boolean hasCts() {
    return line.flowControl() == FlowControl.CTS;
  }

  public void flowControl(FlowControl flowControl) {
    link.configure(line.withFlowControl(flowControl));
  }

  /** Returns when the first byte came after {@link #forget}. */
  public synchronized long firstHeardAt() {
    return firstHeardAt;
  }

  public long now() {
    return link.clock().nanoTime();
  }

  public void pause(long millis) {
    link.clock().sleep(Duration.ofMillis(millis));
  }

  /** Sends bytes one by one, slowly enough for all but slow commands. */
  public void send(String bytes) {
    for (int i = 0; i < bytes.length(); i++) {
      long next = now() + Math.max(GAP_NANOS, byteNanos());
      burst(bytes.substring(i, i + 1));
      link.clock().sleep(Duration.ofNanos(Math.max(0, next - now())));
    }
  }

  /** Sends bytes at the line's full speed. */
  public void burst(String bytes) {
    link.write(bytes.getBytes(ISO_8859_1));
  }

  /** Waits for a reply and takes it. Other bytes, such as keys, stay to be found later. */
  public Optional<MatchResult> await(Pattern reply, long millis) {
    long deadline = now() + millis * 1_000_000 + 32 * byteNanos();
    while (true) {
      CompletableFuture<Boolean> next = new CompletableFuture<>();
      synchronized (this) {
        Matcher match = reply.matcher(heard.toString());
        if (match.find()) {
          heard.delete(match.start(), match.end());
          return Optional.of(match.toMatchResult());
        }
        if (loss != null) {
          throw new LinkException(loss.reason(), link + ": lost during the probe", loss);
        }
        news = next;
      }
      long left = deadline - now();
      if (left <= 0 || !link.clock().await(next, Duration.ofNanos(left))) {
        return Optional.empty();
      }
    }
  }

  /** Returns the failure for a query that had no reply. */
  public DeviceTimeoutException silence(String query) {
    return new DeviceTimeoutException(
        "%s: the chip does not answer '%s' at %s; check its power, its baud rate, and that its TxD reaches the port"
            .formatted(link, query, line));
  }

  public synchronized void forget() {
    heard.setLength(0);
    silent = true;
  }

  @Override
  public void received(byte[] bytes) {
    CompletableFuture<Boolean> waiting;
    synchronized (this) {
      firstHeardAt = silent ? now() : firstHeardAt;
      silent = false;
      heard.append(new String(bytes, ISO_8859_1));
      heard.delete(0, Math.max(0, heard.length() - KEPT));
      waiting = news;
    }
    waiting.complete(true);
  }

  @Override
  public void lost(LinkException cause) {
    synchronized (this) {
      loss = cause;
    }
    received(new byte[0]);
  }
}
