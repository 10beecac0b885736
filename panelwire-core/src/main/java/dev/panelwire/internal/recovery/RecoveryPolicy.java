package dev.panelwire.internal.recovery;

import dev.panelwire.DeviceTimeoutException;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.internal.check.Checks;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one kind of {@link Recovery}. What is null has not been set, and so can be inherited. */
public record RecoveryPolicy(
    boolean reconnects,
    boolean waitsForDevice,
    @Nullable Waits waits,
    @Nullable Duration period,
    @Nullable Consumer<? super PanelwireException> lossListener,
    @Nullable Runnable recoveryListener)
    implements Recovery {
  /** The first and the longest wait between tries. */
  public record Waits(Duration first, Duration longest) {}

  private static final Waits USUAL_WAITS = new Waits(Duration.ofMillis(250), Duration.ofSeconds(5));

  /** The failures that time can cure. A wrong setting or a missing permission is not one. */
  private static final Set<Reason> ABSENT =
      Set.of(
          Reason.NO_SUCH_PORT,
          Reason.NO_SUCH_NODE,
          Reason.BUSY,
          Reason.TIMEOUT,
          Reason.DISCONNECTED);

  /** Returns one with the usual waits, no refresh and no listeners. */
  public static RecoveryPolicy plain(boolean reconnects) {
    return new RecoveryPolicy(reconnects, false, null, null, null, null);
  }

  /** Returns this policy, with reconnection on and an opening that may begin in an outage. */
  public RecoveryPolicy waiting() {
    return new RecoveryPolicy(true, true, waits, period, lossListener, recoveryListener);
  }

  @Override
  public Recovery backOff(Duration first, Duration longest) {
    if (Checks.positive("the first wait", first).compareTo(longest) > 0) {
      throw new IllegalArgumentException(
          "the longest wait must be at least " + first + ", but was " + longest);
    }
    Waits given = new Waits(first, Duration.ofNanos(Checks.nanos(longest)));
    return new RecoveryPolicy(
        reconnects, waitsForDevice, given, period, lossListener, recoveryListener);
  }

  @Override
  public Recovery refreshEvery(Duration every) {
    Checks.positive("the refresh period", every);
    return new RecoveryPolicy(
        reconnects, waitsForDevice, waits, every, lossListener, recoveryListener);
  }

  @Override
  public Recovery onLoss(Consumer<? super PanelwireException> listener) {
    Objects.requireNonNull(listener, "listener");
    return new RecoveryPolicy(
        reconnects, waitsForDevice, waits, period, listener, recoveryListener);
  }

  @Override
  public Recovery onRecovery(Runnable listener) {
    Objects.requireNonNull(listener, "listener");
    return new RecoveryPolicy(reconnects, waitsForDevice, waits, period, lossListener, listener);
  }

  @Override
  public Optional<Duration> refreshPeriod() {
    return Optional.ofNullable(period);
  }

  /** Returns a node's policy: its own settings, and the ring's where it has none. */
  public RecoveryPolicy inheriting(Recovery ringRecovery) {
    RecoveryPolicy ring = (RecoveryPolicy) ringRecovery;
    return new RecoveryPolicy(
        reconnects || ring.reconnects,
        waitsForDevice || ring.waitsForDevice,
        waits != null ? waits : ring.waits,
        period != null ? period : ring.period,
        lossListener != null ? lossListener : ring.lossListener,
        recoveryListener != null ? recoveryListener : ring.recoveryListener);
  }

  /** Returns whether an opening that fails so begins in an outage instead of throwing. */
  public boolean opensDespite(PanelwireException failure) {
    if (failure instanceof LinkException e) {
      // The ring's port has opened, so a node that is absent is an ordinary outage.
      return e.reason() == Reason.NO_SUCH_NODE
          ? reconnects
          : waitsForDevice && ABSENT.contains(e.reason());
    }
    return waitsForDevice && failure instanceof DeviceTimeoutException;
  }

  /** Calls the loss listener, if there is one. */
  public void tellLoss(PanelwireException cause) {
    if (lossListener != null) {
      lossListener.accept(cause);
    }
  }

  /** Calls the recovery listener, if there is one. */
  public void tellRecovery() {
    if (recoveryListener != null) {
      recoveryListener.run();
    }
  }

  /** Returns the wait before a try, counted from 0. */
  public Duration waitBefore(int attempt) {
    Waits limits = Objects.requireNonNullElse(waits, USUAL_WAITS);
    Duration wait = limits.first();
    for (int i = 0; i < attempt && wait.compareTo(limits.longest()) < 0; i++) {
      wait = wait.multipliedBy(2);
    }
    return wait.compareTo(limits.longest()) < 0 ? wait : limits.longest();
  }
}
