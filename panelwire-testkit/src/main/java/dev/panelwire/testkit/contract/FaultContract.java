package dev.panelwire.testkit.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.link.ForwardingLink;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/**
 * Tests that a driver survives real cables: opening a device in any state, unplugging, noise, power
 * cuts, and a simulated week of them. A twin on a perfect cable is given the same calls, and says
 * what the device should hold.
 *
 * <pre>{@code
 * class PoleFaultTest extends FaultContract<Pole, FakePole> {
 *   protected FakePole newFake() { return new FakePole(); }
 *
 *   protected Pole open(Link link, Recovery recovery) { return Pole.open(link, recovery); }
 *
 *   protected void change(Pole pole, Random random) { pole.show("" + random.nextInt(1000)); }
 * }
 * }</pre>
 *
 * <p>The week also looks for leaks, by walking the fields of the driver and the fake. On the module
 * path it can read only packages that are open to {@code dev.panelwire.testkit}, and it says so on
 * standard error if the driver's is not. It counts threads too, so the suite never runs in parallel
 * with another.
 *
 * @param <D> the driver
 * @param <F> its fake
 */
@Isolated
@SuppressWarnings("try") // No driver's close throws InterruptedException.
public abstract class FaultContract<D extends TextDisplay & AutoCloseable, F extends FakeDevice> {
  /** The refresh period in the simulated week. */
  private static final Duration REFRESH = Duration.ofMinutes(2);

  private static final String ONE_LOSS =
      "onLoss must run once for an outage, so open must pass its Recovery on";

  /** The real time that another thread gets before a test fails. */
  private static final long PATIENCE_SECONDS = 60;

  private static final int FAULTS = 1008;

  /** For subclasses. */
  protected FaultContract() {}

  /** Returns a new fake, at power-on. */
  protected abstract F newFake();

  /** Opens the driver on the given link, with the given recovery. */
  protected abstract D open(Link link, Recovery recovery);

  /**
   * Makes one change, chosen by {@code random} alone. Over many calls it should use all that a
   * restore must bring back. It may run during an outage, so it must ask the device nothing.
   */
  protected abstract void change(D driver, Random random);

  /** Returns all that a restore must bring back, as values to compare; by default the rows. */
  protected List<?> state(F fake) {
    return fake.rows();
  }

  /** Returns what the host's cable plugs into, such as a ring; by default the fake. Asked once. */
  protected FakeDevice farEnd(F fake) {
    return fake;
  }

  /** Returns how long after a replug the device has surely been restored; by default a minute. */
  protected Duration recoveryTime() {
    return Duration.ofMinutes(1);
  }

  /** Returns how many changes make the run that is cut at every byte; 12, or fewer to save time. */
  protected int recordedChanges() {
    return 12;
  }

  /** Makes a change on both drivers. */
  private void changeBoth(D driver, D twin, Random random) {
    long seed = random.nextLong();
    change(driver, new Random(seed));
    change(twin, new Random(seed));
  }

