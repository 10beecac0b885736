package dev.panelwire.rio;

import dev.panelwire.DeviceException;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.driver.Channel;
import dev.panelwire.driver.Restorer.Occasion;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a Firmata board as its shadow says, through losses, restarts and noise.
 *
 * <p>Whatever casts doubt on the board counts as one loss, and is followed by a restore with every
 * output at rest: after reconnecting if that is on, else in place. Watchers run on the channel's
 * worker, so they have finished when the user hears of the recovery.
 */
final class FirmataKeeper {
  private static final Logger LOG = LoggerFactory.getLogger(Firmata.class);

  /** A refresh checks one pin to a task, so that motors and tones get the link in between. */
  private static final Duration PIN_GAP = Duration.ofMillis(1);

  private final Channel channel;
  private final FirmataWire wire;
  private final FirmataBoard board;
  private final FirmataShadow shadow;
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final AtomicBoolean inDoubt = new AtomicBoolean();
  private final AtomicBoolean refreshing = new AtomicBoolean();
  private final AtomicLong losses = new AtomicLong();

  /** Outlasts the channel's own loss, so that no call queues behind the wait for a start-up. */
  private volatile @Nullable LinkException outage;

  private boolean inCall;

  FirmataKeeper(Channel channel, FirmataWire wire, FirmataBoard board, FirmataShadow shadow) {
    this.channel = channel;
    this.wire = wire;
    this.board = board;
    this.shadow = shadow;
  }

  void start(Recovery recovery) {
    wire.inbox.onLoss = this::lost;
    wire.inbox.onStart = () -> doubt(new DeviceException(channel + ": the board has restarted"));
    channel.recoverBy(recovery, this::restore);
  }

  long losses() {
    return losses.get();
  }

  boolean isDown() {
    return channel.isDown() || (outage != null && channel.reconnects());
  }

  void watch(Runnable action) {
    watchers.add(action);
  }

  /** Runs a call on a board that is in step, and throws if its bytes may not have reached it. */
  <T> T call(Supplier<T> work) {
    LinkException cause = outage;
    if (cause != null) {
      channel.checkOpen();
      throw new LinkException(cause.reason(), String.valueOf(cause.getMessage()), cause);
    }
    return channel.call(() -> inCall ? work.get() : outermost(work));
  }

  private <T> T outermost(Supplier<T> work) {
    channel.requireUp();
    wire.awaitRoom();
    channel.takeCutShort(); // Already counted.
    inCall = true;
    try {
      if (inDoubt.get()) {
        guarded(wire::resynchronize);
        guarded(this::putAtRest);
        tellWatchers();
      }
      T result = work.get();
      channel.pacer().flush();
      channel.requireUp();
      return result;
    } catch (LinkException e) {
      doubt(e);
      throw e;
    } catch (RuntimeException e) {
      if (channel.takeCutShort()) { // A user's own link may throw anything.
        doubt(new LinkException(LinkException.Reason.OTHER, channel + ": " + e, e));
      }
      throw e;
    } finally {
      inCall = false;
    }
  }

  /** Runs an exchange whose failure is the board's, unlike one that a user's batch may throw. */
  void guarded(Runnable exchange) {
    try {
      exchange.run();
    } catch (DeviceException e) {
      doubt(e);
      throw e;
    }
  }

  /** Counts a loss, unless the last has yet to be mended, and returns whether it did. */
  private boolean count() {
    boolean fresh = !inDoubt.getAndSet(true);
    if (fresh) {
      losses.incrementAndGet();
    }
    return fresh;
  }

  private void doubt(PanelwireException cause) {
    boolean fresh = count();
    if (outage != null || channel.isDown()) {
      return;
    }
    if (channel.reconnects() && cause instanceof DeviceException) {
      channel.lose(cause);
    } else if (fresh) {
      LOG.warn("{}; its outputs go to rest", cause.getMessage());
      later(Duration.ZERO, () -> call(() -> true));
      tellWatchers();
    }
  }

  private void lost(LinkException cause) {
    boolean fresh = outage == null;
    outage = cause;
    count();
    if (fresh) {
      tellWatchers();
    }
  }

  private void restore(Occasion occasion) {
    if (occasion == Occasion.RECONNECTED) {
      wire.greetAgain(board);
      putAtRest();
      wire.roundTrip();
      outage = null;
      tellWatchers(); // No sooner: they start at once on another thread, and must find it up.
    } else if (!refreshing.getAndSet(true)) {
      later(Duration.ZERO, () -> refresh(0));
    }
  }

  private void putAtRest() {
    inDoubt.set(false);
    try {
      shadow.restore();
    } catch (RuntimeException e) {
      inDoubt.set(true);
      throw e;
    }
  }

  private void refresh(int from) {
    int pin = -1;
    try {
      pin = call(() -> checkNext(from));
    } finally {
      refreshing.set(pin >= 0);
    }
    int next = pin + 1;
    if (pin >= 0) {
      later(PIN_GAP, () -> refresh(next));
    } else {
      tellWatchers();
    }
  }

  private int checkNext(int from) {
    int pin = shadow.nextInUse(from);
    guarded(
        () -> {
          if (from == 0) {
            wire.resynchronize();
          }
          if (pin < 0) {
            shadow.stopStrayReports();
            shadow.measureAgain();
          } else if (!shadow.verify(pin)) {
            throw new DeviceException(channel + ": pin " + pin + " is not as it was set");
          }
        });
    return pin;
  }

  private void tellWatchers() {
    watchers.forEach(watcher -> later(Duration.ZERO, watcher));
  }

  /** A failure is dealt with where it happens, and a closed driver needs nothing more. */
  private void later(Duration delay, Runnable task) {
    channel
        .worker()
        .schedule(
            delay,
            () -> {
              try {
                task.run();
              } catch (PanelwireException | IllegalStateException e) {
                LOG.debug("{}: not restored: {}", channel, e.getMessage());
              }
            });
  }
}
