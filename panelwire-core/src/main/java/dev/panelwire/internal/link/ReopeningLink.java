package dev.panelwire.internal.link;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gives {@link Link#reconnect} to a kind of link that is lost for good, by opening another. */
public final class ReopeningLink implements Link {
  private final Function<LineSettings, Link> opener;
  private final String name;
  private volatile Link link;
  private volatile LineSettings settings;
  private volatile @Nullable Receiver receiver;
  private volatile @Nullable Link retired;
  private boolean closed;

  /** Opens the first link at once. */
  public ReopeningLink(Function<LineSettings, Link> opener, LineSettings settings) {
    this(opener, settings, opener.apply(settings));
  }

  /** Starts with the given link. */
  public ReopeningLink(Function<LineSettings, Link> opener, LineSettings settings, Link first) {
    this.opener = opener;
    this.settings = settings;
    this.link = first;
    this.name = link.toString();
  }

  @Override
  public void write(byte[] bytes) {
    use(current -> current.write(bytes));
  }

  @Override
  public boolean listen(Receiver receiver) {
    this.receiver = receiver;
    return link.listen(receiver);
  }

  @Override
  public Optional<LineSettings> settings() {
    return link.settings();
  }

  @Override
  public void configure(LineSettings wanted) {
    use(current -> current.configure(wanted));
    settings = wanted;
  }

  /** To a call that reconnecting overtakes, the link is lost: "closed" would end the tries. */
  private void use(Consumer<Link> call) {
    Link current = link;
    try {
      call.accept(current);
    } catch (LinkException e) {
      if (e.reason() == LinkException.Reason.CLOSED && wasRetired(current)) {
        throw new LinkException(
            LinkException.Reason.DISCONNECTED, name + ": the link is being opened again", e);
      }
      throw e;
    }
  }

  private synchronized boolean wasRetired(Link used) {
    return !closed && (used.equals(retired) || !used.equals(link));
  }

  @Override
  public void reconnect() {
    retired = link;
    closeQuietly(link);
    Link fresh = opener.apply(settings);
    synchronized (this) {
      if (!closed) {
        link = fresh;
        Optional.ofNullable(receiver).ifPresent(fresh::listen);
        return;
      }
    }
    closeQuietly(fresh);
    throw new LinkException(LinkException.Reason.CLOSED, name + ": the link is closed");
  }

  private static void closeQuietly(Link old) {
    try {
      old.close();
    } catch (LinkException e) {
      // Bytes are stuck in it, which is why it is being replaced.
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
    }
    link.close();
  }

  @Override
  public String toString() {
    return name;
  }
}
