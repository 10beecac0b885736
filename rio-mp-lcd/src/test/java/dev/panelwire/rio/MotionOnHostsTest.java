package dev.panelwire.rio;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.fake.Fault;
import dev.panelwire.fake.VirtualClock;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Motors and tones on hosts with slow writes or coarse timers, judged at the fake's pins. */
class MotionOnHostsTest {
  private final FakeRioMp fake = FakeRioMp.mega().build();
  private Link link;
  private RioMp board;

  private void open(Host host) {
    link = host.connect(fake.link());
    board = RioMp.mega().open(link);
    Host.awaitArrival(link);
  }

  @AfterEach
  void close() {
    if (board != null) {
      board.close();
    }
    assertThat(fake.violations()).isEmpty();
  }

  /** Returns a list that gains the time of each message that the firmware obeys from now on. */
  private List<Long> recordMessages() {
    List<Long> times = new ArrayList<>();
    fake.onTrace(message -> times.add(fake.clock().nanoTime()));
    return times;
  }

  private static void assertEven(List<Long> times, double perSecond) {
    double gap = 1e9 / perSecond;
    double mean = (times.get(times.size() - 1) - times.get(0)) / (times.size() - 1.0);
    assertThat(mean).isCloseTo(gap, withinPercentage(2));
    assertThat(IntStream.range(1, times.size()).mapToDouble(i -> times.get(i) - times.get(i - 1)))
        .allSatisfy(each -> assertThat(each).isCloseTo(gap, withinPercentage(26)));
  }

  @ParameterizedTest
  @EnumSource
  void everySpeedUpToTheLimitIsTrue(Host host) {
    open(host);
    Stepper motor = board.stepperA().mode(Stepper.Mode.HALF_STEP).move(0);
    assertThat(motor.maxSpeed()).isEqualTo(host == Host.DRAINING_LINK ? 200 : 1000);
    for (double share : new double[] {1, 0.87, 0.45, 0.1, 0.011}) {
      Host.awaitArrival(link);
      List<Long> steps = recordMessages();
      motor.speed(share * motor.maxSpeed()).move(60).await();
      assertThat(steps).hasSize(60);
      assertEven(steps, share * motor.maxSpeed());
      assertThat(fake.stepperA().position()).isEqualTo(motor.position());
    }
  }

  @ParameterizedTest
  @EnumSource
  void aToneHasItsPitchAndItsLength(Host host) {
    open(host);
    double hertz = Math.min(440, board.speaker().maxFrequency());
    assertThat(hertz).isEqualTo(host == Host.DRAINING_LINK ? 100 : 440);
    List<Long> edges = recordMessages();
    board.speaker().play(hertz, ofMillis(500)).await();
    assertEven(edges, 2 * hertz);
    assertThat((double) fake.speakerPulses()).isCloseTo(hertz / 2, withinPercentage(2));
  }

  @Test
  void aLinkThatDrainsRefusesWhatItCannotDoAndSaysWhy() {
    open(Host.DRAINING_LINK);
    assertThatThrownBy(() -> board.stepperA().speed(1000))
        .hasMessageContainingAll("to 200 steps", "1000.0", "a write to the bridge takes 4.00 ms");
    assertThatThrownBy(() -> board.speaker().start(440)).hasMessageContaining("1 to 100.0 Hz");
  }

  @ParameterizedTest
  @EnumSource
  void thePositionIsTheRotorsAndAStopIsPrompt(Host host) {
    open(host);
    Stepper motor = board.stepperA().mode(Stepper.Mode.HALF_STEP);
    motor.speed(motor.maxSpeed()).rotate(Stepper.Direction.CLOCKWISE);
    for (int i = 0; i < 20; i++) {
      fake.advance(ofMillis(7));
      assertThat(motor.position() - fake.stepperA().position()).isBetween(-1L, 1L);
    }
    long asked = fake.clock().nanoTime();
    long stoppedAt = motor.stop().position();
    assertThat(Duration.ofNanos(fake.clock().nanoTime() - asked)).isLessThan(ofMillis(40));
    assertThat(fake.stepperA().position()).isEqualTo(stoppedAt).isPositive();
    long bytes = fake.receivedCount();
    fake.advance(ofSeconds(1));
    assertThat(fake.receivedCount()).isEqualTo(bytes);
  }

