package dev.panelwire.fake;

import dev.panelwire.Clock;
import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.LinkException;
import dev.panelwire.internal.link.QueuingLink;
import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The host's end of the cable to a fake. A write returns when its last byte has arrived. */
final class VirtualLink implements QueuingLink {
  private static final Duration CTS_LIMIT = Duration.ofSeconds(10);

  private static final Duration STALL_LIMIT = Duration.ofSeconds(3);

  /** As many bytes as an operating system keeps for a port that nobody is reading. */
  private static final int MAX_UNREAD = 4096;

  private final FakeDevice device;
  private final boolean receives;
  private final ByteArrayOutputStream unread = new ByteArrayOutputStream();
  private final TransmitQueue queue;
  private volatile @Nullable Receiver receiver;
  private volatile boolean closed;
  private volatile boolean lost;

  VirtualLink(FakeDevice device, boolean receives) {
    this.device = device;
    this.receives = receives;
    this.queue = new TransmitQueue(device, () -> !closed && !lost);
  }

  @Override
  public void enqueue(byte[] bytes) {
    synchronized (device.clock().monitor) {
      checkOpen();
      queue.add(bytes);
    }
  }

  @Override
  public int queued() {
    synchronized (device.clock().monitor) {
      return queue.size();
    }
  }

  @Override
  public void write(byte[] bytes) {
    checkOpen();
    VirtualClock clock = device.clock();
    LineSettings line = device.line();
    Duration byteTime = line.byteTime();
    for (int i = 0; i < bytes.length; i++) {
      if (line.flowControl() == FlowControl.CTS) {
        awaitClearToSend(clock, bytes.length - i);
      }
      awaitPort(clock, bytes.length - i, bytes.length);
      clock.sleep(byteTime);
      synchronized (clock.monitor) {
        checkOpen();
        device.cable.toDevice.carry(bytes[i] & 0xFF, clock, byteTime.toNanos());
      }
    }
  }

  private void awaitPort(VirtualClock clock, int unsent, int all) {
    Cable cable = device.cable;
    long stall = cable.stalledUntil - clock.nanoTime();
    if (stall > 0) {
      clock.sleep(Duration.ofNanos(Math.min(stall, STALL_LIMIT.toNanos())));
    }
    int accepts = cable.accepts;
    if (accepts != Cable.NO_LIMIT) {
      cable.accepts = accepts - 1;
    }
    if (stall > STALL_LIMIT.toNanos() || accepts == 0) {
      throw new LinkException(
          LinkException.Reason.TIMEOUT,
          this
              + ": the port stopped taking bytes ("
              + unsent
              + " of "
              + all
              + " bytes were not sent)");
    }
  }

  /** Runs under the clock's monitor. */
  void lose() {
    Receiver target = receiver;
    boolean news = !lost && !closed;
    lost = true;
    if (news && target != null) {
      target.lost(gone());
    }
  }

  private LinkException gone() {
    return new LinkException(LinkException.Reason.DISCONNECTED, this + ": it has been unplugged");
  }

  @Override
  public void reconnect() {
    synchronized (device.clock().monitor) {
      if (closed) {
        checkOpen();
      }
      device.plug(this);
      unread.reset();
      lost = false;
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new LinkException(
          LinkException.Reason.CLOSED, this + ": this link is closed; ask the fake for a new one");
    }
    if (lost) {
      throw gone();
    }
  }

  private void awaitClearToSend(VirtualClock clock, int unsent) {
    Duration wait = Duration.ofNanos(device.locked(device::clearToSendAt) - clock.nanoTime());
    if (wait.compareTo(CTS_LIMIT) > 0) {
      clock.sleep(CTS_LIMIT);
      throw new LinkException(
          LinkException.Reason.TIMEOUT,
          this + ": CTS held the line for 10 s, and " + unsent + " bytes were not sent");
    }
    clock.sleep(wait);
  }

  void deliver(int value) {
    if (receives && !lost && (receiver != null || unread.size() < MAX_UNREAD)) {
      unread.write(value);
      handOver();
    }
  }

  /** Runs under the clock's monitor. */
  private void handOver() {
    Receiver target = receiver;
    if (target != null && !closed && unread.size() > 0) {
      byte[] bytes = unread.toByteArray();
      unread.reset();
      target.received(bytes);
    }
  }

  @Override
  public boolean listen(Receiver receiver) {
    this.receiver = receiver;
    device.clock().at(0, true, this::handOver);
    return receives;
  }

  @Override
  public Optional<LineSettings> settings() {
    return Optional.of(device.line());
  }

  @Override
  public void configure(LineSettings settings) {
    checkOpen();
    device.line(settings);
  }

  @Override
  public Clock clock() {
    return device.clock();
  }

  @Override
  public void close() {
    closed = true;
  }

  @Override
  public String toString() {
    return device.getClass().getSimpleName();
  }
}
