package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import java.util.function.BooleanSupplier;

/**
 * Times a connection's tries to reconnect, and its refreshes. They have a worker of their own, so
 * that a user's slow listener does not delay them.
 */
final class Reconnector {
  private final Clock.Worker worker;
  private final RecoveryPolicy policy;
  private volatile boolean refreshing;
  private volatile boolean stopped;

  Reconnector(Clock.Worker worker, RecoveryPolicy policy) {
    this.worker = worker;
    this.policy = policy;
  }

  /** Runs the attempt after each of the policy's waits, until it returns true. */
  void tryUntil(BooleanSupplier attempt) {
    schedule(attempt, 0);
  }

  private void schedule(BooleanSupplier attempt, int number) {
    worker.schedule(
        policy.waitBefore(number),
        () -> {
          boolean done = false;
          try {
            done = attempt.getAsBoolean();
          } finally {
            if (!done) {
              schedule(attempt, Math.min(number + 1, Long.SIZE));
            }
          }
        });
  }

  /** Runs the refresh at each of the policy's periods, if it has one. */
  void refreshPeriodically(Runnable refresh) {
    Runnable again =
        () -> {
          try {
            refresh.run();
          } finally {
            refreshPeriodically(refresh);
          }
        };
    policy.refreshPeriod().ifPresent(period -> worker.schedule(period, again));
  }

  /** Sends a refresh unless closing has begun, and returns whether it did. */
  boolean whileRefreshing(Runnable send) {
    refreshing = true;
    try {
      if (stopped) {
        return false;
      }
      send.run();
      return true;
    } finally {
      refreshing = false;
    }
  }

  /** Lets no further refresh begin, and returns whether one is being sent. */
  boolean stop() {
    stopped = true;
    return refreshing;
  }

  void close() {
    worker.close();
  }
}