  private void assertSame(F fake, F twin, String rule) {
    twin.advance(Duration.ofSeconds(1));
    assertThat(state(fake)).as(Explanation.of(fake, rule)).isEqualTo(state(twin));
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
            .as(
                Explanation.of(
                    fake,
                    "Opening must work on a device in any state, even inside a command; this one had got %d of an earlier run's %d bytes"
                        .formatted(length, run.length)))
            .isEqualTo(state(twin));
      }
    }
  }

  @Test
  void aFailedOpenLeavesNothingBehind() {
    for (Recovery recovery : List.of(Recovery.none(), Recovery.reconnect().refreshEvery(REFRESH))) {
      FakeDevice end = farEnd(newFake());
      RuntimeException refusal = new IllegalStateException("this link cannot listen");
      AtomicBoolean closed = new AtomicBoolean();
      List<byte[]> late = new ArrayList<>();
      Link link =
          new ForwardingLink(end.link()) {
            @Override
            public boolean listen(Receiver receiver) {
              throw refusal;
            }

            @Override
            public void write(byte[] bytes) {
              if (closed.get()) {
                late.add(bytes);
              }
              super.write(bytes);
            }

            @Override
            public void close() {
              closed.set(true);
              super.close();
            }
          };
      assertThat(catchThrowable(() -> open(link, recovery)))
          .as("open must pass on what Link.listen throws")
          .isSameAs(refusal);
      assertThat(closed.get()).as("An open that fails must close its link").isTrue();
      end.advance(REFRESH.multipliedBy(2));
      assertThat(late).as("An open that fails must leave no timer writing").isEmpty();
    }
  }

  @Test
  void aSecondThreadsCloseReturnsOnlyWhenTheLinkIsClosed() throws Exception {
    CompletableFuture<Boolean> linkIsClosing = new CompletableFuture<>();
    CompletableFuture<Boolean> release = new CompletableFuture<>();
    AtomicBoolean closed = new AtomicBoolean();
    Link slowToClose =
        new ForwardingLink(farEnd(newFake()).link()) {
          @Override
          public void close() {
            if (linkIsClosing.complete(true)) {
              release.join();
              super.close();
              closed.set(true);
            }
          }
        };
    D driver = open(slowToClose, Recovery.none());
    FutureTask<Boolean> first =
        new FutureTask<>(
            () -> {
              try (driver) {
                return true;
              }
            }) {
          @Override
          protected void done() {
            linkIsClosing.complete(false);
          }
        };
    FutureTask<Boolean> second =
        new FutureTask<>(
            () -> {
              driver.close();
              return closed.get();
            });
    try {
      start(first);
      boolean ownsLink = resultOf(linkIsClosing);
      if (!ownsLink) {
        resultOf(first);
      }
      assumeTrue(ownsLink, "this driver leaves its link open, as one on a shared cable does");
      awaitEndOrWait(start(second));
    } finally {
      release.complete(true);
    }
    assertThat(resultOf(second))
        .as("A second close must wait for the first, or reopening the port would find it busy")
        .isTrue();
    resultOf(first);
  }

  private static Thread start(Runnable task) {
    Thread thread = new Thread(task, "closing a driver");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static void awaitEndOrWait(Thread thread) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (thread.getState() == Thread.State.RUNNABLE && System.nanoTime() - deadline < 0) {
      thread.join(1);
    }
  }

  private static boolean resultOf(Future<Boolean> future) throws Exception {
    return future.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
  }

  @Test
  void withoutReconnectionCallsFailAtOnce() throws Exception {
    FakeDevice end = farEnd(newFake());
    List<String> heard = new ArrayList<>();
    try (D driver = open(end.link(), Recovery.none().onLoss(cause -> heard.add("lost")))) {
      end.inject(new Fault.Unplug());
      end.inject(new Fault.Replug());
      long before = end.clock().nanoTime();
      assertThat(catchThrowable(() -> driver.show("1")))
          .as("Without reconnection, a call after a loss must throw the link's failure")
          .isInstanceOf(LinkException.class)
          .hasMessageContaining("unplugged");
      assertThat(end.clock().nanoTime()).as("That call must not wait").isEqualTo(before);
      assertThat(heard).as(ONE_LOSS).containsExactly("lost");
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
        assertThat(heard).as(ONE_LOSS).containsExactly("lost");
        end.inject(new Fault.Replug());
        end.advance(recoveryTime());
        assertThat(heard)
            .as("onRecovery must run once, within recoveryTime()")
            .containsExactly("lost", "back");
        assertSame(
            fake,
            twinFake,
            "After outage "
                + round
                + " the device must hold all that was asked for, so resynchronise must forget all that was known");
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
        assertSame(
            fake,
            twinFake,
            "A refresh must leave a healthy device as it was; this was change " + i);
      }
    }
    Explanation.assertNoViolations(end);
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
          .as("Whatever bytes come, a fake must keep its rows and show no control character")
          .hasSize(rows)
          .allMatch(row -> row.chars().noneMatch(Character::isISOControl));
      assertThat(fake.image().getWidth())
          .as("Whatever bytes come, a fake's picture must keep its width")
          .isEqualTo(width);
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
        assertSame(
            fake,
            twinFake,
            "A refresh must heal any fault, so resynchronise must end a half-sent command and forget all that was known; this was fault "
                + i
                + ", "
                + fault);
        assertThat(outages[1])
            .as("Each onLoss must have its onRecovery; recoveries after %s", fault)
            .isEqualTo(outages[0]);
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
      if (!Footprint.canRead(driver.getClass())) {
        System.err.printf(
            "%s was not checked for leaks: open its package to dev.panelwire.testkit%n",
            driver.getClass().getName());
      }
      // One object kept for each fault since day 3 would be 576 more.
      assertThat(days.get(6).objects())
          .as("The driver and fake must not keep ever more objects; by day: %s", days)
          .isLessThan(days.get(2).objects() + 400);
      assertThat(days.get(6).elements())
          .as("Their arrays, strings and collections must not keep growing; by day: %s", days)
          .isLessThanOrEqualTo(days.get(2).elements() * 2);
      assertThat(end.clock().elapsed()).isGreaterThan(Duration.ofDays(7));
      assertThat(outages[0]).as("onLoss must run for each unplugging").isGreaterThan(FAULTS / 12);
      assertThat(Thread.activeCount())
          .as("A driver must use its connection's workers, and start no thread")
          .isLessThanOrEqualTo(threads);
    }
  }
}
