package dev.panelwire.serial;

import com.fazecast.jSerialComm.SerialPort;
import dev.panelwire.Clock;
import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/**
 * jSerialComm on Linux's ftdi_sio, at 250 ticks a second. A drain polls on the tick. The adapter
 * has a buffer that the system's count leaves out, and closing blocks while CTS holds bytes back.
 */
final class FtdiPort implements Port {
  static final int ADAPTER_BUFFER = 128;
  private static final long TICK = Duration.ofMillis(4).toNanos();

  /** Ends a close that is waiting for CTS, as the kernel does after 30 s. */
  final CompletableFuture<Boolean> kernelGivesUp = new CompletableFuture<>();

  final CompletableFuture<Thread> closedBy = new CompletableFuture<>();
  private final Clock clock;
  private final int timeoutMode;
  private LineSettings line;
  private long ctsHighAt;
  private long nextByteAt;
  private int waiting;
  private int delivered;

  FtdiPort(Clock clock, LineSettings line, int timeoutMode) {
    this.clock = clock;
    this.line = line;
    this.timeoutMode = timeoutMode;
  }

  synchronized void holdCtsUntil(Duration time) {
    ctsHighAt = time.toNanos();
  }

  /** Returns how many bytes have left the wire. */
  synchronized int delivered() {
    transmit();
    return delivered;
  }

  private boolean held() {
    return line.flowControl() == FlowControl.CTS && clock.nanoTime() < ctsHighAt;
  }

  private synchronized int transmit() {
    if (line.flowControl() == FlowControl.CTS) {
      nextByteAt = Math.max(nextByteAt, Math.min(ctsHighAt, clock.nanoTime()));
    }
    while (waiting > 0 && nextByteAt + line.byteTime().toNanos() <= clock.nanoTime()) {
      nextByteAt += line.byteTime().toNanos();
      waiting--;
      delivered++;
    }
    return waiting;
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    synchronized (this) {
      if (transmit() == 0) {
        nextByteAt = clock.nanoTime();
      }
      waiting += length;
    }
    if ((timeoutMode & SerialPort.TIMEOUT_WRITE_BLOCKING) != 0) {
      while (transmit() > 0) {
        clock.sleep(Duration.ofNanos(2 * TICK - clock.nanoTime() % TICK));
      }
    }
    return length;
  }

  @Override
  public int read(byte[] buffer) {
    return 0;
  }

  @Override
  public int queued() {
    return Math.max(0, transmit() - ADAPTER_BUFFER);
  }

  @Override
  public synchronized boolean configure(LineSettings settings) {
    transmit();
    line = settings;
    return true;
  }

  @Override
  public void close() {
    closedBy.complete(Thread.currentThread());
    if (transmit() > 0 && held()) {
      kernelGivesUp.join();
    }
  }
}
