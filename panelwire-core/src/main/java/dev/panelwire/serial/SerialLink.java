package dev.panelwire.serial;

import dev.panelwire.Clock;
import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.ReentrantLock;

/**
 * A link over an open port.
 *
 * <p>Every wait has a limit. A timeout or an interrupt leaves the link usable. A port that fails is
 * lost for good and released at once, so that a replugged adapter can have its old name back.
 */
final class SerialLink implements Link {
  private final String name;
  private final Port port;
  private final Limits limits;
  private final Runnable onRelease;
  private final Transmitter transmitter;
  private final Listener listener;
  private final ReentrantLock sending = new ReentrantLock();
  private final AtomicBoolean closing = new AtomicBoolean();
  private final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final Object releasing = new Object();
  private volatile LineSettings settings;
  private volatile boolean released;

  /** Whether the last write timed out, so that its caller already knows of stuck bytes. */
  private boolean stalled;

  /** Takes over a port; wire time is waited out on {@code clock}. */
  SerialLink(
      String name,
      Port port,
      LineSettings settings,
      Clock clock,
      Limits limits,
      Runnable onRelease) {
    this.name = name;
    this.port = port;
    this.settings = settings;
    this.limits = limits;
    this.onRelease = onRelease;
    this.listener = new Listener(name, port, this::portFailed, this::release);
    this.transmitter = new Transmitter(name, port, clock, this::portFailed);
  }

  @Override
  public void write(byte[] bytes) {
    int sent = 0;
    try {
      lock();
      try {
        checkUsable();
        while (sent < bytes.length) {
          int size = Math.min(bytes.length - sent, Transmitter.chunkSize(settings));
          sent += send(Arrays.copyOfRange(bytes, sent, sent + size));
          if (sent < bytes.length) {
            checkUsable();
          }
        }
      } finally {
        sending.unlock();
      }
    } catch (LinkException e) {
      // After a timeout or an interrupt, the port may yet send the chunk that it holds.
      boolean unsure = e.reason() == Reason.TIMEOUT || e.reason() == Reason.INTERRUPTED;
      String count = (unsure ? "up to " : "") + (bytes.length - sent) + " of " + bytes.length;
      throw new LinkException(e.reason(), describe(e) + " (" + count + " bytes were not sent)");
    }
  }

  private int send(byte[] chunk) {
    Duration stall = limits.stall(settings);
    try {
      if (transmitter.awaitPort(stall)
          && transmitter.start(chunk, settings, stall)
          && transmitter.awaitPort(stall.plus(settings.byteTime().multipliedBy(chunk.length)))) {
        stalled = false;
        return transmitter.taken();
      }
    } catch (RejectedExecutionException e) {
      throw closedError();
    }
    stalled = true;
    throw stuck(stall);
  }

  @Override
  public boolean listen(Receiver receiver) {
    listener.listen(Objects.requireNonNull(receiver, "receiver"));
    return true;
  }

  @Override
  public Optional<LineSettings> settings() {
    return Optional.of(settings);
  }

  @Override
  public void configure(LineSettings wanted) {
    Objects.requireNonNull(wanted, "settings");
    try {
      lock();
      try {
        checkUsable();
        if (!wanted.equals(settings)) {
          change(wanted);
        }
      } finally {
        sending.unlock();
      }
    } catch (LinkException e) {
      throw new LinkException(e.reason(), describe(e));
    }
  }

  private void change(LineSettings wanted) {
    if (!drain()) {
      throw stuck(limits.drain());
    }
    checkUsable();
    if (port.configure(wanted)) {
      settings = wanted;
    } else if (port.configure(settings)) {
      throw SerialPorts.unsupported(name, wanted, port.advice());
    } else {
      portFailed(); // It no longer takes even the settings that it had.
      throw goneError();
    }
  }

