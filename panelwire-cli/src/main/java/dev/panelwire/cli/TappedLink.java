package dev.panelwire.cli;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.internal.link.ForwardingLink;
import java.time.Duration;
import java.util.Arrays;

/**
 * A link whose output and settings are copied to a second one, which is closed with it. A long
 * write goes in pieces, so that the copy keeps up with the wire, and has what was sent before a
 * failure.
 */
final class TappedLink extends ForwardingLink {
  /** A port cuts a write into pieces of the same length, so the wire sees no difference. */
  private static final Duration PIECE = Duration.ofMillis(100);

  private final Link tap;

  TappedLink(Link link, Link tap) {
    super(link);
    this.tap = tap;
  }

  @Override
  public void write(byte[] bytes) {
    long most = settings().map(line -> PIECE.dividedBy(line.byteTime())).orElse(Long.MAX_VALUE);
    for (int from = 0; from < bytes.length; ) {
      int to = from + (int) Math.min(bytes.length - from, Math.max(1, most));
      byte[] piece = Arrays.copyOfRange(bytes, from, to);
      try {
        super.write(piece);
      } catch (LinkException e) {
        throw to == bytes.length ? e : withRest(e, bytes.length - to);
      }
      tap.write(piece);
      from = to;
    }
  }

  private static LinkException withRest(LinkException cause, int rest) {
    String message = cause.getMessage() + "; the next " + rest + " bytes were not sent either";
    return new LinkException(cause.reason(), message, cause);
  }

  @Override
  public void configure(LineSettings settings) {
    super.configure(settings);
    tap.configure(settings);
  }

  @Override
  public void close() {
    try (tap) {
      super.close();
    }
  }
}
