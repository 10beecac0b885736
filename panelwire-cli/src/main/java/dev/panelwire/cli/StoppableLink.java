package dev.panelwire.cli;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.internal.link.ForwardingLink;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * A link that cuts long calls short after Ctrl-C, since closing waits for them and a picture can
 * take minutes. It fails between writes, where an interrupt would leave in doubt what was sent.
 */
final class StoppableLink extends ForwardingLink {
  /** Enough for a screen of text, which is better finished. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private volatile long deadline = Long.MAX_VALUE;
  private volatile @Nullable Thread exempt;

  StoppableLink(Link link) {
    super(link);
  }

  /** Refuses writes from two seconds on. */
  void stopSoon() {
    deadline = clock().nanoTime() + GRACE.toNanos();
  }

  /** Lets this thread write whenever it likes, so that it can close the driver. */
  void exemptThisThread() {
    exempt = Thread.currentThread();
  }

  @Override
  public void write(byte[] bytes) {
    if (clock().nanoTime() >= deadline && !Thread.currentThread().equals(exempt)) {
      throw new LinkException(LinkException.Reason.INTERRUPTED, this + ": the command was stopped");
    }
    super.write(bytes);
  }
}
