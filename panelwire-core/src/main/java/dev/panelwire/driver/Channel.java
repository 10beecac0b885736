package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.internal.link.NodeLink;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.CallScope;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A driver's hold on its link: one call at a time, paced output, a worker, logs and closing.
 *
 * <p>A driver touches its state and its {@link #pacer()} only inside {@link #call} or {@link #run}.
 * Calls nest, and the outermost one is atomic on the wire. Receivers run outside the lock, so a
 * call may wait for a reply; users' listeners run on the {@link #worker()}, so they may call the
 * driver.
 */
public final class Channel {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** How long a call waits behind one that sends nothing. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** On a ring, the holder may itself be waiting for every other node to send a message. */
  private static final int ROUND_TRIPS_PER_TURN = 20;

  private final Logger log;
  private final Link link;
  private final Clock clock;
  private final Clock.Worker worker;
  private final Pacer pacer;
  private final Lifeline lifeline;
  private final String name;
  private final CallLock lock;
  private final AtomicBoolean closing = new AtomicBoolean();
  private volatile LineSettings settings;
  private volatile boolean closed;
  private volatile Link.Receiver receiver = bytes -> {};
  private boolean cutShort;

  /**
   * Takes over a link.
   *
   * @param driver the class whose name the logger and the messages bear
   * @param assumed the settings to pace for if the link does not know its own
   */
  public Channel(Class<?> driver, Link link, LineSettings assumed) {
    this.log = LoggerFactory.getLogger(driver);
    this.link = Objects.requireNonNull(link, "link");
    // An unstubbed mock returns null for its clock.
    this.clock = Objects.requireNonNullElse(link.clock(), Clock.system());
    this.settings = link.settings().orElse(assumed);
    this.name = driver.getSimpleName() + " on " + link;
    this.lock =
        new CallLock(name, () -> PATIENCE.plus(roundTrip().multipliedBy(ROUND_TRIPS_PER_TURN)));
    this.pacer = new Pacer(clock, settings.byteTime().toNanos(), this::write, lock::progress);
    this.worker = clock.newWorker(name);
    this.lifeline = new Lifeline(this, link, log);
    pacer.discardWhile(this::isDown);
  }

  /** Returns the link's clock. */
  public Clock clock() {
    return clock;
  }

  /** Returns the driver's background queue, which closes with the channel. */
  public Clock.Worker worker() {
    return worker;
  }

  /** Returns the way out for bytes. */
  public Pacer pacer() {
    return pacer;
  }

  /** Returns the line settings that pacing goes by. */
  public LineSettings settings() {
    return settings;
  }

  /** Changes the line settings if they differ, after what has been sent so far. */
  public void configure(LineSettings wanted) {
    if (wanted.equals(settings)) {
      return;
    }
    pacer.flush();
    requireUp();
    link.configure(wanted);
    settings = link.settings().orElse(wanted);
    pacer.byteNanos(settings.byteTime().toNanos());
  }

  /**
   * If the link is a {@link NodeLink}, has the pacer send whole messages, and returns true.
   *
   * @param ending puts a CR where it is harmless, when output is flushed in mid-message
   */
  public boolean useMessages(Runnable ending) {
    if (link instanceof NodeLink node) {
      pacer.gatherMessages(body -> onLink(() -> node.sendMessage(body)), ending);
      return true;
    }
    return false;
  }

  /** Returns how much later than on a direct link a reply may come. */
  public Duration roundTrip() {
    return link instanceof NodeLink node ? node.roundTrip() : Duration.ZERO;
  }

  /** Starts receiving, and returns whether the link can. */
  public boolean listen(Link.Receiver receiver) {
    this.receiver = receiver;
    return link.listen(
        new Link.Receiver() {
          @Override
          public void received(byte[] bytes) {
            if (log.isTraceEnabled()) {
              log.trace("{} < {}", name, HEX.formatHex(bytes));
            }
            receiver.received(bytes);
          }

          @Override
          public void lost(LinkException cause) {
            lose(cause);
          }
        });
  }

  /** Logs a decoded command at DEBUG. */
  public void logCommand(Object command) {
    log.debug("{} > {}", name, command);
  }

  /** Runs an atomic piece of driver work. */
  public void run(Runnable work) {
    call(returningTrue(work));
  }

  /** Like {@link #callInStep}, for work without a result. */
  public void runInStep(Runnable recovery, Runnable work) {
    callInStep(recovery, returningTrue(work));
  }

  private static Supplier<Boolean> returningTrue(Runnable work) {
    return () -> {
      work.run();
      return true;
    };
  }

  /** Like {@link #call}, but first runs {@code recovery} if the last call was cut short. */
  public <T> T callInStep(Runnable recovery, Supplier<T> work) {
    return call(
        () -> {
          if (cutShort && !isDown()) {
            bringInStepUnlessLost(recovery);
          }
          return work.get();
        });
  }

  /** A loss leaves it to the restore, and must not fail a call that can wait for one. */
  private void bringInStepUnlessLost(Runnable recovery) {
    try {
      bringInStep(recovery);
    } catch (LinkException e) {
      if (!isDown()) {
        throw e;
      }
    }
  }

  /** Runs what makes good a call that was cut short. If it fails, that is still to be done. */
  void bringInStep(Runnable recovery) {
    boolean was = takeCutShort();
    try {
      recovery.run();
    } catch (RuntimeException e) {
      cutShort |= was;
      throw e;
    }
  }

  /** Runs an atomic piece of driver work, and returns its result. */
  public <T> T call(Supplier<T> work) {
    T result;
    lock.enter();
    CallScope.enter();
    try {
      checkOpen();
      try {
        result = work.get();
      } finally {
        if (lock.isOutermost()) {
          pacer.flush();
        }
      }
    } catch (LinkException e) {
      cutShort |= !isDown(); // Otherwise a restore is due anyway.
      throw e;
    } finally {
      CallScope.exit();
      lock.exit();
    }
    if (!CallScope.inside()) {
      clock.sleep(Duration.ZERO); // On virtual time, runs the listeners that fell due meanwhile.
    }
    return result;
  }

  /**
   * Returns, once, whether a link failure or an interrupt has cut a call short. The device may then
   * be in the middle of a command, and the driver's picture of it is wrong.
   */
  public boolean takeCutShort() {
    boolean was = cutShort;
    cutShort = false;
    return was;
  }

  /**
   * Sets what happens after a loss, and starts any refresh. Call it once the device is open.
   * Drivers on a transmit-only link should {@link #listen} all the same, to hear of a loss at once.
   */
  public void recoverBy(Recovery recovery, Restorer restorer) {
    lifeline.start(recovery, restorer);
  }

  /** Returns whether a loss is followed by tries to reconnect. */
  public boolean reconnects() {
    return lifeline.reconnects();
  }

  /**
   * Returns whether the link is lost and being reconnected. Calls then run as usual, so that the
   * driver's state keeps up, but their bytes go nowhere.
   */
  public boolean isDown() {
    return lifeline.loss() != null && lifeline.reconnects();
  }

  /** Takes the link or the device to be lost. Any thread may call it; it does not wait. */
  public void lose(PanelwireException cause) {
    lifeline.lose(cause);
    receiver.lost(asLinkFailure(cause));
  }

  /** Throws if the driver is closed, or the link is lost for good. */
  public void checkOpen() {
    if (closed) {
      throw new IllegalStateException(name + " is closed");
    }
    if (!lifeline.reconnects()) {
      checkUp();
    }
  }

  /** Throws unless bytes can reach the device now: for queries, and what is never replayed. */
  public void requireUp() {
    checkOpen();
    checkUp();
  }

  private void checkUp() {
    PanelwireException cause = lifeline.loss();
    if (cause != null) {
      throw asLinkFailure(cause);
    }
  }

  private static LinkException asLinkFailure(PanelwireException cause) {
    Reason reason = cause instanceof LinkException e ? e.reason() : Reason.DISCONNECTED;
    return new LinkException(reason, String.valueOf(cause.getMessage()), cause);
  }

  private void write(byte[] bytes) {
    if (log.isTraceEnabled()) {
      log.trace("{} > {}", name, HEX.formatHex(bytes));
    }
    lock.progress(settings.byteTime().toNanos() * bytes.length);
    onLink(() -> link.write(bytes));
  }

  private void onLink(Runnable output) {
    if (isDown()) {
      return;
    }
    try {
      output.run();
    } catch (RuntimeException e) {
      // A user's own link may throw anything.
      if (e instanceof LinkException failure && isLoss(failure.reason())) {
        lose(failure);
        if (isDown()) {
          return;
        }
      }
      cutShort = true;
      throw e;
    }
  }

  /** A timeout leaves a link usable, but with reconnection on it is worth starting afresh. */
  private boolean isLoss(Reason reason) {
    return reason == Reason.DISCONNECTED || (reconnects() && reason != Reason.INTERRUPTED);
  }

  /** Runs a driver's start-up, and closes the link if that fails. */
  public void open(Runnable startUp) {
    try {
      run(startUp);
    } catch (RuntimeException e) {
      try {
        close(() -> {});
      } catch (RuntimeException second) {
        if (!second.equals(e)) {
          e.addSuppressed(second);
        }
      }
      throw e;
    }
  }

  /**
   * Stops the worker, runs the driver's last words, and closes the link. Only the first call does
   * anything. The last words are said even on an interrupted thread, but not on a lost link. A loss
   * is no failure of closing, whether it was known before or comes to light now.
   */
  public void close(Runnable farewell) {
    if (closing.getAndSet(true)) {
      return;
    }
    boolean interrupted = Thread.interrupted();
    try (link) {
      lifeline.close();
      worker.close();
      if (lifeline.loss() == null) {
        run(
            () -> {
              farewell.run();
              pacer.flush();
              closed = true;
            });
      }
    } catch (LinkException e) {
      if (e.reason() != Reason.DISCONNECTED) {
        throw e;
      }
      log.info("{}: lost while closing: {}", name, e.getMessage());
    } finally {
      closed = true;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Returns the driver and the port, for messages. */
  @Override
  public String toString() {
    return name;
  }
}
