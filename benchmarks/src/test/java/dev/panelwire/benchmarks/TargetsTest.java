package dev.panelwire.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Bitmap;
import dev.panelwire.benchmarks.PictureWorkload.Cost;
import dev.panelwire.cy327.Cy327Timing;
import dev.panelwire.testing.Host;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every exact target. Seed 0 is the samples. The rig checks each frame, and for violations. */
class TargetsTest {
  static IntStream seeds() {
    return IntStream.rangeClosed(0, 10);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theBackpackIsNearTheMinimumAndBelowLcdproc(int seed) {
    long total = 0;
    long minimum = 0;
    for (String name : Targets.BACKPACK_SAMPLES) {
      Workload workload = Seeded.like(name, seed);
      long bytes = Device.BACKPACK.bytes(workload);
      assertThat(bytes).as("%s", workload).isLessThan(YardsticksTest.lcdprocModel(workload));
      total += bytes;
      minimum += ReferencePlan.minimum(workload);
    }
    assertThat((double) total / minimum).isLessThanOrEqualTo(Targets.OVER_REFERENCE);
  }

  @ParameterizedTest
  @EnumSource
  void theOtherDisplaysKeepToTheirBudgets(Targets.Budget budget) {
    seeds()
        .mapToObj(seed -> Seeded.like(budget.sample, seed))
        .forEach(
            workload ->
                assertThat(budget.figure(workload))
                    .as("%s", workload)
                    .isLessThanOrEqualTo(budget.limit));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void aPictureOfNoiseFitsItsBudget(long seed) {
    assertThat(PictureTargets.bytes(PictureTargets.noise(seed), true))
        .isLessThanOrEqualTo(PictureTargets.NOISE_BYTES);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void thePicturesCostNoMoreThanByHand(boolean binary) {
    Cost total = Cost.NONE;
    Cost byHand = Cost.NONE;
    for (PictureTargets.Sample sample : PictureTargets.Sample.values()) {
      Cost cost = sample.planned(binary);
      assertThat((double) cost.bytes() / sample.byHand(binary).bytes())
          .as("%s", sample)
          .isLessThanOrEqualTo(PictureTargets.OVER_BY_HAND);
      total = total.plus(cost);
      byHand = byHand.plus(sample.byHand(binary));
    }
    assertThat(total.bytes()).isLessThanOrEqualTo(byHand.bytes());
    assertThat(total.seconds()).isLessThanOrEqualTo(byHand.seconds());
  }

  /** A harder yardstick than the samples', since the labels by hand go through the planner too. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void seededScenesCostNoMoreThanByHand(boolean binary) {
    Cost total = Cost.NONE;
    Cost totalByHand = Cost.NONE;
    for (int seed = 1; seed <= 4; seed++) {
      SeededScenes scenes = new SeededScenes(seed);
      PictureWorkload workload = scenes.workload();
      long bytes = workload.play(binary, 2400).bytes();
      long byHand = workload.play(binary, 2400, scenes::drawByHand).bytes();
      assertThat((double) bytes / byHand).isLessThanOrEqualTo(PictureTargets.OVER_BY_HAND);
      total = total.plus(new Cost(bytes, workload.play(binary, 9600).seconds()));
      totalByHand =
          totalByHand.plus(
              new Cost(byHand, workload.play(binary, 9600, scenes::drawByHand).seconds()));
    }
    assertThat(total.bytes()).isLessThanOrEqualTo(totalByHand.bytes());
    assertThat(total.seconds()).isLessThanOrEqualTo(totalByHand.seconds());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void plainScreensTakeAFewCommands(boolean binary) {
    for (Bitmap screen : List.of(PictureTargets.BLACK, PictureTargets.BORDER)) {
      assertThat(PictureTargets.bytes(screen, binary))
          .isLessThanOrEqualTo(PictureTargets.PLAIN_SCREEN_BYTES);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void oneBarChangesQuicklyAndAlone(long seed) {
    PictureTargets.BarChanges changes = PictureTargets.barChanges(seed);
    assertThat(changes.worstSeconds()).isLessThanOrEqualTo(PictureTargets.BAR_SECONDS);
    assertThat(changes.othersChanged()).isFalse();
  }

  @Test
  void anUnchangedPageSendsNothing() {
    assertThat(PictureTargets.unchangedPageBytes()).isZero();
  }

  static Stream<WireTime> times() {
    return Stream.of(0, 1)
        .flatMap(seed -> WireTime.cases(name -> Seeded.like(name, seed)).stream());
  }

  @ParameterizedTest
  @MethodSource("times")
  void noTimeIsWastedOnTheWire(WireTime time) {
    assertThat(time.measure().ratio())
        .as("%s", time)
        .isLessThanOrEqualTo(Targets.OVER_ALLOWED_TIME);
  }

  static List<ScreenTime> screens() {
    return ScreenTime.cases();
  }

  @ParameterizedTest
  @MethodSource("screens")
  void aFullScreenIsNearTheIdealAndNeverSlowerAtAHigherRate(ScreenTime screen) {
    List<Double> ideal = screen.secondsByRate(Host.IDEAL);
    for (Host host : Targets.HOSTS) {
      List<Double> seconds = screen.secondsByRate(host);
      assertThat(ScreenTime.neverSlower(seconds))
          .as("%s on %s: %s", screen, host, seconds)
          .isTrue();
      for (int i = 0; i < seconds.size(); i++) {
        assertThat(seconds.get(i) / ideal.get(i))
            .as("%s on %s at %d", screen.device(), host, screen.rates().get(i))
            .isLessThanOrEqualTo(Targets.OVER_IDEAL_LINK);
      }
    }
  }

  @Test
  void aTransmitOnlyCy327IsNoSlowerAt9600EvenIfEveryWriteDrains() {
    ScreenTime screen = new ScreenTime(Device.CY327_TRANSMIT_ONLY, 40, 8, List.of(2400, 9600));
    List<Double> seconds = screen.secondsByRate(Host.DRAINING_LINK);
    assertThat(seconds.get(1)).isLessThanOrEqualTo(seconds.get(0)).isLessThan(1.4);
  }

  static List<WireTime> samples() {
    return WireTime.cases(Workload::sample);
  }

  /** Unlike full screens, these have clears and cursor moves, which take a device longer. */
  @ParameterizedTest
  @MethodSource("samples")
  void noHostOverrunsADeviceAndTheRealOnesAreNearTheIdeal(WireTime sample) {
    Workload start = new Workload("start", sample.workload().frames().subList(0, 15));
    double ideal = (double) sample.device().open(sample.baud()).play(start);
    for (Host host : Host.values()) {
      double ratio = sample.device().open(sample.baud(), host).play(start) / ideal;
      if (Targets.HOSTS.contains(host)) {
        assertThat(ratio).as("%s on %s", sample, host).isLessThan(Targets.OVER_IDEAL_LINK);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMotorAndAToneAreTrueOrRefused(Host host) {
    for (Motion motion : List.of(Motion.steps(host), Motion.tone(host))) {
      assertThat(motion).matches(Motion::holds);
      assertThat(motion.refused()).isEqualTo(host == Host.DRAINING_LINK);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FTDI", "WINDOWS"})
  void aFullRingKeepsTheWireBusyOnRealHosts(Host host) {
    assertThat(Targets.busyShare(Device.CY308, 9600, host, Targets.STATED_BUFFER))
        .isBetween(Targets.BUSY_SHARE, 1.001);
  }

  @Test
  void aRingOfCy327sWithNoStatedBufferFillsTheWireAt2400AndIsFasterAt9600() {
    double slow = Targets.busyShare(Device.CY327, 2400, Host.IDEAL, Cy327Timing.DEFAULT);
    double fast = Targets.busyShare(Device.CY327, 9600, Host.IDEAL, Cy327Timing.DEFAULT);
    assertThat(slow).isBetween(Targets.BUSY_SHARE, 1.001);
    assertThat(fast * 9600).isGreaterThan(2 * slow * 2400);
  }

  @ParameterizedTest
  @ValueSource(ints = {2400, 9600})
  void aFullRingKeepsTheWireBusy(int baud) {
    assertThat(Targets.busyShare(Device.CY308, baud))
        .as("CY308")
        .isBetween(Targets.BUSY_SHARE, 1.001);
    assertThat(Targets.busyShare(Device.CY327, baud))
        .as("CY327")
        .isBetween(Targets.BUSY_SHARE, 1.001);
  }
}
