package dev.panelwire.simulator;

import dev.panelwire.fake.FakeDevice;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The one thread that changes the fake: it works the controls in the order of the clicks, and moves
 * time. Users' listeners run on it, so it is never interrupted.
 */
final class ActionThread implements Executor {
  private static final Logger LOG = LoggerFactory.getLogger(SimulatorWindow.class);
  private static final long TICK_MILLIS = 10;
  private static final long LONGEST_REST_NANOS = 100_000_000;

  enum Time {
    FOLLOWS_REAL_TIME,
    LEFT_TO_CALLER
  }

  private final BlockingQueue<Runnable> actions = new LinkedBlockingQueue<>();
  private final Thread thread = new Thread(this::run, "panelwire-simulator");
  private final FakeDevice fake;
  private final Time time;
  private volatile boolean stopped;

  ActionThread(FakeDevice fake, Time time) {
    this.fake = fake;
    this.time = time;
  }

  void start() {
    thread.setDaemon(true);
    thread.start();
  }

  @Override
  public void execute(Runnable action) {
    actions.add(action);
  }

  void stop() {
    stopped = true;
  }

  void awaitStop() {
    try {
      if (!thread.equals(Thread.currentThread())) {
        thread.join(2000);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    ClockSync sync = new ClockSync(System.nanoTime(), fake.clock().nanoTime());
    while (!stopped) {
      try {
        Runnable action = actions.poll(TICK_MILLIS, TimeUnit.MILLISECONDS);
        if (time == Time.FOLLOWS_REAL_TIME && !stopped) {
          fake.advance(sync.owed(System.nanoTime(), fake.clock().nanoTime()));
        }
        if (action != null && !stopped) {
          work(action);
        }
      } catch (InterruptedException e) {
        LOG.debug("a listener left the simulator's thread interrupted", e);
      } catch (RuntimeException | AssertionError e) {
        LOG.error("the fake or a listener failed", e);
      }
    }
  }

  /** Rests for the virtual time that it took, or dragging a knob would make clocks race. */
  private void work(Runnable action) throws InterruptedException {
    long before = fake.clock().nanoTime();
    action.run();
    TimeUnit.NANOSECONDS.sleep(Math.min(LONGEST_REST_NANOS, fake.clock().nanoTime() - before));
  }
}
