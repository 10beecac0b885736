package dev.panelwire.cli;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.cli.log.StderrLogger;
import dev.panelwire.driver.Connection;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.internal.provider.SharedRings;
import org.jspecify.annotations.Nullable;

/**
 * Knows whether what a driver was given has reached its device. A driver that reconnects takes
 * screens while its link is down, and any driver closes quietly on a lost link.
 */
final class OutageTracker {
  private final String port;
  private final Recovery recovery;
  private @Nullable PanelwireException loss;

  /** A loss that the link itself has reported since it last connected. */
  private @Nullable LinkException linkLoss;

  OutageTracker(String port, Recovery recovery) {
    this.port = port;
    this.recovery = recovery;
  }

  /** Returns the recovery for the driver, which itself warns of each loss. */
  Recovery recovery() {
    return recovery.onLoss(this::lose).onRecovery(this::recover);
  }

  /** Returns the recovery for a CY233 ring: its driver does the refreshing and the telling. */
  Recovery ringRecovery() {
    return SharedRings.ringPart(recovery);
  }

  /** Returns the link, watched: a driver's listener hears late, and not at all while closing. */
  Link watch(Link link) {
    return new Watched(link, this);
  }

  private synchronized void lose(PanelwireException cause) {
    loss = cause;
  }

  private synchronized void loseLink(LinkException cause) {
    linkLoss = cause;
    loss = cause;
  }

  private synchronized void regainLink() {
    linkLoss = null;
  }

  /** The news may be old: it does not mend a link that has been lost again meanwhile. */
  private synchronized void recover() {
    StderrLogger.tell(port + ": connected again, and the screen is restored");
    loss = linkLoss;
    notifyAll();
  }

  /**
   * Notes an outage that the driver has found, and of which its listener may not yet have heard.
   */
  synchronized void noteIfDown(Connection connection) {
    if (loss == null && connection.isDown()) {
      loss = new LinkException(LinkException.Reason.DISCONNECTED, port + ": the device is missing");
    }
  }

  /** If the driver is reconnecting, waits until it has restored the device. */
  synchronized void awaitRecovery() {
    try {
      while (loss != null && recovery.reconnects()) {
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Throws if a loss has not been made good. */
  synchronized void check() {
    if (loss != null) {
      throw new LinkException(
          LinkException.Reason.DISCONNECTED, String.valueOf(loss.getMessage()), loss);
    }
  }

  private static final class Watched extends ForwardingLink {
    private final OutageTracker outages;

    Watched(Link link, OutageTracker outages) {
      super(link);
      this.outages = outages;
    }

    private void watching(Runnable call) {
      try {
        call.run();
      } catch (LinkException e) {
        // These leave the link usable, or are the driver's own doing.
        if (e.reason() != LinkException.Reason.INTERRUPTED
            && e.reason() != LinkException.Reason.CLOSED) {
          outages.loseLink(e);
        }
        throw e;
      }
    }

    @Override
    public void write(byte[] bytes) {
      watching(() -> super.write(bytes));
    }

    @Override
    public boolean listen(Receiver receiver) {
      return super.listen(
          new Receiver() {
            @Override
            public void received(byte[] bytes) {
              receiver.received(bytes);
            }

            @Override
            public void lost(LinkException cause) {
              outages.loseLink(cause);
              receiver.lost(cause);
            }
          });
    }

    @Override
    public void reconnect() {
      super.reconnect();
      outages.regainLink();
    }

    @Override
    public void close() {
      watching(super::close);
    }
  }
}
