package dev.panelwire.c10607.internal.lifecycle;

import dev.panelwire.Clock;
import dev.panelwire.c10607.internal.state.KnownFrame;
import dev.panelwire.c10607.internal.state.WantedFrame;
import dev.panelwire.c10607.internal.state.WantedFrame.Request;
import dev.panelwire.c10607.internal.wire.Wire;
import dev.panelwire.c10607.protocol.C10607Command;
import dev.panelwire.driver.Connection;
import dev.panelwire.driver.DevicePart;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The C10607's part of the lifecycle. It gets the newest frame to the board, and keeps it there.
 *
 * <ul>
 *   <li>Frames leave only in {@link #update}. A keep-alive forgets the known frame, and updates.
 *   <li>The fields are guarded by {@code this}, which is never held while waiting or writing.
 *   <li>While {@code claimed}, one caller or one timer is due to send whatever is wanted by then.
 *   <li>Only a new value holds the next one back. A caller that meets a keep-alive waits for it, so
 *       whether a call has shown its value on return depends on the caller's own pace alone.
 * </ul>
 */
public final class C10607Part implements DevicePart {
  private static final Logger LOG = LoggerFactory.getLogger("dev.panelwire.c10607.C10607");

  private final Connection connection;
  private final Clock clock;
  private final Schedule schedule;
  private final WantedFrame wanted;
  private final KnownFrame known = new KnownFrame();
  private final Wire wire;
  private long holdUntil;
  private boolean claimed;
  private volatile boolean failing;
  private volatile Clock.@Nullable Task keepAlive;

  /** Creates one whose wanted frame is blank. */
  public C10607Part(Connection connection, Schedule schedule) {
    this.connection = connection;
    this.clock = connection.clock();
    this.schedule = schedule;
    this.wanted = new WantedFrame(clock.nanoTime());
    this.wire = new Wire(connection, known, schedule.gap());
  }

  /** Returns the connection that runs this part. */
  public Connection connection() {
    return connection;
  }

  /** Changes the frame. It leaves now, or as soon as it may unless a newer one replaces it. */
  public void show(UnaryOperator<C10607Command> change) {
    if (schedule.everyFrame()) {
      connection.run(() -> want(change));
      return;
    }
    connection.checkOpen();
    synchronized (this) {
      want(change);
      if (!hasNews() || claimed) {
        return;
      }
      claimed = true;
      if (!failing && clock.nanoTime() < holdUntil) {
        holdBack();
        return;
      }
    }
    deliver();
  }

  /** Sends a frame, changed or not, and waits until it has left. */
  public void send(C10607Command frame) {
    connection.run(
        () -> {
          wire.awaitTurn();
          wanted.change(old -> frame, true, clock.nanoTime());
        });
  }

  /** Sends the frame that is held back, if there is one. */
  public void flush() {
    connection.run(() -> {});
  }

  /** Without a keep-alive under way, the same value is news to a board that may be flashing. */
  private void want(UnaryOperator<C10607Command> change) {
    wanted.change(change, keepAlive == null || failing, clock.nanoTime());
  }

  private boolean hasNews() {
    return !known.wasSent(wanted.latest());
  }

  private synchronized void holdBack() {
    later(holdUntil - clock.nanoTime(), this::deliver);
  }

  /** Does the work of whoever set {@code claimed}. */
  private void deliver() {
    boolean sent = false;
    try {
      flush();
      sent = true;
    } finally {
      endClaim(sent);
    }
  }

  private synchronized void endClaim(boolean goOn) {
    claimed = goOn && hasNews() && !connection.isDown();
    if (claimed) {
      holdBack();
    }
  }

  /** Also waits out the gap, so that the first value can leave at once. */
  @Override
  public void start() {
    wire.resynchronise(false);
    update();
    wire.awaitTurn();
  }

  @Override
  public void resynchronise(Cause cause) {
    wire.resynchronise(true);
  }

  @Override
  public void update() {
    if (hasNews() || (!known.isShowing() && !endKeepAliveIfStale())) {
      transmit();
    }
  }

  private synchronized boolean endKeepAliveIfStale() {
    Request request = wanted.latest();
    boolean stale =
        known.wasSentSince(request) && clock.nanoTime() - request.madeAt() >= schedule.staleAfter();
    if (stale) {
      keepAlive = null;
    }
    return stale;
  }

  private void transmit() {
    long sinceFrameStart = 0;
    try {
      wire.awaitTurn();
      Request request = wanted.latest();
      boolean isNew = !known.wasSent(request);
      long restOfGap = wire.send(request);
      sinceFrameStart = schedule.gap() - restOfGap;
      synchronized (this) {
        failing = false;
        holdUntil = isNew ? clock.nanoTime() + restOfGap : holdUntil;
      }
    } catch (RuntimeException e) {
      failing = true;
      throw e;
    } finally {
      keepAliveAfter(sinceFrameStart);
    }
  }

  private synchronized void keepAliveAfter(long sinceFrameStart) {
    if (keepAlive != null) {
      keepAlive.cancel();
    }
    if (schedule.keepAlive() != Schedule.NEVER) {
      keepAlive =
          later(schedule.keepAlive() - sinceFrameStart, () -> connection.run(known::forget));
    }
  }

  /** Logs only the first failure of a run of them. The next caller tries the link itself. */
  private Clock.Task later(long nanos, Runnable work) {
    Runnable logged =
        () -> {
          boolean reported = failing;
          try {
            work.run();
          } catch (RuntimeException e) {
            if (!reported) {
              LOG.warn("{}: a frame was not sent: {}", connection, e.getMessage());
            }
          }
        };
    return connection.timers().schedule(Duration.ofNanos(Math.max(0, nanos)), logged);
  }

  /** A value may have come after the restore's frame, and before the outage was over. */
  @Override
  public synchronized void recovered() {
    if (!claimed) {
      endClaim(true);
    }
  }

  @Override
  public void stop(boolean cutShort) {
    if (cutShort) {
      resynchronise(Cause.CUT_SHORT);
    }
    update();
  }
}
