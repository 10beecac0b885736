package dev.panelwire.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.Fault;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * How every driver survives real cables. A twin on a perfect cable is given the same calls, and
 * says what the screen should be.
 *
 * @param <D> the driver
 * @param <F> its fake
 */
@SuppressWarnings("try") // No driver's close throws InterruptedException.
public abstract class FaultContract<D extends TextDisplay & AutoCloseable, F extends FakeDevice> {
  /** The refresh period in the simulated week. */
  protected static final Duration REFRESH = Duration.ofMinutes(2);

  private static final int FAULTS = 1008;

  /** For subclasses. */
  protected FaultContract() {}

  /** Returns a fake at power-on. */
  protected abstract F newFake();

  /** Opens the driver. */
  protected abstract D open(Link link, Recovery recovery);

  /** Makes one random change, using all that a restore must bring back, and no query. */
  protected abstract void change(D driver, Random random);

  /** Returns all that can be seen or that a restore must bring back, for comparing. */
  protected List<?> state(F fake) {
    return fake.rows();
  }

  /** Returns what the host's cable plugs into, once for each fake. */
  protected FakeDevice farEnd(F fake) {
    return fake;
  }

  /** Returns how long after a replug the device has surely been restored. */
  protected Duration recoveryTime() {
    return Duration.ofMinutes(1);
  }

  /** Returns how many random changes the recorded run has. */
  protected int recordedChanges() {
    return 12;
  }

  /** Makes a change on both drivers. */
  private void changeBoth(D driver, D twin, Random random) {
    long seed = random.nextLong();
    change(driver, new Random(seed));
    change(twin, new Random(seed));
  }

  private void assertSame(F fake, F twin, Object after) {
    twin.advance(Duration.ofSeconds(1));
    assertThat(state(fake)).as("after %s", after).isEqualTo(state(twin));
  }

  @Test
  void opensFromEveryPrefixOfAnEarlierRun() throws Exception {
    FakeDevice recorder = farEnd(newFake());
    D first = open(recorder.link(), Recovery.none());
    Random random = new Random(7);
    for (int i = 0; i < recordedChanges(); i++) {
      change(first, random);
    }
    byte[] run = recorder.received();
    F twin = newFake();
    open(farEnd(twin).link(), Recovery.none()).show("1234");
    for (int length = 0; length <= run.length; length++) {
      F fake = newFake();
      FakeDevice end = farEnd(fake);
      Link dead = end.link();
      recorder.link().settings().ifPresent(dead::configure);
      end.feed(Arrays.copyOf(run, length));
      end.advance(Duration.ofSeconds(2));
      try (D driver = open(end.link(), Recovery.none())) {
        driver.show("1234");
        end.advance(Duration.ofSeconds(1));
        assertThat(state(fake))
            .as("after %d of %d bytes", length, run.length)
            .isEqualTo(state(twin));
      }
    }
  }

  @Test
  void withoutReconnectionCallsFailAtOnce() throws Exception {
    FakeDevice end = farEnd(newFake());
    List<String> heard = new ArrayList<>();
    try (D driver = open(end.link(), Recovery.none().onLoss(cause -> heard.add("lost")))) {
      end.inject(new Fault.Unplug());
      end.inject(new Fault.Replug());
      long before = end.clock().nanoTime();
      assertThatExceptionOfType(LinkException.class)
          .isThrownBy(() -> driver.show("1"))
          .withMessageContaining("unplugged");
      assertThat(end.clock().nanoTime()).isEqualTo(before);
      assertThat(heard).containsExactly("lost");
    }
  }

  @Test
  void whatIsDrawnWhileUnpluggedShowsOnRecovery() throws Exception {
    F fake = newFake();
    F twinFake = newFake();
    FakeDevice end = farEnd(fake);
    List<String> heard = new ArrayList<>();
    Recovery recovery =
        Recovery.reconnect().onLoss(cause -> heard.add("lost")).onRecovery(() -> heard.add("back"));
    Random random = new Random(11);
    try (D driver = open(end.link(), recovery);
        D twin = open(farEnd(twinFake).link(), Recovery.none())) {
      for (int round = 0; round < 30; round++) {
        heard.clear();
        end.injectAfter(Duration.ofMillis(random.nextInt(300)), new Fault.Unplug());
        for (int i = 0; i < 10; i++) {
          changeBoth(driver, twin, random);
        }
        end.advance(Duration.ofSeconds(30));
        if (round % 2 == 0) {
          fake.powerCycle();
        }
        assertThat(heard).containsExactly("lost");
        end.inject(new Fault.Replug());
        end.advance(recoveryTime());
        assertThat(heard).containsExactly("lost", "back");
        assertSame(fake, twinFake, "round " + round);
      }
    }
  }

