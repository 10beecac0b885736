package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.internal.link.NodeLink;
import dev.panelwire.internal.time.Sleeper;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Sends bytes as fast as a device can take them, and no faster.
 *
 * <p>The device is modelled as a buffer and a processor. A byte waits in the buffer until the
 * processor has finished the byte before it, then keeps the processor busy for the time that the
 * driver states. A byte may arrive only when the buffer has room; with no buffer, only when the
 * processor is free. Bytes that need no pause between them leave in one write.
 *
 * <p>Every estimate errs late: when a write starts or returns later than planned, its bytes are
 * taken to have arrived that much later. The device works on earlier bytes meanwhile, so a link
 * with slow writes gets longer ones. Not thread-safe: use it inside a {@link Connection} call.
 */
public final class Pacer {
  /** The buffer size of a device that holds off the host by itself. */
  public static final int UNLIMITED = -1;

  /** Text is cut into messages of about this many bytes, so that other nodes get their turns. */
  private static final int FAIR_MESSAGE = 48;

  /** How long a link may go on sending after a write has failed. */
  private static final long TAIL_NANOS = Duration.ofMillis(500).toNanos();

  /** The most of a late write that a link which queues is taken to have left to send. */
  private static final long QUEUED_NANOS = Duration.ofMillis(20).toNanos();

  private final Clock clock;
  private final Consumer<Duration> sleep;
  private final Consumer<byte[]> out;
  private final LongConsumer dueWait;
  private final ByteArrayOutputStream batch = new ByteArrayOutputStream();
  private long byteNanos;
  private int bufferSize = UNLIMITED;

  /** When each of the last {@code bufferSize} bytes leaves the buffer; a ring. */
  private long[] taken = new long[0];

  /** Like {@link #taken}, had the device been idle when the batch began. */
  private long[] takenIfIdle = new long[0];

  private BooleanSupplier discarding = () -> false;
  private @Nullable MessageBuffer message;
  private int oldest;
  private long batchStart;
  private volatile long wireFreeAt;
  private long busyUntil;

  /** Like {@link #busyUntil}, had the device been idle when the batch began. */
  private long busyUntilIfIdle;

  /** Whether a write has been seen to return before its first byte could have left. */
  private boolean linkQueues;

  private long worstOverrun;

  /** The furthest that the device falls behind the wire during the batch. */
  private long batchLag;

  /** {@code dueWait} is told of each wait that the device is owed, which is no sign of a hang. */
  Pacer(Clock clock, long byteNanos, Consumer<byte[]> out, LongConsumer dueWait) {
    this.clock = clock;
    this.sleep = Sleeper.on(clock);
    this.byteNanos = byteNanos;
    this.out = out;
    this.dueWait = dueWait;
  }

  /** Sets how many bytes can wait while the device is busy: 0 or more, or {@link #UNLIMITED}. */
  public void bufferSize(int bytes) {
    if (bytes == bufferSize) {
      return;
    }
    bufferSize = bytes;
    taken = new long[Math.max(0, bytes)];
    Arrays.fill(taken, busyUntil); // What was sent before may still be in the buffer.
    takenIfIdle = new long[taken.length];
    Arrays.fill(takenIfIdle, busyUntil);
    oldest = 0;
  }

  void byteNanos(long nanos) {
    byteNanos = nanos;
  }

  /** While the condition holds, bytes go nowhere and take no time. */
  void discardWhile(BooleanSupplier condition) {
    discarding = condition;
  }

  /** From here on bytes go in whole messages, each through {@code sender}. */
  void gatherMessages(Consumer<Runnable> sender, Runnable ending) {
    message = new MessageBuffer(sender, ending);
  }

  /** Queues a byte that keeps the device busy for the given time. */
  public void put(int value, long busyNanos) {
    if (discarding.getAsBoolean()) {
      discard();
      return;
    }
    if (message == null) {
      pace(value, busyNanos);
      return;
    }
    message.add(value, busyNanos);
    if (value == '\r') {
      List<MessageBuffer.Step> steps = message.take();
      // Wait without holding the shared line, but for the time that the header will take.
      sleepUntil(busyUntil - (NodeLink.HEADER_BYTES + 1) * byteNanos);
      message.sender.accept(
          () -> {
            steps.forEach(step -> pace(step.value(), step.busyNanos()));
            sendBatch();
          });
    }
  }

  private void discard() {
    batch.reset();
    if (message != null) {
      message.take();
    }
  }

  /** Says that a message could end here, which it does if it has grown long. */
  public void mayEndMessage() {
    if (message != null && message.size() >= FAIR_MESSAGE) {
      flush();
    }
  }

