package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.DeviceException;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.driver.Restorer.Occasion;
import dev.panelwire.internal.link.NodeLink;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Whether a channel's link is up, and the way back when it is not.
 *
 * <ul>
 *   <li>An outage lasts from the first loss until a restore has run to its end. The listeners hear
 *       of those two moments, whatever fails between them.
 *   <li>During a restore the link counts as up, and the channel's lock keeps others from seeing so.
 *   <li>Tries run on a worker of their own, so that a user's slow listener does not delay them.
 *   <li>The clock is never called under this object's monitor: a fake reports a loss under the
 *       clock's.
 * </ul>
 */
final class Lifeline {
  /** How many losses and recoveries may wait for a slow listener. */
  private static final int MAX_NEWS = 64;

  private final Channel channel;
  private final Link link;
  private final Logger log;
  private final Deque<Runnable> news = new ArrayDeque<>();
  private volatile RecoveryPolicy recovery = RecoveryPolicy.plain(false);
  private volatile Restorer restorer = occasion -> {};
  private volatile Clock.@Nullable Worker worker;
  private volatile @Nullable PanelwireException loss;
  private volatile boolean reconnects;
  private volatile boolean refreshing;
  private volatile boolean closing;
  private boolean outage;
  private boolean telling;
  private long losses;

  Lifeline(Channel channel, Link link, Logger log) {
    this.channel = channel;
    this.link = link;
    this.log = log;
  }

  void start(Recovery recovery, Restorer restorer) {
    boolean wanted =
        recovery.reconnects() || (link instanceof NodeLink node && node.recovery().reconnects());
    if (wanted || recovery.refreshPeriod().isPresent()) {
      worker = channel.clock().newWorker(channel + " (recovery)");
    }
    PanelwireException early;
    synchronized (this) {
      this.recovery = (RecoveryPolicy) recovery;
      this.restorer = restorer;
      reconnects = wanted;
      early = loss;
      outage = false;
    }
    scheduleRefresh();
    if (early != null) {
      lose(early);
    }
  }

  @Nullable PanelwireException loss() {
    return loss;
  }

  boolean reconnects() {
    return reconnects;
  }

  void lose(PanelwireException cause) {
    synchronized (this) {
      loss = cause;
      losses++;
      if (cause instanceof LinkException e && e.reason() == LinkException.Reason.CLOSED) {
        reconnects = false;
      }
      if (outage) {
        return;
      }
      outage = true;
      RecoveryPolicy listeners = recovery;
      if (news.size() >= MAX_NEWS) {
        news.removeLast(); // A recovery: the listeners will take two outages for one.
      } else {
        news.addLast(() -> listeners.tellLoss(cause));
      }
    }
    tell();
    if (reconnects && !closing) {
      boolean ringHasWarned =
          link instanceof NodeLink node
              && node.recovery().reconnects()
              && cause instanceof LinkException e
              && e.reason() != LinkException.Reason.NO_SUCH_NODE;
      if (!ringHasWarned) {
        log.warn("{}; reconnecting", cause.getMessage());
      }
      scheduleAttempt(0);
    }
  }

  /** Has the oldest news told, unless some is being told already. */
  private void tell() {
    Runnable next;
    synchronized (this) {
      if (telling || news.isEmpty()) {
        return;
      }
      telling = true;
      next = news.removeFirst();
    }
    channel
        .worker()
        .execute(
            () -> {
              try {
                next.run();
              } finally {
                synchronized (this) {
                  telling = false;
                }
                tell();
              }
            });
  }

  private void scheduleAttempt(int number) {
    Clock.Worker queue = worker;
    if (queue != null && reconnects) {
      queue.schedule(recovery.waitBefore(number), () -> attempt(number));
    }
  }

  private void attempt(int number) {
    boolean restored = false;
    try {
      link.reconnect();
      long known = losses();
      restored = channel.call(() -> restore(known));
    } catch (RuntimeException e) {
      log.debug("{}: still lost: {}", channel, e.getMessage());
    } finally {
      if (!restored) {
        scheduleAttempt(Math.min(number + 1, Long.SIZE));
      }
    }
  }

  private synchronized long losses() {
    return losses;
  }

  /** Returns false if the link has been lost again while this try waited for the channel. */
  private boolean restore(long knownLosses) {
    synchronized (this) {
      if (losses != knownLosses) {
        return false;
      }
      loss = null;
    }
    try {
      channel.takeCutShort();
      restorer.restore(Occasion.RECONNECTED);
      channel.pacer().flush();
      recovered();
    } catch (RuntimeException | Error e) {
      loss = e instanceof PanelwireException cause ? cause : failure(e);
      throw e;
    }
    log.info("{}: restored", channel);
    tell();
    return true;
  }

  private LinkException failure(Throwable cause) {
    return new LinkException(LinkException.Reason.OTHER, channel + ": " + cause, cause);
  }

  private synchronized void recovered() {
    channel.requireUp();
    outage = false;
    news.addLast(recovery::tellRecovery);
  }

  private void scheduleRefresh() {
    Clock.Worker queue = worker;
    if (queue != null) {
      recovery.refreshPeriod().ifPresent(period -> queue.schedule(period, this::refresh));
    }
  }

  private void refresh() {
    try {
      if (loss == null) {
        channel.run(this::sendRefresh);
      }
    } catch (PanelwireException e) {
      if (reconnects && e instanceof DeviceException) {
        lose(e);
      } else if (loss == null && !closing) {
        log.warn("{}: the refresh failed: {}", channel, e.getMessage());
      }
    } finally {
      scheduleRefresh();
    }
  }

  private void sendRefresh() {
    refreshing = true;
    try {
      if (!closing) {
        channel.bringInStep(() -> restorer.restore(Occasion.REFRESH));
        channel.pacer().flush();
      }
    } finally {
      refreshing = false;
    }
  }

  /** Lets a refresh that has begun end, however long it is: half of one can spoil a picture. */
  void close() {
    closing = true;
    if (refreshing) {
      try {
        channel.run(() -> {});
      } catch (LinkException e) {
        log.debug("{}: the last refresh did not end: {}", channel, e.getMessage());
      }
    }
    Clock.Worker queue = worker;
    if (queue != null) {
      queue.close();
    }
  }
}
