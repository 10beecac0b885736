package dev.panelwire.rio;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.fake.Fault;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.fake.FakeRioMpBuilder;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.rio.pins.Pins;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What comes back after a loss, and what must not. */
class RecoveryTest {
  private static final int[] ROWS = {17, 18};
  private static final int[] COLUMNS = {19};

  private final List<String> heard = new ArrayList<>();
  private final Recovery reconnect =
      Recovery.reconnect().onLoss(cause -> heard.add("lost")).onRecovery(() -> heard.add("back"));
  private final FakeRioMpBuilder wired =
      FakeRioMp.builder()
          .stepperA(8, 9, 10, 11)
          .speaker(12)
          .collectors(13)
          .collectorPolarity(FakeRioMp.Polarity.ACTIVE_LOW)
          .pots(14)
          .leds(15)
          .buttons(16)
          .keypad(ROWS, COLUMNS);

  private static RioMp open(FakeRioMp fake, Recovery recovery) {
    return RioMp.uno()
        .collectors(Polarity.ACTIVE_LOW, 13)
        .pots(14)
        .leds(15)
        .buttons(16)
        .keypad(ROWS, COLUMNS)
        .recovery(recovery)
        .open(fake.link());
  }

  private static void switchAllOn(RioMp board) {
    board.lcd().show("Pump €");
    board.leds().on(0);
    board.collectors().on(0);
    board.stepperA().rotate(Stepper.Direction.CLOCKWISE);
    board.speaker().start(50);
  }

