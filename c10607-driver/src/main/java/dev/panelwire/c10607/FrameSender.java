package dev.panelwire.c10607;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.panelwire.Clock;
import dev.panelwire.c10607.protocol.C10607Command;
import dev.panelwire.driver.Channel;
import java.time.Duration;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gets the newest frame to the board, and keeps it there.
 *
 * <ul>
 *   <li>Bytes leave only in {@link #transmit}, inside a channel call, a gap after the frame before.
 *   <li>The fields are guarded by {@code this}, which is never held while waiting or writing. So a
 *       producer can replace {@code wanted} while another thread has the wire.
 *   <li>While {@code claimed}, one caller or one task is due to send whatever is wanted by then.
 *   <li>Only a new value holds the next one back. A caller that meets a keep-alive waits for it, so
 *       whether a call has shown its value on return depends on the caller's own pace alone.
 * </ul>
 */
final class FrameSender {
  private static final Logger LOG = LoggerFactory.getLogger(C10607.class);

  /** Ends any unfinished frame without a '#', and means nothing between frames. */
  private static final byte[] FILLER = "\r\n\r\n\r\n".getBytes(US_ASCII);

  /** A restore comes between two frames, and a second long gap there would let the board flash. */
  private static final long LONGEST_FILLER_GAP = Duration.ofMillis(50).toNanos();

  private final Channel channel;
  private final Clock clock;
  private final Schedule schedule;
  private C10607Command wanted = Cell.BLANK_FRAME;
  private long wantedAt;
  private long holdUntil;
  private boolean unsent = true;
  private boolean renewedSinceFrame;
  private boolean claimed;
  private boolean failing;
  private Clock.@Nullable Task keepAlive;

  FrameSender(Channel channel, Schedule schedule) {
    this.channel = channel;
    this.clock = channel.clock();
    this.schedule = schedule;
    this.wantedAt = clock.nanoTime();
  }

  /** Blanks a board in any state, and waits so that the first value can leave at once. */
  void start() {
    put(FILLER);
    transmit();
    channel.pacer().awaitIdle();
  }

  /** Sends the frame to a board in any state, unless its value has gone stale. */
  void restore() {
    put(FILLER, Math.min(schedule.gap(), LONGEST_FILLER_GAP));
    repeat();
  }

  /** Changes the frame. It leaves now, or as soon as it may unless a newer one replaces it. */
  void update(UnaryOperator<C10607Command> change) {
    if (schedule.everyFrame()) {
      channel.run(
          () -> {
            want(change);
            flush();
          });
      return;
    }
    channel.checkOpen();
    synchronized (this) {
      want(change);
      if (!unsent || claimed) {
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
  void send(C10607Command frame) {
    channel.run(
        () -> {
          channel.pacer().awaitIdle();
          synchronized (this) {
            want(old -> frame);
            unsent = true;
          }
          transmit();
        });
  }

  /** Sends the frame that is held back, if there is one. */
  void flush() {
    channel.run(
        () -> {
          if (isUnsent()) {
            transmit();
          }
        });
  }

  private synchronized boolean isUnsent() {
    return unsent;
  }

  private synchronized void want(UnaryOperator<C10607Command> change) {
    C10607Command frame = change.apply(wanted);
    unsent |= !frame.equals(wanted) || keepAlive == null;
    wanted = frame;
    wantedAt = clock.nanoTime();
    renewedSinceFrame = true;
  }

  private synchronized void holdBack() {
    Duration wait = Duration.ofNanos(Math.max(0, holdUntil - clock.nanoTime()));
    channel.worker().schedule(wait, () -> inBackground(this::deliver));
  }

  /** Does the work of whoever set {@code claimed}. */
  private void deliver() {
    boolean sent = false;
    try {
      flush();
      sent = true;
    } finally {
      synchronized (this) {
        claimed = sent && unsent;
        if (claimed) {
          holdBack();
        }
      }
    }
  }

  private void transmit() {
    try {
      if (channel.takeCutShort()) {
        put(FILLER);
      }
      channel.pacer().awaitIdle();
      C10607Command frame;
      boolean isNew;
      synchronized (this) {
        frame = wanted;
        isNew = unsent;
        unsent = false;
        renewedSinceFrame = false;
      }
      channel.logCommand(frame);
      put(frame.bytes());
      long restOfGap = channel.pacer().backlog().toNanos();
      synchronized (this) {
        failing = false;
        holdUntil = isNew ? clock.nanoTime() + restOfGap : holdUntil;
        repeatAfter(schedule.gap() - restOfGap);
      }
    } catch (RuntimeException e) {
      synchronized (this) {
        unsent = true;
        failing = true;
        repeatAfter(0);
      }
      throw e;
    }
  }

  /** Queues bytes, and counts the board as busy until a gap after the first of them. */
  private void put(byte[] bytes) {
    put(bytes, schedule.gap());
  }

  private void put(byte[] bytes, long gap) {
    long onTheWire = channel.settings().byteTime().toNanos() * bytes.length;
    channel.pacer().put(bytes, Math.max(0, gap - onTheWire));
  }

  private synchronized void repeatAfter(long sinceFrameStart) {
    if (keepAlive != null) {
      keepAlive.cancel();
    }
    if (schedule.keepAlive() != Schedule.NEVER) {
      Duration wait = Duration.ofNanos(Math.max(0, schedule.keepAlive() - sinceFrameStart));
      keepAlive = channel.worker().schedule(wait, () -> inBackground(this::repeat));
    }
  }

  private void repeat() {
    synchronized (this) {
      if (!renewedSinceFrame && clock.nanoTime() - wantedAt >= schedule.staleAfter()) {
        keepAlive = null;
        return;
      }
    }
    channel.run(this::transmit);
  }

  /** Logs the first failure of a run of them. The next caller tries the link itself. */
  private void inBackground(Runnable work) {
    boolean known;
    synchronized (this) {
      known = failing;
    }
    try {
      work.run();
    } catch (RuntimeException e) {
      if (!known) {
        LOG.warn("{}: a frame was not sent: {}", channel, e.getMessage());
      }
    }
  }
}