  /**
   * Drains and releases the port. An interrupt from before the call does not skip the drain; a new
   * one cuts it short. The interrupt status is kept either way.
   */
  @Override
  public void close() {
    boolean interrupted = Thread.interrupted();
    try {
      if (!closing.getAndSet(true)) {
        drainAndRelease();
      } else if (!listener.isCurrentThread()) {
        Clock.system().await(closed, limits.closing(settings));
      }
    } catch (LinkException e) {
      throw new LinkException(e.reason(), describe(e) + " (the last bytes may not have been sent)");
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private boolean drain() {
    return transmitter.drain(settings, limits.drain(), limits.stall(settings));
  }

  private void drainAndRelease() {
    listener.stop();
    boolean drained = false;
    boolean freed;
    try {
      // If another thread keeps the lock, its write is stuck and will report that itself.
      if (sending.tryLock(limits.drain().toNanos(), TimeUnit.NANOSECONDS)) {
        try {
          drained = !listener.isLost() && drainForGood();
        } finally {
          sending.unlock();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interruptedError();
    } finally {
      listener.join(); // A port is safest closed with no read in progress.
      freed = releaseInTime(drained);
      transmitter.stop();
      closed.complete(true);
    }
    if (drained && !freed) {
      throw stuck(limits.drain());
    }
  }

  /** Returns false if bytes are stuck and a write has already said so. */
  private boolean drainForGood() {
    boolean underWay = transmitter.isBusy();
    if (!drain()) {
      if (stalled) {
        return false;
      }
      throw stuck(limits.drain());
    }
    listener.join();
    if (!listener.isLost() && !port.finish()) {
      portFailed();
    }
    if (underWay && listener.isLost() && !listener.hasTold()) {
      throw goneError();
    }
    return true;
  }

  /**
   * Releases the port, and returns false if the system is still closing it.
   *
   * <p>Linux's close waits for what CTS holds in a USB adapter. Bytes that are known to be stuck
   * are let go first, by turning flow control off. Those in the adapter's own buffer cannot be
   * seen, so the wait for them is on another thread.
   */
  private boolean releaseInTime(boolean drained) {
    if (settings.flowControl() != FlowControl.CTS || listener.isLost()) {
      release();
      return true;
    }
    Thread closer =
        PortThread.create(
            "panelwire-close " + name,
            () -> {
              if (!drained) {
                port.configure(settings.withFlowControl(FlowControl.NONE));
              }
              release();
            });
    closer.start();
    return PortThread.join(closer, limits.drain());
  }

  private void portFailed() {
    if (!released) {
      listener.lose(goneError());
    }
  }

  private void release() {
    synchronized (releasing) {
      if (!released) {
        released = true;
        port.close();
        onRelease.run();
      }
    }
  }

  private void lock() {
    try {
      sending.lockInterruptibly();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interruptedError();
    }
  }

  private void checkUsable() {
    if (closing.get()) {
      throw closedError();
    }
    if (listener.isLost()) {
      throw goneError();
    }
    if (Thread.currentThread().isInterrupted()) {
      throw interruptedError();
    }
  }

  /** A clock's interruption does not name the port. */
  private String describe(LinkException e) {
    return String.valueOf((e.reason() == Reason.INTERRUPTED ? interruptedError() : e).getMessage());
  }

  private LinkException stuck(Duration time) {
    String remedy =
        settings.flowControl() == FlowControl.CTS
            ? "check that the device is on and CTS is wired, or turn flow control off"
            : port.advice().stalled();
    return new LinkException(
        Reason.TIMEOUT, name + ": the port sent nothing for " + time.toMillis() + " ms; " + remedy);
  }

  private LinkException goneError() {
    return new LinkException(Reason.DISCONNECTED, name + ": " + port.advice().gone());
  }

  private LinkException closedError() {
    return new LinkException(Reason.CLOSED, name + ": the link is closed; open the port again");
  }

  private LinkException interruptedError() {
    return new LinkException(Reason.INTERRUPTED, name + ": interrupted while waiting for the port");
  }

  @Override
  public String toString() {
    return name;
  }
}