  @ParameterizedTest
  @EnumSource
  void twoMotorsKeepTheirOwnSpeeds(Host host) {
    open(host);
    int speed = board.stepperA().maxSpeed() * 3 / 10;
    board.stepperA().speed(speed).rotate(Stepper.Direction.CLOCKWISE);
    board.stepperB().speed(speed * 0.7).rotate(Stepper.Direction.CLOCKWISE);
    long start = fake.clock().nanoTime();
    fake.advance(ofSeconds(3));
    double halfStepsAtFullSpeed = 2.0 * speed * (fake.clock().nanoTime() - start) / 1e9;
    assertThat((double) fake.stepperA().position())
        .isCloseTo(halfStepsAtFullSpeed, withinPercentage(2));
    assertThat((double) fake.stepperB().position())
        .isCloseTo(halfStepsAtFullSpeed * 0.7, withinPercentage(2));
  }

  @ParameterizedTest
  @EnumSource
  void stepsThatQueueBehindTheLcdDoNotArriveInABurst(Host host) {
    open(host);
    List<Long> steps = new ArrayList<>();
    Stepper motor = board.stepperA().speed(200).move(0);
    Host.awaitArrival(link);
    fake.onTrace(
        message -> {
          if (message.startsWith("port 3")) {
            steps.add(fake.clock().nanoTime());
          }
        });
    motor.move(100);
    for (int i = 0; i < 6; i++) {
      board.lcd().show(("" + i).repeat(16));
      fake.advance(ofMillis(3));
    }
    motor.await();
    assertThat(fake.stepperA().position()).isEqualTo(200);
    assertThat(IntStream.range(1, steps.size()).mapToLong(i -> steps.get(i) - steps.get(i - 1)))
        .hasSize(99)
        .allMatch(gap -> gap > 3_600_000, "three quarters of 5 ms, give or take a byte");
    assertThat(fake.text()).isEqualTo("5".repeat(16));
  }

  @ParameterizedTest
  @EnumSource
  void aMoveEndsWithTheLinksError(Host host) {
    open(host);
    fake.injectAfter(ofMillis(100), new Fault.Unplug());
    Stepper motor = board.stepperA().speed(200).move(1000);
    assertThatThrownBy(motor::await).isInstanceOf(LinkException.class);
    assertThat(motor.isMoving()).isFalse();
    assertThatThrownBy(board::close).isInstanceOf(LinkException.class);
  }

  @Test
  void aMotorWhoseEveryStepWritesTwoPortsHasALowerLimit() {
    int[] pins = {15, 16, 14, 17};
    FakeRioMp split = FakeRioMp.builder().stepperA(pins).build();
    try (RioMp slower = RioMp.builder().stepperA(pins).open(split.link())) {
      assertThat(slower.stepperA().maxSpeed()).isEqualTo(57_600 / 60);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "IDEAL, 0, 2000",
    "WINDOWS, 0, 2000",
    "TICKING_CLOCK, 0, 16",
    "IDEAL, 1000, 400",
    "WINDOWS, 1000, 400"
  })
  void theLimitOnAUsersOwnPinsIsTrue(Host host, long writeMicros, int limit) {
    VirtualClock time = new VirtualClock();
    TracedPins pins = new TracedPins(host.clock(time));
    pins.beforeWrite = () -> time.sleep(Duration.ofNanos(writeMicros * 1000));
    board = RioMp.builder().stepperA(0, 1, 2, 3).speaker(4).open(pins);
    Stepper motor = board.stepperA().move(0);
    assertThat(motor.maxSpeed()).isEqualTo(limit);
    assertThatThrownBy(() -> motor.speed(limit + 1)).hasMessageContaining("to " + limit);
    for (double share : new double[] {1, 0.93, 0.44}) {
      pins.edges.clear();
      motor.speed(limit * share).move(100).await();
      assertEven(
          pins.edges.stream().filter(TracedPins.Edge::high).map(TracedPins.Edge::nanos).toList(),
          limit * share);
    }
    pins.edges.clear();
    double hertz = Math.min(440, board.speaker().maxFrequency());
    board.speaker().play(hertz, ofSeconds(2)).await();
    assertEven(pins.edges.stream().map(TracedPins.Edge::nanos).toList(), 2 * hertz);
  }
}