  @Test
  void aRefreshOfAHealthyDeviceChangesAndBreaksNothing() throws Exception {
    F fake = newFake();
    F twinFake = newFake();
    FakeDevice end = farEnd(fake);
    Random random = new Random(13);
    try (D driver = open(end.link(), Recovery.none().refreshEvery(REFRESH));
        D twin = open(farEnd(twinFake).link(), Recovery.none())) {
      for (int i = 0; i < 100; i++) {
        changeBoth(driver, twin, random);
        end.advance(REFRESH.dividedBy(3));
        assertSame(fake, twinFake, "change " + i);
      }
    }
    assertThat(end.violations()).isEmpty();
  }

  @Test
  void aGarbledRunNeverBreaksTheFake() throws Exception {
    FakeDevice recorder = farEnd(newFake());
    Random random = new Random(17);
    try (D driver = open(recorder.link(), Recovery.none())) {
      for (int i = 0; i < recordedChanges(); i++) {
        change(driver, random);
      }
    }
    for (int round = 0; round < 30; round++) {
      byte[] run = recorder.received();
      for (int i = 0; i <= run.length * round / 60; i++) {
        run[random.nextInt(run.length)] = (byte) random.nextInt(256);
      }
      F fake = newFake();
      FakeDevice end = farEnd(fake);
      int rows = fake.rows().size();
      int width = fake.image().getWidth();
      recorder.link().settings().ifPresent(end.link()::configure);
      end.feed(run);
      assertThat(fake.rows())
          .hasSize(rows)
          .allMatch(row -> row.chars().noneMatch(Character::isISOControl));
      assertThat(fake.image().getWidth()).isEqualTo(width);
    }
  }

  /**
   * A fault every ten minutes, landing among the changes. {@code -Dfootprint} prints each day's
   * heap.
   */
  @Test
  void aWeekOfRandomFaults() throws Exception {
    F fake = newFake();
    F twinFake = newFake();
    FakeDevice end = farEnd(fake);
    int[] outages = {0, 0};
    Recovery recovery =
        Recovery.reconnect()
            .refreshEvery(REFRESH)
            .onLoss(cause -> outages[0]++)
            .onRecovery(() -> outages[1]++);
    Random random = new Random(2026);
    int threads = Thread.activeCount();
    List<Footprint> days = new ArrayList<>();
    try (D driver = open(end.link(), recovery);
        D twin = open(farEnd(twinFake).link(), Recovery.none())) {
      for (int i = 0; i < FAULTS; i++) {
        Fault fault = Fault.random(random);
        (fault instanceof Fault.PowerCycle ? fake : end)
            .injectAfter(Duration.ofMillis(random.nextInt(100)), fault);
        for (int change = 0; change < 3; change++) {
          changeBoth(driver, twin, random);
        }
        end.advance(Duration.ofMinutes(3));
        end.clearFaults();
        end.advance(Duration.ofMinutes(7));
        assertSame(fake, twinFake, "fault " + i + ", " + fault);
        assertThat(outages[1]).as("recoveries after %s", fault).isEqualTo(outages[0]);
        end.clearRecords();
        fake.clearRecords();
        if ((i + 1) % (FAULTS / 7) == 0) {
          days.add(Footprint.of(driver, fake));
        }
      }
      if (Boolean.getBoolean("footprint")) {
        System.out.printf(
            "%s: %s, threads %d to %d%n",
            getClass().getName(), days, threads, Thread.activeCount());
      }
      // One object kept for each fault since day 3 would be 576 more.
      assertThat(days.get(6).objects()).as("%s", days).isLessThan(days.get(2).objects() + 400);
      assertThat(days.get(6).elements()).as("%s", days).isLessThan(days.get(2).elements() * 2);
      assertThat(end.clock().elapsed()).isGreaterThan(Duration.ofDays(7));
      assertThat(outages[0]).isGreaterThan(FAULTS / 12);
      assertThat(Thread.activeCount()).isLessThanOrEqualTo(threads);
    }
  }
}
