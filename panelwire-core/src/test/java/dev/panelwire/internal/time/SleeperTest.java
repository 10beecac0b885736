package dev.panelwire.internal.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Clock;
import dev.panelwire.LinkException;
import dev.panelwire.fake.VirtualClock;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SleeperTest {
  private static final long TICK = 15_625_000;

  /** A host whose parks and sleeps end on ticks. */
  private static final class Host implements Sleeper.Timer {
    final long parkTick;
    final long sleepTick;
    long now = 1234;
    long spun;
    int earlyReturns;

    Host(long parkTick, long sleepTick) {
      this.parkTick = parkTick;
      this.sleepTick = sleepTick;
    }

    @Override
    public long nanoTime() {
      return now;
    }

    @Override
    public void park(long nanos) {
      if (earlyReturns-- <= 0) {
        waitFor(nanos, parkTick);
      }
    }

    @Override
    public void sleepMillis(long millis) {
      waitFor(millis * 1_000_000, millis % 10 == 0 ? parkTick : sleepTick);
    }

    @Override
    public void spin() {
      now += 1000;
      spun += 1000;
    }

    void waitFor(long nanos, long tick) {
      now = (now + nanos + tick - 1) / tick * tick;
    }
  }

  @ParameterizedTest
  @CsvSource({"60000, 60000, 101", "15625000, 1000000, 2600", "15625000, 15625000, 17200"})
  void endsOnTimeAndSpinsNoMoreThanTheTimerNeeds(long park, long sleep, long mostSpunMicros) {
    Host host = new Host(park, sleep);
    Sleeper sleeper = new Sleeper(host);
    assertThat(sleeper.tickNanos()).isEqualTo(park == TICK ? TICK : 0);
    Random random = new Random(1);
    for (int i = 0; i < 300; i++) {
      long wait = random.nextLong(1, i % 2 == 0 ? 2_000_000 : 60_000_000);
      long due = host.now + wait;
      host.spun = 0;
      sleeper.sleep(Duration.ofNanos(wait));
      assertThat(host.now - due).isBetween(0L, 1000L);
      assertThat(host.spun).isLessThanOrEqualTo(mostSpunMicros * 1000);
    }
  }

  @Test
  void aParkThatReturnsEarlyIsNoSignOfAFineTimer() {
    Host host = new Host(TICK, 1_000_000);
    host.earlyReturns = 3;
    assertThat(new Sleeper(host).tickNanos()).isEqualTo(TICK);
  }

  @Test
  void anInterruptEndsASpin() {
    Sleeper sleeper = new Sleeper(new Host(TICK, TICK));
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> sleeper.sleep(Duration.ofNanos(100_000)))
          .isInstanceOf(LinkException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void aUsersRealClockWithCoarseSleepsIsWaitedOnExactly() {
    Host host = new Host(TICK, TICK);
    Clock coarse =
        new Clock() {
          @Override
          public long nanoTime() {
            return host.now += 100;
          }

          @Override
          public void sleep(Duration time) {
            host.park(time.toNanos());
          }

          @Override
          public boolean await(Future<?> future, Duration timeout) {
            throw new UnsupportedOperationException();
          }

          @Override
          public Worker newWorker(String name) {
            throw new UnsupportedOperationException();
          }
        };
    Consumer<Duration> sleep = Sleeper.on(coarse);
    sleep.accept(Duration.ofSeconds(1));
    long due = host.now + 1_185_000;
    sleep.accept(Duration.ofNanos(1_185_000));
    assertThat(host.now - due).isBetween(0L, 2000L);
  }

  @Test
  void virtualTimeIsNeitherMeasuredNorSpunOn() {
    VirtualClock clock = new VirtualClock();
    Sleeper.on(clock).accept(Duration.ofNanos(7));
    assertThat(clock.nanoTime()).isEqualTo(7);
  }
}
