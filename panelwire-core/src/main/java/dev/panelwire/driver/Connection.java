package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.DeviceException;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.driver.DevicePart.Cause;
import dev.panelwire.driver.Lifecycle.State;
import dev.panelwire.internal.link.NodeLink;
import dev.panelwire.internal.link.SendsMessages;
import dev.panelwire.internal.lock.CallLock;
import dev.panelwire.internal.lock.CallScope;
import dev.panelwire.internal.lock.SharesCallLock;
import dev.panelwire.internal.log.Concealment;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import dev.panelwire.internal.time.SystemClock;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A driver's hold on its link. It opens and closes, runs one call at a time, paces the output,
 * reconnects and refreshes. The driver supplies only a {@link DevicePart}.
 *
 * <pre>{@code
 * Pole pole = Connection.builder(Pole.class, LineSettings.of(9600)).open("COM3", Pole::new);
 *
 * // In Pole, which implements DevicePart:
 * public void show(String text) {
 *   connection.run(() -> wanted = text);   // update() then sends what differs
 * }
 * }</pre>
 *
 * <p>Touch the driver's state and the {@link #pacer()} only inside {@link #run}, {@link #call},
 * {@link #exchange} or {@link #inspect}. They hold one lock and may nest; the outermost is atomic
 * on the wire. Each throws {@link IllegalStateException} once the connection is closed, and {@link
 * LinkException} if the thread is interrupted or the link is lost and not being reconnected.
 */
public final class Connection implements AutoCloseable {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  /** How long a call waits behind one that sends nothing. */
  private static final Duration STUCK_AFTER = Duration.ofSeconds(60);

  /** On a ring, the lock's holder may itself be waiting for every other node to send a message. */
  private static final int ROUND_TRIPS_PER_TURN = 20;

  private final Logger log;
  private final Link link;
  private final String name;
  private final Clock clock;
  private final Concealment concealment;
  private final RecoveryPolicy policy;
  private final CallLock lock;
  private final Pacer pacer;
  private final Clock.Worker listeners;
  private final Clock.Worker timers;
  private final Notices notices;
  private final Lifecycle lifecycle;
  private final Reconnector reconnector;
  private final Closing closing = new Closing();
  private volatile LineSettings settings;
  private volatile @Nullable DevicePart part;
  private volatile boolean canReceive;
  private boolean started;
  private int depth;

  /** Whether the lock's holder is in a call whose end will run {@link DevicePart#update}. */
  private boolean inCall;

  Connection(Class<?> driver, Link link, LineSettings assumed, RecoveryPolicy own) {
    this.log = LoggerFactory.getLogger(driver);
    this.link = link;
    this.name = driver.getSimpleName() + " on " + link;
    // An unstubbed mock returns null for its clock.
    this.clock = Objects.requireNonNullElse(link.clock(), Clock.system());
    this.concealment = Concealment.of(clock);
    this.settings = link.settings().orElse(assumed);
    this.policy = link instanceof NodeLink node ? own.inheriting(node.recovery()) : own;
    this.lock =
        link instanceof SharesCallLock shared
            ? shared.callLock()
            : new CallLock(
                name, () -> STUCK_AFTER.plus(roundTrip().multipliedBy(ROUND_TRIPS_PER_TURN)));
    this.pacer = new Pacer(clock, settings.byteTime().toNanos(), this::write, lock::progress);
    this.listeners = clock.newWorker(name);
    this.timers =
        link instanceof NodeLink
            ? SystemClock.newNodeTimerWorker(clock, name + " (timers)")
            : SystemClock.newTimerWorker(clock, name + " (timers)");
    this.notices = new Notices(listeners, cause -> isLossOfTheRing(cause) ? own : policy);
    this.lifecycle = new Lifecycle(notices, policy.reconnects());
    this.reconnector = new Reconnector(clock.newWorker(name + " (recovery)"), policy);
    pacer.discardWhile(this::isDown);
  }

  /**
   * Starts on a connection.
   *
   * @param driver the class whose name the logger and error messages bear
   * @param usual the line settings of a port, and of a link that does not know its own
   */
  public static ConnectionBuilder builder(Class<?> driver, LineSettings usual) {
    return new ConnectionBuilder(driver, usual);
  }

  /** Returns the link's clock. All of a driver's waits go by it. */
  public Clock clock() {
    return clock;
  }

  /** Returns the way out for bytes. During an outage they go nowhere. */
  public Pacer pacer() {
    return pacer;
  }

  /** Returns the queue for users' listeners, which may block and may call the driver. */
  public Clock.Worker listeners() {
    return listeners;
  }

  /**
   * Returns the queue for the driver's own timed work, such as a keep-alive. It never waits behind
   * a listener or another driver, so do not run users' code on it.
   */
  public Clock.Worker timers() {
    return timers;
  }

  /**
   * Returns the policy in force. A node of a ring has the ring's, wherever it has none of its own.
   */
  public Recovery recovery() {
    return policy;
  }

  /** Returns whether the link can receive. It is known from {@link DevicePart#start} on. */
  public boolean canReceive() {
    return canReceive;
  }

  /** Returns how much later than on a direct link a reply may come: zero, except on a ring. */
  public Duration roundTrip() {
    return link instanceof NodeLink node ? node.roundTrip() : Duration.ZERO;
  }

  /** Returns whether the link is one node of a CY233 ring, which carries lines that end in CR. */
  public boolean isOnRing() {
    return link instanceof NodeLink;
  }

  /** Returns the line settings that pacing goes by. */
  public LineSettings settings() {
    return settings;
  }

  /**
   * Changes the line settings if they differ, after what has been sent so far.
   *
   * @throws LinkException if the link is lost, or refuses them
   */
  public void configure(LineSettings wanted) {
    if (!wanted.equals(settings)) {
      pacer.flush();
      requireUp();
      link.configure(wanted);
      settings = link.settings().orElse(wanted);
      pacer.byteNanos(settings.byteTime().toNanos());
    }
  }

  /** Logs a decoded command at DEBUG, unless a key source conceals what is being typed. */
  public void logCommand(Object command) {
    if (!concealment.isOn()) {
      log.debug("{} > {}", name, command);
    }
  }

  /** Like {@link #call}, for a change without a result. */
  public void run(Runnable change) {
    call(returningTrue(change));
  }

  /**
   * Changes the wanted state, and then has the device updated. During an outage the change is kept,
   * and shows on recovery. It must check its arguments before it changes anything.
   */
  public <T> T call(Supplier<T> change) {
    return inspect(() -> inCall ? change.get() : outermost(change, Cause.CUT_SHORT));
  }

  /**
   * Runs work that cannot wait for a recovery: a query, or an output that moves something. The
   * device is up to date first, and the work's bytes have gone to the link on return.
   *
   * @throws LinkException if the link is lost, before or during the work
   */
  public <T> T exchange(Supplier<T> work) {
    requireUp();
    return inspect(
        () -> {
          if (!inCall) {
            run(() -> {});
          }
          return call(
              () -> {
                requireUp();
                T result = work.get();
                pacer.flush();
                requireUp();
                return result;
              });
        });
  }

  /** Reads the driver's state under the lock. The device is not updated. */
  public <T> T inspect(Supplier<T> read) {
    T result;
    lock.enter();
    CallScope.enter();
    depth++;
    try {
      checkOpen();
      try {
        result = read.get();
      } finally {
        if (depth == 1) {
          pacer.flush();
        }
      }
    } catch (LinkException e) {
      lifecycle.cut();
      throw e;
    } finally {
      depth--;
      CallScope.exit();
      lock.exit();
    }
    if (!CallScope.inside()) {
      clock.sleep(Duration.ZERO); // On virtual time, runs the listeners that fell due meanwhile.
    }
    return result;
  }

  /** Sends the whole state again, to heal noise or a power cut. An outage leaves it to recovery. */
  public void repaint() {
    inspect(() -> outermost(() -> true, Cause.REFRESH));
  }

  /** With {@code REFRESH} it resynchronises in any case; otherwise only if that is due. */
  private <T> T outermost(Supplier<T> change, Cause cause) {
    return asOneCall(
        () -> {
          if (lifecycle.beginResync()) {
            unlessDown(() -> part().resynchronise(Cause.CUT_SHORT));
          } else if (cause == Cause.REFRESH) {
            unlessDown(() -> part().resynchronise(cause));
          }
          T result = change.get();
          unlessDown(part()::update);
          return result;
        });
  }

  private <T> T asOneCall(Supplier<T> work) {
    boolean outer = inCall;
    inCall = true;
    try {
      return work.get();
    } finally {
      inCall = outer;
    }
  }

  /** Runs a step that a recovery would repeat, so a loss on the way does not fail the call. */
  private void unlessDown(Runnable step) {
    try {
      if (!isDown()) {
        step.run();
      }
    } catch (RuntimeException e) {
      if (e instanceof DeviceException silent && lifecycle.reconnects()) {
        lose(silent);
      }
      if (!isDown() || !(e instanceof PanelwireException)) {
        lifecycle.cut();
        throw e;
      }
    }
  }

  /** Returns whether the link is lost and being reconnected. */
  public boolean isDown() {
    return lifecycle.loss() != null && lifecycle.reconnects();
  }

  /** Takes the link or the device to be lost. Any thread may call it; it does not wait. */
  public void lose(PanelwireException cause) {
    boolean begins = lifecycle.lose(cause);
    DevicePart device = part;
    if (device != null) {
      device.lost(asLinkFailure(cause));
    }
    if (begins) {
      beginOutage(cause);
    }
  }

  /** Has the next call resynchronise the device. Any thread may call it; it does not wait. */
  public void markOutOfStep() {
    lifecycle.cut();
  }

  /** Throws if the connection is closed, or the link is lost and not being reconnected. */
  public void checkOpen() {
    if (lifecycle.state() == State.CLOSED) {
      throw new IllegalStateException(name + " is closed");
    }
    if (!lifecycle.reconnects()) {
      throwIfLost();
    }
  }

  /** Throws unless bytes can reach the device now. It does not wait for the lock. */
  public void requireUp() {
    checkOpen();
    throwIfLost();
  }

  private void throwIfLost() {
    PanelwireException cause = lifecycle.loss();
    if (cause != null) {
      throw asLinkFailure(cause);
    }
  }

  /**
   * Runs a task when closing begins, while calls still work.
   *
   * @return what takes the task back
   * @throws IllegalStateException if closing has begun
   */
  public Clock.Task beforeClose(Runnable task) {
    return closing.add(task, name);
  }

  /**
   * Ends background work, stops the device and closes the link, even on an interrupted thread. A
   * second caller waits until that is done. A lost link is no failure of closing.
   *
   * @throws LinkException if the last bytes are stuck
   */
  @Override
  public void close() {
    closing.once(this::shutDown);
  }

  private void shutDown() {
    try (link) {
      closing.runTasks(log, name);
      if (reconnector.stop()) {
        awaitRefresh();
      }
      reconnector.close();
      timers.close();
      listeners.close();
      if (started && lifecycle.state() != State.OPENING && lifecycle.loss() == null) {
        inspect(() -> asOneCall(returningTrue(this::stopDevice)));
      }
    } catch (LinkException e) {
      if (e.reason() != Reason.DISCONNECTED && !isDown()) {
        throw e;
      }
      log.info("{}: lost while closing: {}", name, e.getMessage());
    } finally {
      lifecycle.close();
    }
  }

  /** A refresh may take longer than a closing worker allows, and half of one spoils a picture. */
  private void awaitRefresh() {
    try {
      inspect(() -> true);
    } catch (LinkException e) {
      log.debug("{}: the last refresh did not end: {}", name, e.getMessage());
    }
  }

  private void stopDevice() {
    part().stop(lifecycle.beginResync());
    pacer.flush();
    lifecycle.close();
  }

  /** Makes the device's part and starts it. The caller closes the connection if this throws. */
  <P extends DevicePart> P open(LineSettings line, Function<Connection, P> factory) {
    configure(line);
    P made = factory.apply(this);
    part = made;
    if (link instanceof NodeLink node && made instanceof SendsMessages device) {
      pacer.gatherMessages(body -> onLink(() -> node.sendMessage(body)), device::endMessage);
    }
    canReceive = link.listen(new Incoming());
    try {
      inspect(() -> asOneCall(returningTrue(this::restoreDevice)));
    } catch (PanelwireException e) {
      if (!policy.opensDespite(e)) {
        throw e;
      }
      lose(e);
    }
    PanelwireException early = lifecycle.opened();
    if (early != null) {
      beginOutage(early);
    }
    reconnector.refreshPeriodically(this::refresh);
    return made;
  }

  private void restoreDevice() {
    if (started) {
      part().resynchronise(Cause.RECONNECTED);
    } else {
      part().start();
      pacer.flush();
      started = lifecycle.loss() == null;
    }
    if (!isDown()) {
      part().update();
    }
    pacer.flush();
  }

  private void beginOutage(PanelwireException cause) {
    notices.deliver();
    if (lifecycle.reconnects() && !closing.hasBegun()) {
      if (!isLossOfTheRing(cause)) {
        log.warn("{}; reconnecting", cause.getMessage());
      }
      reconnector.tryUntil(this::tryToRecover);
    }
  }

  /** Returns whether no further try is needed. */
  private boolean tryToRecover() {
    try {
      if (lifecycle.reconnects()) {
        link.reconnect();
        long losses = lifecycle.losses();
        return inspect(() -> lifecycle.beginRestore(losses) && restore());
      }
    } catch (RuntimeException e) {
      log.debug("{}: still lost: {}", name, e.getMessage());
    }
    return !lifecycle.reconnects();
  }

  private boolean restore() {
    try {
      asOneCall(returningTrue(this::restoreDevice));
    } catch (RuntimeException | Error e) {
      lifecycle.lose(
          e instanceof PanelwireException cause
              ? cause
              : new LinkException(Reason.OTHER, name + ": " + e, e));
      throw e;
    }
    if (!lifecycle.restored()) {
      return false;
    }
    log.info("{}: restored", name);
    part().recovered();
    notices.deliver();
    return true;
  }

  private void refresh() {
    try {
      if (lifecycle.loss() == null) {
        inspect(() -> reconnector.whileRefreshing(this::repaint));
      }
    } catch (PanelwireException e) {
      if (lifecycle.loss() == null && !closing.hasBegun()) {
        log.warn("{}: the refresh failed: {}", name, e.getMessage());
      }
    }
  }

  /** The ring's own connection reports such a loss, so its nodes need not. */
  private boolean isLossOfTheRing(PanelwireException cause) {
    return link instanceof NodeLink node && node.isLossOfTheRing(cause);
  }

  private DevicePart part() {
    return Objects.requireNonNull(
        part, "a device's part may not make calls while it is being made");
  }

  private void write(byte[] bytes) {
    if (log.isTraceEnabled() && !concealment.isOn()) {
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
    } catch (RuntimeException e) { // A user's own link may throw anything.
      if (e instanceof LinkException failure && isLoss(failure.reason())) {
        lose(failure);
      }
      if (!isDown()) {
        lifecycle.cut();
        throw e;
      }
    }
  }

  /** A timeout leaves a link usable, but with reconnection on it is worth starting afresh. */
  private boolean isLoss(Reason reason) {
    return reason == Reason.DISCONNECTED
        || (lifecycle.reconnects() && reason != Reason.INTERRUPTED);
  }

  private static LinkException asLinkFailure(PanelwireException cause) {
    Reason reason = cause instanceof LinkException e ? e.reason() : Reason.DISCONNECTED;
    return new LinkException(reason, String.valueOf(cause.getMessage()), cause);
  }

  private static Supplier<Boolean> returningTrue(Runnable work) {
    return () -> {
      work.run();
      return true;
    };
  }

  /** Returns the driver and the port, for messages. */
  @Override
  public String toString() {
    return name;
  }

  private final class Incoming implements Link.Receiver {
    @Override
    public void received(byte[] bytes) {
      if (log.isTraceEnabled() && !concealment.isOn()) {
        log.trace("{} < {}", name, HEX.formatHex(bytes));
      }
      part().received(bytes);
    }

    @Override
    public void lost(LinkException cause) {
      lose(cause);
    }
  }
}
