package dev.panelwire.testing;

import dev.panelwire.Clock;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.internal.check.Checks;
import dev.panelwire.internal.time.Sleeper;
import dev.panelwire.internal.time.WorkerState;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Virtual time with a host's timers. Workers and timeouts wake on the timer's tick. */
final class TickClock implements Clock {
  private static final long TICK = 15_625_000;
  private static final Duration SPIN = Duration.ofNanos(2_000);

  private final VirtualClock time;
  private final long tick;
  private final Consumer<Duration> sleep;

  private TickClock(VirtualClock time, long tick, Consumer<Duration> sleep) {
    this.tick = tick;
    this.time = time;
    this.sleep = sleep;
  }

  /** Returns a clock whose sleep is one park, which ends on a tick. */
  static Clock plain(VirtualClock time) {
    return new TickClock(time, TICK, wait -> time.sleep(onTick(time, wait, TICK)));
  }

  /** Returns a clock that sleeps with the system clock's own code, on Windows' timers. */
  static Clock windows(VirtualClock time) {
    return new TickClock(time, TICK, new Sleeper(new WindowsTimer(time))::sleep);
  }

  /** Returns a clock that sleeps with the system clock's own code, on Linux's timers. */
  static Clock linux(VirtualClock time) {
    return new TickClock(time, 1_000_000, new Sleeper(new LinuxTimer(time))::sleep);
  }

  /** Every wait ends late by the kernel's default timer slack, and the time to wake a thread. */
  private record LinuxTimer(VirtualClock time) implements Sleeper.Timer {
    @Override
    public long nanoTime() {
      return time.nanoTime();
    }

    @Override
    public void park(long nanos) {
      time.sleep(Duration.ofNanos(nanos + 60_000));
    }

    @Override
    public void sleepMillis(long millis) {
      park(millis * 1_000_000);
    }

    @Override
    public void spin() {
      time.sleep(SPIN);
    }
  }

  /** HotSpot on Windows: only {@code Thread.sleep} asks for a finer tick, and not always. */
  private record WindowsTimer(VirtualClock time) implements Sleeper.Timer {
    @Override
    public long nanoTime() {
      return time.nanoTime();
    }

    @Override
    public void park(long nanos) {
      time.sleep(onTick(time, Duration.ofNanos(nanos), TICK));
    }

    @Override
    public void sleepMillis(long millis) {
      time.sleep(onTick(time, Duration.ofMillis(millis), millis % 10 == 0 ? TICK : 1_000_000));
    }

    @Override
    public void spin() {
      time.sleep(SPIN);
    }
  }

  private static Duration onTick(VirtualClock time, Duration wait, long tick) {
    long nanos = Checks.nanos(wait);
    return Duration.ofNanos(
        nanos <= 0 ? 0 : nanos + Math.floorMod(-(time.nanoTime() + nanos), tick));
  }

  @Override
  public long nanoTime() {
    return time.nanoTime();
  }

  @Override
  public void sleep(Duration wait) {
    sleep.accept(wait);
  }

  @Override
  public boolean await(Future<?> future, Duration timeout) {
    return time.await(future, onTick(time, timeout, tick));
  }

  @Override
  public Worker newWorker(String name) {
    Worker worker = time.newWorker(name);
    WorkerState state = (WorkerState) worker;
    class OnTicks implements Worker, WorkerState {
      @Override
      public Task schedule(Duration delay, Runnable task) {
        return worker.schedule(onTick(time, delay, tick), task);
      }

      @Override
      public void close() {
        worker.close();
      }

      @Override
      public boolean runsHere() {
        return state.runsHere();
      }

      @Override
      public boolean hasWork() {
        return state.hasWork();
      }
    }
    return new OnTicks();
  }
}
