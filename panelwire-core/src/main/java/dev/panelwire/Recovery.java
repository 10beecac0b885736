package dev.panelwire;

import dev.panelwire.internal.recovery.RecoveryPolicy;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What a driver does about a lost link or a disturbed device. Give it to the driver's builder.
 *
 * <pre>{@code
 * Cy308.builder().recovery(Recovery.reconnect().refreshEvery(Duration.ofMinutes(1))).open(port);
 * }</pre>
 *
 * <p>Instances are immutable. Listeners run one at a time on a thread of the library's.
 */
public sealed interface Recovery permits RecoveryPolicy {
  /** The default: once the link is lost, every call fails at once. */
  static Recovery none() {
    return RecoveryPolicy.plain(false);
  }

  /**
   * After a loss, keeps trying to connect again, and then restores the device. Meanwhile calls that
   * change what is shown succeed, and take effect on recovery. Queries, and outputs that move
   * things, fail at once and are never replayed. The first open must succeed as usual, but see
   * {@link #waitForDevice}.
   */
  static Recovery reconnect() {
    return RecoveryPolicy.plain(true);
  }

  /**
   * Turns reconnection on, and treats a port, device or node that is missing at the first open as
   * any other outage: {@code open} returns, {@link #onLoss} is told, and what has been drawn shows
   * once the device is there. A wrong setting or a missing permission still throws.
   */
  default Recovery waitForDevice() {
    return ((RecoveryPolicy) this).waiting();
  }

  /** Sets the waits between tries, which double from the first; by default 250 ms to 5 s. */
  Recovery backOff(Duration first, Duration longest);

  /** Sends the device's whole state again at each period, which heals noise and power cuts. */
  Recovery refreshEvery(Duration period);

  /** Sets who is told, once for each loss, that the link has gone or the device fallen silent. */
  Recovery onLoss(Consumer<? super PanelwireException> listener);

  /** Sets who is told, once for each loss, that the device has been restored. */
  Recovery onRecovery(Runnable listener);

  /** Returns whether it connects again. */
  boolean reconnects();

  /** Returns whether the first open may begin in an outage. */
  default boolean waitsForDevice() {
    return false;
  }

  /** Returns the period of the refresh, if there is one. */
  Optional<Duration> refreshPeriod();
}
