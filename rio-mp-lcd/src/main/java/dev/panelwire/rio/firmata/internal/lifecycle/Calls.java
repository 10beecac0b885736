package dev.panelwire.rio.firmata.internal.lifecycle;

import dev.panelwire.DeviceException;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.driver.Connection;
import dev.panelwire.rio.firmata.internal.wire.FirmataWire;
import java.time.Duration;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs calls on a board that is in step, and takes a failure on the way for a loss. */
public final class Calls {
  private static final Logger LOG = LoggerFactory.getLogger(Calls.class);

  private final Connection connection;
  private final FirmataWire wire;
  private final Losses losses;

  /** Whether the lock's holder is in a call, whose end will send the bytes of those inside it. */
  private boolean inCall;

  Calls(Connection connection, FirmataWire wire, Losses losses) {
    this.connection = connection;
    this.wire = wire;
    this.losses = losses;
  }

  /** As {@link #call}, without a result. */
  public void run(Runnable work) {
    call(returningTrue(work));
  }

  /** Runs the driver's own work, and throws if its bytes may not have reached the board. */
  public <T> T call(Supplier<T> work) {
    return atomically(
        () -> {
          try {
            return work.get();
          } catch (DeviceException e) {
            doubt(e);
            throw e;
          }
        });
  }

  /** Runs a user's code, whose {@link DeviceException} may be about another device. */
  public void batch(Runnable calls) {
    atomically(returningTrue(calls));
  }

  private <T> T atomically(Supplier<T> work) {
    connection.requireUp();
    return connection.inspect(
        () -> {
          if (!inCall) {
            return outermost(work);
          }
          losses.addIfUnrestored();
          return work.get();
        });
  }

  private <T> T outermost(Supplier<T> work) {
    connection.requireUp();
    inCall = true;
    try {
      wire.awaitRoom();
      if (losses.awaitsRestore()) {
        connection.markOutOfStep();
      }
      return connection.exchange(work);
    } catch (LinkException e) {
      doubt(e);
      throw e;
    } catch (DeviceException e) {
      throw e;
    } catch (RuntimeException e) {
      // A user's own link may throw anything. If it did, an empty call restores the board.
      later(Duration.ZERO, () -> connection.run(() -> {}));
      throw e;
    } finally {
      inCall = false;
    }
  }

  /** Has the outputs put at rest: after reconnecting if that is on and may help, else in place. */
  void doubt(PanelwireException cause) {
    boolean fresh = losses.add();
    if (connection.isDown()) {
      return;
    }
    if (connection.recovery().reconnects() && cause instanceof DeviceException) {
      connection.lose(cause);
    } else if (fresh) {
      LOG.warn("{}; its outputs go to rest", cause.getMessage());
      later(Duration.ZERO, () -> run(() -> {}));
      losses.tellWatchers();
    }
  }

  void later(Duration delay, Runnable task) {
    connection.timers().schedule(delay, Losses.quietly(task));
  }

  private static Supplier<Boolean> returningTrue(Runnable work) {
    return () -> {
      work.run();
      return true;
    };
  }
}
