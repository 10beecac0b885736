package dev.panelwire.cy308;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.screen.Screen;
import dev.panelwire.testing.Host;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Outages, repaints, opening and closing, where they meet the other features. */
class OutageTest {
  private FakeCy308 fake = new FakeCy308();

  private Cy308 open(Cy308Builder builder, boolean twoWay) {
    return builder
        .recovery(Recovery.reconnect())
        .open(twoWay ? fake.link() : fake.transmitOnlyLink());
  }

  private void inOutage(Runnable calls) {
    fake.inject(new Fault.Unplug());
    calls.run();
    fake.advance(ofSeconds(10));
    fake.clearFaults();
    fake.advance(ofSeconds(290));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aClockThatIsSetInAnOutageCountsFromTheCall(boolean twoWay) {
    Cy308Clock clock = open(Cy308.builder(), twoWay).clock().start(LocalTime.of(9, 0));
    inOutage(() -> clock.start(LocalTime.of(15, 0)));
    assertThat(fake.text()).matches("15:0(4:59|5:00).*");
    inOutage(() -> clock.countDown(ofSeconds(330)));
    assertThat(fake.text()).matches("00:00:(29|30).*");
    clock.gate(false);
    inOutage(() -> clock.start(ClockMode.GATED, ofMinutes(7)));
    assertThat(fake.text()).isEqualTo("00:07:00.00");
    inOutage(clock::stop);
    assertThat(fake.text()).isEmpty();
  }

  @Test
  void clearedTextDoesNotComeBackBesideTheClock() {
    Cy308 sign = Cy308.open(fake.link()).marquee("Boarding rows 20 to 34", ofMillis(150));
    fake.advance(ofSeconds(7));
    sign.clear().clock().start(LocalTime.NOON);
    assertThat(fake.text()).matches("12:00:00\\.\\d\\d");

    sign.buffer().load("x".repeat(56)).scrollTo(20);
    sign.show(" ".repeat(12) + "Oslo").clock().start(LocalTime.NOON);
    assertThat(fake.text()).matches("12:00:00\\.\\d\\d Oslo");
  }

  @Test
  void aRepaintKeepsTheGatedCountOfAChipThatDoesNotAnswer() {
    Link link =
        new ForwardingLink(fake.link()) {
          @Override
          public boolean listen(Receiver receiver) {
            return true; // The TxD wire is missing.
          }
        };
    Cy308 sign = Cy308.open(link);
    assertThat(sign.answers()).isFalse();
    sign.clock().start(ClockMode.GATED, Duration.ZERO);
    fake.advance(ofMinutes(5));
    sign.repaint();
    assertThat(fake.text()).startsWith("00:05:0");
  }

  @ParameterizedTest
  @CsvSource({"300,true", "300,false", "2400,true", "2400,false", "19200,true"})
  void aRestoredClockIsOnTime(int baud, boolean twoWay) {
    Cy308 sign = open(Cy308.builder().baud(baud), twoWay);
    sign.clock().start(LocalTime.NOON);
    Duration started = fake.clock().elapsed();
    fake.advance(ofMinutes(1));
    fake.powerCycle();
    sign.repaint();
    LocalTime right = LocalTime.NOON.plus(fake.clock().elapsed().minus(started));
    assertThat(Duration.between(right, LocalTime.parse(fake.text())).abs())
        .isLessThan(ofMillis(50));
  }

  @ParameterizedTest
  @CsvSource({
    "RUN,true",
    "RUN,false",
    "COUNT_DOWN,false",
    "COUNT_DOWN_TO_ZERO,true",
    "COUNT_DOWN_TO_ZERO,false"
  })
  void aRepaintJustBeforeAnAlarmLetsItSoundOnce(ClockMode mode, boolean twoWay) {
    for (int before = 0; before < 1500; before += 60) {
      fake = new FakeCy308();
      Cy308 sign = open(Cy308.builder(), twoWay);
      Duration value = mode == ClockMode.RUN ? Duration.ofDays(1).minusSeconds(5) : ofSeconds(5);
      sign.clock().alarm(true).start(mode, value);
      fake.advance(ofMillis(5000 - before));
      sign.repaint();
      fake.advance(ofSeconds(5));
      assertThat(fake.alarmPin()).as("%d ms before", before).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void aBinaryRestoreBeginsWithTwoCrsAndShowsNothingStray(boolean twoWay, boolean powerCut) {
    fake = FakeCy308.builder().adaptiveBaud().build();
    Cy308 sign = open(Cy308.builder().binary(), twoWay).show("Gate 12");
    List<String> shown = new ArrayList<>();
    fake.onTrace(command -> shown.add(fake.text()));
    fake.clearRecords();
    inOutage(
        () -> {
          sign.brightness(0.5);
          if (powerCut) {
            fake.powerCycle();
          }
        });
    assertThat(new String(fake.received(), ISO_8859_1)).startsWith("\r\r");
    assertThat(shown).allMatch("Gate 12"::startsWith).endsWith("Gate 12");
    assertThat(fake.brightnessPercent(0)).isEqualTo(53);
  }

  /** Two CRs after a binary S and its count would write 0Dh to address 0Dh: a PD243x's cell. */
  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void aPd243xsControlWordThatIsCutAtAnyByteShowsNothingStray(boolean twoWay, boolean reconnect) {
    for (int accepted = 0; accepted < 18; accepted++) {
      fake = FakeCy308.builder().pd243x(4).build();
      Cy308 sign =
          Cy308.builder()
              .binary()
              .modules(4, ModuleType.PD_243X)
              .recovery(reconnect ? Recovery.reconnect() : Recovery.none())
              .open(twoWay ? fake.link() : fake.transmitOnlyLink())
              .show("Gate 12");
      List<String> shown = new ArrayList<>();
      fake.onTrace(command -> shown.add(fake.text()));
      fake.inject(new Fault.ShortWrite(accepted));
      try {
        sign.brightness(0.5);
      } catch (LinkException cut) {
        assertThat(reconnect).isFalse();
      }
      fake.clearFaults();
      fake.advance(ofSeconds(10));
      sign.show("Gate 12");
      assertThat(shown).as("cut after %d bytes", accepted).containsOnly("Gate 12");
      assertThat(fake.brightnessPercent(3)).isEqualTo(50);
      assertThat(fake.operatingMode()).as("binary format").isZero();
    }
  }

  /** The restore's CRs complete the D, and a chip that pauses loses all but one byte. */
  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void aRestoreWaitsOutADelayThatWasCutShort(boolean binary, boolean unplug) {
    for (int cut = 0; cut < 10; cut++) {
      fake = new FakeCy308();
      Cy308Builder builder = Cy308.builder().baud(2400);
      Cy308 sign = open(binary ? builder.binary() : builder, false).show("Gate 12");
      fake.advance(ofSeconds(1));
      if (unplug) {
        fake.injectAfter(ofMillis(1 + 4 * cut), new Fault.Unplug());
      } else {
        fake.inject(new Fault.ShortWrite(cut));
      }
      sign.delay(ofSeconds(9));
      fake.advance(ofSeconds(1));
      fake.clearFaults();
      sign.show("Gate 14");
      fake.advance(ofMinutes(1));
      assertThat(fake.text()).as("cut %d", cut).isEqualTo("Gate 14");
      assertThat(fake.violations().toString()).as("cut %d", cut).doesNotContain("overrun");
    }
  }

  /** The manual has the window start at 48h to 7Ch. */
  @Test
  void theWindowOfTwoCharactersStopsAt52() {
    fake = FakeCy308.builder().generic(1, 2).build();
    Cy308 sign = Cy308.builder().modules(1, ModuleType.generic(2, 0x21)).open(fake.link());
    assertThat(sign.buffer().scrollTo(54).offset()).isEqualTo(52).isEqualTo(fake.scrollOffset());
    sign.show("OK");
    assertThat(fake.text()).isEqualTo("OK");
    sign.marquee("0123456789".repeat(9), ofSeconds(1));
    fake.advance(ofMillis(1500));
    for (int step = 0; step < 80; step++) {
      assertThat(fake.text()).isEqualTo("" + step % 10 + (step + 1) % 10);
      fake.advance(ofSeconds(1));
    }
  }

  @Test
  void aFastMarqueeDoesNotQueueAheadOfTheWire() {
    Link link = Host.FTDI.connect(fake.link());
    Cy308 sign = Cy308.builder().baud(2400).open(link).marquee("0123456789", ofMillis(1));
    link.clock().sleep(ofSeconds(3));
    sign.stopMarquee();
    long stopped = link.clock().nanoTime();
    Host.awaitArrival(link);
    assertThat(Duration.ofNanos(link.clock().nanoTime() - stopped)).isLessThan(ofMillis(60));
  }

  @Test
  void aMissingChipIsAwaitedAndItsModulesAreFound() {
    fake = FakeCy308.builder().pd243x(8).build();
    Link link = fake.link();
    fake.inject(new Fault.Unplug());
    Cy308 sign = Cy308.builder().recovery(Recovery.reconnect().waitForDevice()).open(link);
    inOutage(() -> sign.brightness(0.5).show("Gate 12"));
    assertThat(sign.moduleType()).isSameAs(ModuleType.PD_243X);
    assertThat(fake.text()).isEqualTo("Gate 12");
    assertThat(fake.brightnessPercent(7)).isEqualTo(50);
  }

  @Test
  void aSilentChipIsAwaitedAndNotTakenForTransmitOnly() {
    boolean[] on = {false};
    Link link =
        new ForwardingLink(fake.link()) {
          @Override
          public void write(byte[] bytes) {
            if (on[0]) {
              super.write(bytes);
            }
          }
        };
    Cy308 sign = Cy308.builder().recovery(Recovery.reconnect().waitForDevice()).open(link);
    sign.show("Gate 12");
    on[0] = true;
    fake.advance(ofMinutes(2));
    assertThat(sign.answers()).isTrue();
    assertThat(fake.text()).isEqualTo("Gate 12");
  }

  @Test
  void aMissingPortIsAwaited(@TempDir Path folder) {
    Cy308Builder builder = Cy308.builder().recovery(Recovery.reconnect().waitForDevice());
    try (Cy308 sign = builder.open(folder.resolve("ttyMissing").toString())) {
      assertThat(sign.show("Gate 12").answers()).isFalse();
    }
  }

  @Test
  void aLinkWhoseListenThrowsIsClosed() {
    Link link =
        new ForwardingLink(fake.link()) {
          @Override
          public boolean listen(Receiver receiver) {
            throw new UnsupportedOperationException("deaf");
          }
        };
    assertThatThrownBy(() -> Cy308.open(link)).hasMessage("deaf");
    assertThatThrownBy(() -> link.write(new byte[1])).hasMessageContaining("closed");
  }

  @Test
  void aSecondCloseWaitsForTheFirst() throws Exception {
    CompletableFuture<Void> closing = new CompletableFuture<>();
    CompletableFuture<Void> mayClose = new CompletableFuture<>();
    Cy308 sign =
        Cy308.open(
            new ForwardingLink(fake.link()) {
              @Override
              public void close() {
                closing.complete(null);
                mayClose.join();
                super.close();
              }
            });
    new Thread(sign::close).start();
    closing.get(10, TimeUnit.SECONDS);
    CompletableFuture<Void> second = CompletableFuture.runAsync(sign::close);
    try {
      assertThatThrownBy(() -> second.get(100, TimeUnit.MILLISECONDS))
          .isInstanceOf(TimeoutException.class);
    } finally {
      mayClose.complete(null);
    }
    second.get(10, TimeUnit.SECONDS);
  }

  @Test
  void closingSendsALiveScreensNewestFrame() {
    Cy308 sign = Cy308.open(fake.link());
    Screen screen = Screen.on(sign, Screen.Option.LIVE);
    for (String text : List.of("first", "second", "last")) {
      screen.draw(page -> page.text(0, 0, text));
    }
    sign.close();
    assertThat(fake.text()).isEqualTo("last");
  }
}