  private static void assertOnlyTheLightsAreBack(FakeRioMp fake, RioMp board) {
    long pulses = fake.speakerPulses();
    fake.advance(ofSeconds(1));
    assertThat(fake.text()).isEqualTo("Pump €");
    assertThat(fake.isLedOn(0)).isTrue();
    assertThat(fake.isCollectorOn(0)).isFalse();
    assertThat(fake.stepperA().isEnergized()).isFalse();
    assertThat(fake.speakerPulses()).isEqualTo(pulses);
    assertThat(board.collectors().bits()).isZero();
    assertThat(board.speaker().isPlaying()).isFalse();
    assertThatThrownBy(board.stepperA()::await).isInstanceOf(LinkException.class);
    board.collectors().on(0);
    board.stepperA().move(3).await();
    assertThat(fake.isCollectorOn(0)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void loadsFailWhileUnpluggedAndComeBackOff(boolean keepsRunning) {
    FakeRioMp fake = (keepsRunning ? wired.noResetOnOpen() : wired).build();
    try (RioMp board = open(fake, reconnect)) {
      switchAllOn(board);
      fake.inject(new Fault.Unplug());
      long before = fake.clock().nanoTime();
      assertThat(board.stepperA().isMoving()).isFalse();
      assertThatThrownBy(() -> board.collectors().on(0)).isInstanceOf(LinkException.class);
      assertThatThrownBy(() -> board.stepperA().move(1)).isInstanceOf(LinkException.class);
      assertThatThrownBy(() -> board.speaker().start(50)).isInstanceOf(LinkException.class);
      assertThat(fake.clock().nanoTime()).isEqualTo(before);
      fake.inject(new Fault.Replug());
      fake.advance(ofSeconds(10));
      assertOnlyTheLightsAreBack(fake, board);
      assertThat(heard).containsExactly("lost", "back");
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aRestartBringsBackNoLoad(boolean reconnects) {
    FakeRioMp fake = wired.build();
    try (RioMp board = open(fake, reconnects ? reconnect : Recovery.none())) {
      switchAllOn(board);
      fake.powerCycle();
      fake.advance(ofSeconds(10));
      assertOnlyTheLightsAreBack(fake, board);
      assertThat(heard).isEqualTo(reconnects ? List.of("lost", "back") : List.of());
    }
  }

  @Test
  void aRefreshFindsARestartThatWasNotHeardAndReplaysNothing() {
    FakeRioMp fake = FakeRioMp.builder().noLcd().collectors(8).build();
    try (Firmata pins = Firmata.open(fake.link(), reconnect.refreshEvery(ofSeconds(20)))) {
      pins.write(8, true);
      fake.inject(new Fault.Drop(Fault.Direction.TO_HOST, 20));
      fake.powerCycle();
      fake.advance(ofSeconds(10));
      assertThat(heard).isEmpty();
      fake.advance(ofSeconds(60));
      assertThat(fake.isCollectorOn(0)).isFalse();
      assertThat(pins.read(8)).isFalse();
      assertThat(heard).containsExactly("lost", "back");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aRefreshLeavesAHealthyBoardRunning(FakeRioMp.Firmata version) {
    FakeRioMp fake = wired.firmata(version).build();
    try (RioMp board = open(fake, reconnect.refreshEvery(ofSeconds(2)))) {
      board.buttons().onPress(number -> heard.add("button"));
      board.keypad().onPress(key -> heard.add("key"));
      board.collectors().on(0);
      board.stepperA().move(1).await();
      long start = fake.stepperA().position();
      board.stepperA().move(1000).await();
      fake.advance(ofMillis(10));
      assertThat(fake.stepperA().position() - start).isEqualTo(2000);
      assertThat(fake.isCollectorOn(0)).isTrue();
      assertThat(heard).isEmpty();
    }
    assertThat(fake.violations()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void noButtonOrKeyIsAGhostOrStuckAfterALoss(FakeRioMp.Firmata version) {
    FakeRioMp fake = wired.firmata(version).build();
    try (RioMp board = open(fake, reconnect)) {
      board.buttons().onPress(n -> heard.add("B+")).onRelease(n -> heard.add("B-"));
      board.keypad().onPress(key -> heard.add("K+")).onRelease(key -> heard.add("K-"));
      fake.holdButton(0);
      fake.holdKey(1, 0);
      fake.inject(new Fault.Unplug());
      fake.releaseButton(0);
      fake.releaseKey(1, 0);
      fake.setPot(0, 0.5);
      assertThatThrownBy(() -> board.buttons().isPressed(0)).isInstanceOf(LinkException.class);
      fake.inject(new Fault.Replug());
      fake.advance(ofSeconds(10));
      assertThat(heard).containsExactlyInAnyOrder("B+", "K+", "lost", "back", "B-", "K-");
      assertThat(board.pots().read(0)).isCloseTo(0.5, within(0.002));
      heard.clear();
      fake.powerCycle();
      fake.advance(ofSeconds(10));
      fake.pressButton(0);
      fake.pressKey(0, 0);
      assertThat(heard).containsExactly("lost", "back", "B+", "B-", "K+", "K-");
    }
  }

  @Test
  void aRefreshStopsAReportThatNoiseStarted() {
    FakeRioMp fake = new FakeRioMp();
    try (Firmata pins = Firmata.open(fake.link(), reconnect.refreshEvery(ofSeconds(1)))) {
      pins.write(8, true);
      fake.feed(new byte[] {(byte) 0xC2, 1});
      fake.advance(ofSeconds(2));
      assertThat(fake.trace()).contains("report analog 2 off");
      assertThat(heard).isEmpty();
    }
  }

  @Test
  void aRefreshHealsAnLcdThatAloneLostPowerOrANibble() {
    FakeRioMp fake = new FakeRioMp();
    Pins pins = fake.pins();
    Recovery refresh = Recovery.none().refreshEvery(ofSeconds(5));
    try (Hd44780 lcd = Hd44780.builder().recovery(refresh).open(pins, LcdPins.DEFAULT)) {
      lcd.show("4 €");
      fake.powerCycle();
      assertThat(fake.text()).isNotEqualTo("4 €");
      fake.advance(ofSeconds(6));
      assertThat(fake.text()).isEqualTo("4 €");
      pins.write(3, true);
      pins.write(3, false);
      lcd.show("5 €");
      assertThat(fake.text()).isNotEqualTo("5 €");
      fake.advance(ofSeconds(6));
      assertThat(fake.text()).isEqualTo("5 €");
    }
  }

  @Test
  void aBackpacksRefreshShowsNothingAndHealsAStrayPrefix() {
    FakeBackpack fake = new FakeBackpack();
    Recovery refresh = Recovery.none().refreshEvery(ofSeconds(1));
    try (Hd44780 lcd = Hd44780.builder().recovery(refresh).open(fake.link())) {
      lcd.show("€ 42").write(0, 0, "€");
      fake.clearRecords();
      fake.advance(ofMillis(1500));
      assertThat(fake.received()).startsWith(0xFE, 0x80, 0xFE, 0x38).doesNotContain(0xA0, 0x01);
      fake.feed(new byte[] {(byte) 0xFE, 0x01, (byte) 0xFE, 0x30, (byte) 0xFE, 0x05, (byte) 0xFE});
      assertThat(fake.text()).isEmpty();
      fake.advance(ofSeconds(2));
      assertThat(fake.text()).isEqualTo("€ 42");
      assertThat(fake.lcd().lines()).isEqualTo(2);
    }
  }

  @Test
  void anInterruptedThreadCanStillSwitchLoadsOff() {
    FakeRioMp fake = wired.build();
    try (RioMp board = open(fake, reconnect)) {
      switchAllOn(board);
      Thread.currentThread().interrupt();
      try {
        board.stepperA().release();
        board.speaker().stop();
        board.collectors().off(0);
      } finally {
        assertThat(Thread.interrupted()).isTrue();
      }
      fake.advance(ofSeconds(1));
      assertThat(fake.stepperA().isEnergized()).isFalse();
      assertThat(fake.isCollectorOn(0)).isFalse();
      assertThat(heard).isEmpty();
    }
  }

  /** In real time a task starts as soon as it is due, not when the call that queued it returns. */
  @Test
  void theLightsComeBackThoughTasksRunDuringTheRestore() {
    FakeRioMp fake = wired.build();
    AtomicBoolean restoring = new AtomicBoolean();
    Link link =
        new ForwardingLink(fake.link()) {
          @Override
          public void reconnect() {
            super.reconnect();
            restoring.set(true);
          }

          @Override
          public void write(byte[] bytes) {
            super.write(bytes);
            boolean asksVersion = (bytes[bytes.length - 1] & 0xFF) == 0xF9;
            if (asksVersion && restoring.get()) {
              CompletableFuture.runAsync(() -> clock().sleep(Duration.ZERO)).join();
            }
          }
        };
    try (RioMp board =
        RioMp.builder().lcd(LcdPins.DEFAULT).leds(15).recovery(reconnect).open(link)) {
      board.lcd().show("Pump");
      board.leds().on(0);
      fake.inject(new Fault.Unplug());
      fake.inject(new Fault.Replug());
      fake.advance(ofSeconds(10));
      assertThat(heard).containsExactly("lost", "back");
      assertThat(fake.text()).isEqualTo("Pump");
      assertThat(fake.isLedOn(0)).isTrue();
    }
  }
}
