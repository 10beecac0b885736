package dev.panelwire.testing;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.internal.link.QueuingLink;
import dev.panelwire.internal.lock.CallScope;
import java.time.Duration;

/** A USB serial adapter and its kernel driver, in front of a fake. */
final class AdapterLink extends ForwardingLink {
  /** When a write returns. */
  enum Write {
    /** Once the kernel has the bytes. */
    QUEUES,
    /** As the last byte arrives. */
    BLOCKS,
    /** When ftdi_sio, which looks once a jiffy, finds that all have left. */
    DRAINS
  }

  /** HZ=250. */
  private static final long JIFFY_NANOS = 4_000_000;

  /** What a write that does not drain was measured to take, at most. */
  private static final Duration CALL = Duration.ofNanos(10_000);

  /** The serial link lets a caller get this far ahead of the wire. */
  private static final long LEAD_NANOS = 250_000_000;

  private final Link fake;
  private final Clock host;
  private final Write write;

  AdapterLink(Link fake, Clock host, Write write) {
    super(fake);
    this.fake = fake;
    this.host = host;
    this.write = write;
  }

  @Override
  public void write(byte[] bytes) {
    Clock time = fake.clock();
    if (write == Write.QUEUES) {
      time.sleep(CALL);
      ((QueuingLink) fake).enqueue(bytes);
      awaitQueued(LEAD_NANOS / byteNanos());
    } else {
      fake.write(bytes);
      if (write == Write.DRAINS) {
        time.sleep(Duration.ofNanos(JIFFY_NANOS - time.nanoTime() % JIFFY_NANOS));
      }
    }
  }

  /** Waits until no more than so many bytes are queued. No task runs meanwhile, to add more. */
  void awaitQueued(long most) {
    CallScope.enter();
    try {
      while (write == Write.QUEUES && ((QueuingLink) fake).queued() > most) {
        fake.clock().sleep(Duration.ofNanos(byteNanos() / 8));
      }
    } finally {
      CallScope.exit();
    }
  }

  private long byteNanos() {
    return fake.settings().orElseThrow().byteTime().toNanos();
  }

  @Override
  public void configure(LineSettings settings) {
    awaitQueued(0);
    fake.configure(settings);
  }

  @Override
  public Clock clock() {
    return host;
  }

  @Override
  public void close() {
    awaitQueued(0);
    fake.close();
  }
}