  private void pace(int value, long busyNanos) {
    if (batch.size() > 0 && wireFreeAt + byteNanos < earliestArrival()) {
      sendBatch();
    }
    if (batch.size() == 0) {
      long start = earliestArrival() - byteNanos;
      if (start > wireFreeAt) {
        sleepUntil(start);
      }
      batchStart = Math.max(clock.nanoTime(), wireFreeAt);
      wireFreeAt = batchStart;
      batchLag = busyUntil - batchStart;
      busyUntilIfIdle = batchStart;
    }
    batch.write(value);
    long arrival = wireFreeAt + byteNanos;
    wireFreeAt = arrival;
    long started = Math.max(arrival, busyUntil);
    busyUntil = started + busyNanos;
    long startedIfIdle = Math.max(wireFreeAt, busyUntilIfIdle);
    busyUntilIfIdle = startedIfIdle + busyNanos;
    batchLag = Math.max(batchLag, busyUntil - wireFreeAt);
    if (bufferSize > 0) {
      taken[oldest] = started;
      takenIfIdle[oldest] = startedIfIdle;
      oldest = (oldest + 1) % bufferSize;
    }
  }

  /** Queues a command that keeps the device busy for the given time after its last byte. */
  public void put(byte[] bytes, long busyNanos) {
    for (int i = 0; i < bytes.length; i++) {
      put(bytes[i], i == bytes.length - 1 ? busyNanos : 0);
    }
  }

  private long earliestArrival() {
    if (bufferSize == UNLIMITED) {
      return 0;
    }
    return bufferSize == 0 ? busyUntil : taken[oldest];
  }

  /** Hands the queued bytes to the link. The end of a {@link Connection} call does this. */
  public void flush() {
    if (message != null && message.size() > 0) {
      message.ending.run();
    }
    sendBatch();
  }

  private void sendBatch() {
    if (batch.size() == 0) {
      return;
    }
    byte[] bytes = batch.toByteArray();
    batch.reset();
    long lateStart = clock.nanoTime() - batchStart;
    try {
      out.accept(bytes);
    } catch (RuntimeException e) {
      forgetUnsent();
      throw e;
    }
    if (discarding.getAsBoolean()) {
      forgetUnsent();
      return;
    }
    long now = clock.nanoTime();
    worstOverrun = Math.max(worstOverrun, now - wireFreeAt - Math.max(0, lateStart));
    // A shared line holds part of a message back, which says nothing about the link under it.
    linkQueues |= message == null && now < batchStart + byteNanos;
    long unsent = linkQueues ? Math.min(QUEUED_NANOS, bytes.length * byteNanos) : 0;
    long late = Math.max(lateStart, now + unsent - wireFreeAt);
    if (late > 0) {
      delayBatch(bytes.length, late);
    }
  }

  /** A byte starts when the earlier batches allow or when its own does, whichever is later. */
  private void delayBatch(int length, long late) {
    long end = wireFreeAt + late;
    wireFreeAt = end;
    busyUntil = Math.max(busyUntil, busyUntilIfIdle + late);
    for (int back = 1; back <= Math.min(length, taken.length); back++) {
      int i = Math.floorMod(oldest - back, taken.length);
      taken[i] = Math.max(taken[i], takenIfIdle[i] + late);
    }
  }

  /** The rest of a batch that was cut short takes no time; a picture's could take minutes. */
  private void forgetUnsent() {
    long wireEnd = clock.nanoTime() + TAIL_NANOS;
    limit(wireEnd, wireEnd + batchLag);
  }

  private void limit(long wireEnd, long workEnd) {
    wireFreeAt = Math.min(wireFreeAt, wireEnd);
    busyUntil = Math.min(busyUntil, workEnd);
    for (int i = 0; i < taken.length; i++) {
      taken[i] = Math.min(taken[i], workEnd);
    }
  }

  /** Flushes, and returns how long the device may still need for all that was sent. */
  public Duration backlog() {
    flush();
    long nanos = Math.max(0, busyUntil - clock.nanoTime());
    dueWait.accept(nanos);
    return Duration.ofNanos(nanos);
  }

  /** Flushes, and waits until the device has finished all that was sent. */
  public void awaitIdle() {
    sleep.accept(backlog());
  }

  /** Notes proof, such as a reply to the last command, that the device has finished everything. */
  public void provedIdle() {
    long now = clock.nanoTime();
    limit(now, now);
  }

  /**
   * Returns when a byte that is put now could start on the wire: now, or after those before it. Any
   * thread may ask.
   */
  public long wireTime() {
    return Math.max(clock.nanoTime(), wireFreeAt);
  }

  /** Returns the longest that a write has gone on after its bytes should have left, in ns. */
  public long worstOverrun() {
    return worstOverrun;
  }

  /** Waits until the clock reads the given time, as exactly as it allows. Does not flush. */
  public void sleepUntil(long time) {
    long wait = time - clock.nanoTime();
    if (wait > 0) {
      dueWait.accept(wait);
      sleep.accept(Duration.ofNanos(wait));
    }
  }
}
