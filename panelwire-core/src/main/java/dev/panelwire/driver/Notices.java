package dev.panelwire.driver;

import dev.panelwire.Clock;
import dev.panelwire.PanelwireException;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Function;

/**
 * Calls the user's loss and recovery listeners, in order and one at a time. Adding a notice never
 * calls the clock, because a fake reports a loss while it holds the clock's lock.
 */
final class Notices {
  /** How many may wait for a slow listener. Beyond that, two outages are told as one. */
  private static final int MAX_WAITING = 64;

  private final Clock.Worker worker;
  private final Function<PanelwireException, RecoveryPolicy> listenersFor;
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private Runnable recoveryListener = () -> {};
  private boolean delivering;

  /** {@code listenersFor} gives the policy whose listeners hear of an outage with that cause. */
  Notices(Clock.Worker worker, Function<PanelwireException, RecoveryPolicy> listenersFor) {
    this.worker = worker;
    this.listenersFor = listenersFor;
  }

  synchronized void addLoss(PanelwireException cause) {
    if (waiting.size() >= MAX_WAITING) {
      waiting.removeLast(); // The recovery from the outage before.
      return;
    }
    RecoveryPolicy listeners = listenersFor.apply(cause);
    recoveryListener = listeners::tellRecovery;
    waiting.addLast(() -> listeners.tellLoss(cause));
  }

  synchronized void addRecovery() {
    waiting.addLast(recoveryListener);
  }

  /** Starts on the oldest notice, unless one is being delivered already. */
  void deliver() {
    Runnable next;
    synchronized (this) {
      if (delivering || waiting.isEmpty()) {
        return;
      }
      delivering = true;
      next = waiting.removeFirst();
    }
    worker.execute(
        () -> {
          try {
            next.run();
          } finally {
            synchronized (this) {
              delivering = false;
            }
            deliver();
          }
        });
  }
}
