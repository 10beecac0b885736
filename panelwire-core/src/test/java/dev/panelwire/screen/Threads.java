package dev.panelwire.screen;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Real threads for tests that fix the order of a race. */
final class Threads {
  private Threads() {}

  /** Runs a task on a new thread, and returns once that has ended or has to wait. */
  static CompletableFuture<Void> runUntilItWaits(Runnable task) {
    Thread[] runner = new Thread[1];
    CompletableFuture<Void> done =
        CompletableFuture.runAsync(
            task,
            body -> {
              runner[0] = new Thread(body);
              runner[0].setDaemon(true);
              runner[0].start();
            });
    while (runner[0].getState() == Thread.State.RUNNABLE
        || runner[0].getState() == Thread.State.BLOCKED) {
      LockSupport.parkNanos(100_000);
    }
    return done;
  }
}
