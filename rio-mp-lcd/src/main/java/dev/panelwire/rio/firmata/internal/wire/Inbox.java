package dev.panelwire.rio.firmata.internal.wire;

import dev.panelwire.driver.Connection;
import dev.panelwire.rio.protocol.firmata.Report;
import dev.panelwire.rio.protocol.firmata.ReportParser;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The last of each thing that a Firmata board has said. The link writes; one caller waits. */
public final class Inbox {
  /** A port or channel that has not been heard from. */
  public static final int UNHEARD = -1;

  private final AtomicIntegerArray ports = new AtomicIntegerArray(16);
  private final AtomicIntegerArray channels = new AtomicIntegerArray(16);
  private final Map<Class<?>, Report> replies = new ConcurrentHashMap<>();
  private final ReportParser parser = new ReportParser(this::take);
  private final Runnable onRestart;
  private volatile boolean heardAnything;
  private volatile @Nullable Waiter waiter;

  private record Waiter(BooleanSupplier condition, CompletableFuture<Boolean> done) {}

  /** {@code onRestart} hears the firmware's name, which only a board that has just started says. */
  public Inbox(Runnable onRestart) {
    this.onRestart = onRestart;
  }

  public void received(byte[] bytes) {
    heardAnything = true;
    parser.accept(bytes);
    Waiter current = waiter;
    if (current != null && current.condition().getAsBoolean()) {
      current.done().complete(true);
    }
  }

  /** Ends the wait in progress, because no reply will come. */
  public void lost() {
    Waiter current = waiter;
    if (current != null) {
      current.done().complete(false);
    }
  }

  private void take(Report report) {
    if (report instanceof Report.Port port) {
      ports.set(port.port(), port.levels());
    } else if (report instanceof Report.Analog analog) {
      channels.set(analog.channel(), analog.value());
    } else if (report instanceof Report.Firmware) {
      onRestart.run();
    } else {
      replies.put(report.getClass(), report);
    }
  }

  public boolean heardAnything() {
    return heardAnything;
  }

  public boolean has(Class<? extends Report> kind) {
    return replies.containsKey(kind);
  }

  /** Returns the last reply of a kind, which must have come. */
  public <T extends Report> T get(Class<T> kind) {
    return kind.cast(Objects.requireNonNull(replies.get(kind)));
  }

  public void forget(Class<? extends Report> kind) {
    replies.remove(kind);
  }

  public int port(int port) {
    return ports.get(port);
  }

  public void forgetPort(int port) {
    ports.set(port, UNHEARD);
  }

  public int channel(int channel) {
    return channels.get(channel);
  }

  public void forgetChannel(int channel) {
    channels.set(channel, UNHEARD);
  }

  /** Waits for the condition or the timeout, and returns whether it holds; throws for a loss. */
  boolean await(Connection connection, Duration timeout, BooleanSupplier condition) {
    Waiter current = new Waiter(condition, new CompletableFuture<>());
    waiter = current;
    try {
      connection.requireUp();
      if (condition.getAsBoolean()) {
        current.done().complete(true);
      }
      connection.clock().await(current.done(), timeout);
      connection.requireUp();
      return condition.getAsBoolean();
    } finally {
      waiter = null;
    }
  }
}
