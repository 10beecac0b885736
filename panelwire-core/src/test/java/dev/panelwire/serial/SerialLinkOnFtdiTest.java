package dev.panelwire.serial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fazecast.jSerialComm.SerialPort;
import dev.panelwire.FlowControl;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.fake.VirtualClock;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SerialLinkOnFtdiTest {
  /** A byte takes one millisecond. */
  private static final LineSettings CTS = LineSettings.of(10_000).withFlowControl(FlowControl.CTS);

  private static final Duration FOR_GOOD = Duration.ofDays(1);
  private static final int SCREEN = 320;
  private static final Duration PER_CHARACTER = Duration.ofMillis(2);

  private VirtualClock clock;
  private FtdiPort port;
  private Link link;

  private void open(LineSettings line, int timeoutMode, Limits limits) {
    clock = new VirtualClock();
    port = new FtdiPort(clock, line, timeoutMode);
    link = new SerialLink("ttyFtdi", port, line, clock, limits, () -> {});
  }

  private void openWithCtsLowUntil(Duration time) {
    open(CTS, JSerialComm.TIMEOUT_MODE, Limits.DEFAULT);
    port.holdCtsUntil(time);
  }

  @AfterEach
  void noThreadIsLeft() {
    assertThat(Thread.getAllStackTraces().keySet()).noneMatch(t -> t.getName().endsWith("ttyFtdi"));
  }

  private static void timesOut(Runnable call) {
    LinkException e = catchThrowableOfType(LinkException.class, call::run);
    assertThat(e).hasMessageContaining("CTS is wired");
    assertThat(e.reason()).isEqualTo(LinkException.Reason.TIMEOUT);
  }

  /** Sends a screen a character at a time, as to a chip with no buffer; returns the time taken. */
  private long pacedScreenMillis(LineSettings line, int timeoutMode) {
    open(line, timeoutMode, Limits.DEFAULT);
    long step = Math.max(PER_CHARACTER.toNanos(), line.byteTime().toNanos());
    for (int i = 0; i < SCREEN; i++) {
      long next = clock.nanoTime() + step;
      link.write(new byte[1]);
      clock.sleep(Duration.ofNanos(Math.max(0, next - clock.nanoTime())));
    }
    long millis = clock.elapsed().toMillis();
    link.close();
    assertThat(port.delivered()).isEqualTo(SCREEN);
    return millis;
  }

  @ParameterizedTest
  @EnumSource(FlowControl.class)
  void pacedOutputGoesAtTheWiresOrTheDevicesRate(FlowControl flow) {
    assertThat(
            IntStream.of(1200, 2400, 9600, 57_600)
                .mapToObj(baud -> LineSettings.of(baud).withFlowControl(flow))
                .map(line -> pacedScreenMillis(line, JSerialComm.TIMEOUT_MODE)))
        .containsExactly(2666L, 1333L, 640L, 640L);
  }

  @Test
  void drainingAfterEachWriteWouldCostEightMillisecondsAByte() {
    int draining = JSerialComm.TIMEOUT_MODE | SerialPort.TIMEOUT_WRITE_BLOCKING;
    assertThat(pacedScreenMillis(LineSettings.of(9600), draining)).isEqualTo(8 * SCREEN);
  }

  @Test
  void closeOutlastsAHoldThatAWriteWouldHaveOutlasted() {
    openWithCtsLowUntil(Duration.ofSeconds(8));
    link.write(new byte[200]);
    assertThat(clock.elapsed()).isZero();
    link.close();
    assertThat(port.delivered()).isEqualTo(200);
  }

  @Test
  void aLongWriteWaitsForCtsAndLosesNothing() {
    openWithCtsLowUntil(Duration.ofSeconds(8));
    link.write(new byte[5000]);
    assertThat(port.queued()).isLessThanOrEqualTo(250);
    link.close();
    assertThat(port.delivered()).isEqualTo(5000);
  }

  @Test
  void withCtsStuckLowAWriteTimesOutAndCloseLeavesNoThread() {
    openWithCtsLowUntil(FOR_GOOD);
    timesOut(() -> link.write(new byte[5000]));
    assertThat(clock.elapsed()).isBetween(Duration.ofSeconds(10), Duration.ofMillis(10_300));
    link.close();
    assertThat(clock.elapsed()).isLessThan(Duration.ofMillis(12_400));
  }

  @Test
  void aShortWriteReportsEarlierBytesThatAreOverdue() {
    openWithCtsLowUntil(Duration.ofSeconds(20));
    link.write(new byte[FtdiPort.ADAPTER_BUFFER + 1]);
    clock.sleep(Duration.ofSeconds(9));
    link.write(new byte[1]);
    clock.sleep(Duration.ofSeconds(1));
    timesOut(() -> link.write(new byte[1]));
    clock.sleep(Duration.ofSeconds(11));
    link.write(new byte[1]);
    link.close();
    assertThat(port.delivered()).isEqualTo(FtdiPort.ADAPTER_BUFFER + 3);
  }

  @Test
  void closeReportsStuckBytesAndLeavesNoThread() {
    openWithCtsLowUntil(FOR_GOOD);
    link.write(new byte[200]);
    timesOut(link::close);
  }

  @Test
  void bytesHiddenInTheAdapterAreReportedAndTheirThreadEndsWithTheSystemsClose() throws Exception {
    Duration brief = Duration.ofMillis(50);
    open(CTS, JSerialComm.TIMEOUT_MODE, new Limits(FOR_GOOD, FOR_GOOD, brief));
    port.holdCtsUntil(FOR_GOOD);
    link.write(new byte[5]);
    timesOut(link::close);
    port.kernelGivesUp.complete(true);
    port.closedBy.get().join();
  }
}
