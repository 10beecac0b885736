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
import dev.panelwire.rio.fake.FakeRioMp;
import dev.panelwire.rio.lcd.Hd44780;
import dev.panelwire.rio.lcd.LcdPins;
import dev.panelwire.rio.pins.Pins.Mode;
import dev.panelwire.testing.PtyBridge;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An Arduino that appears only after it has been opened. */
class LateBoardTest {
  private final List<String> heard = new ArrayList<>();
  private final Recovery waiting =
      Recovery.reconnect()
          .waitForDevice()
          .onLoss(cause -> heard.add("lost"))
          .onRecovery(() -> heard.add("back"));

  private static Link hide(FakeRioMp fake, boolean unplugged) {
    Link link = fake.link();
    fake.inject(unplugged ? new Fault.Unplug() : new Fault.Drop(Fault.Direction.TO_HOST, 100_000));
    return link;
  }

  private static void reveal(FakeRioMp fake) {
    fake.clearFaults();
    fake.inject(new Fault.Replug());
    fake.advance(ofSeconds(30));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void firmataIsDownUntilThen(boolean unplugged) {
    FakeRioMp fake = FakeRioMp.builder().leds(8).build();
    Link link = hide(fake, unplugged);
    try (Firmata pins = Firmata.open(link, waiting)) {
      assertThat(pins.isDown()).isTrue();
      assertThat(pins.supports(69, Mode.ANALOG)).isTrue();
      assertThatThrownBy(pins::version).isInstanceOf(LinkException.class);
      assertThatThrownBy(() -> pins.write(8, true)).isInstanceOf(LinkException.class);
      assertThatThrownBy(() -> pins.restLevel(128, true)).hasMessageContaining("0 to 127");
      pins.restLevel(8, true);
      reveal(fake);
      assertThat(heard).containsExactly("lost", "back");
      assertThat(pins.supports(69, Mode.ANALOG)).isFalse();
      pins.write(8, false);
      assertThat(fake.isLedOn(0)).isTrue();
      fake.powerCycle();
      fake.advance(ofSeconds(10));
      assertThat(fake.isLedOn(0)).isFalse();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theBoardKeepsLightsAndListenersButNoMove(boolean unplugged) {
    int[] rows = {17, 18};
    int[] columns = {19};
    FakeRioMp fake =
        FakeRioMp.builder()
            .stepperA(8, 9, 10, 11)
            .speaker(12)
            .leds(13)
            .pots(14)
            .buttons(15, 16)
            .keypad(rows, columns)
            .build();
    fake.holdButton(1);
    fake.setPot(0, 0.5);
    Link link = hide(fake, unplugged);
    RioMpBuilder wired = RioMp.uno().pots(14).buttons(15, 16).keypad(rows, columns);
    try (RioMp board = wired.recovery(waiting).open(link)) {
      board.lcd().show("Early");
      board.leds().on(0);
      board.buttons().onPress(number -> heard.add("button " + number));
      board.keypad().onPress(key -> heard.add("key " + key.label()));
      board.stepperA().speed(200).release();
      assertThatThrownBy(() -> board.stepperA().move(5)).isInstanceOf(LinkException.class);
      assertThatThrownBy(() -> board.speaker().start(50)).isInstanceOf(LinkException.class);
      assertThatThrownBy(() -> board.pots().read(0)).isInstanceOf(LinkException.class);
      reveal(fake);
      assertThat(fake.text()).isEqualTo("Early");
      assertThat(fake.isLedOn(0)).isTrue();
      assertThat(fake.stepperA().isEnergized()).isFalse();
      assertThat(fake.speakerPulses()).isZero();
      assertThat(board.pots().read(0)).isCloseTo(0.5, within(0.002));
      fake.pressButton(0);
      fake.pressKey(1, 0);
      assertThat(heard).containsExactly("lost", "back", "button 0", "key 1");
      assertThat(board.stepperA().move(100).await(ofMillis(550))).isTrue();
    }
  }

  @Test
  void anLcdAloneShowsWhatItWasGiven() {
    FakeRioMp fake = new FakeRioMp();
    Link link = hide(fake, true);
    try (Hd44780 lcd = Hd44780.builder().open(Firmata.open(link, waiting), LcdPins.DEFAULT)) {
      lcd.show("Early");
      reveal(fake);
      assertThat(fake.text()).isEqualTo("Early");
    }
  }

  @Test
  void wiringThatTheBoardTurnsOutToLackIsNamed() {
    FakeRioMp uno = new FakeRioMp();
    Link link = hide(uno, true);
    try (RioMp board = RioMp.builder().collectors(8, 40).recovery(waiting).open(link)) {
      reveal(uno);
      assertThatThrownBy(() -> board.collectors().on(0))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("collector 1 is wired to pin 40");
    }
  }

  @Test
  void aBoardThatNeverCameClosesQuietly() {
    FakeRioMp fake = new FakeRioMp();
    Link link = hide(fake, true);
    RioMp board = RioMp.mega().recovery(waiting).open(link);
    board.close();
    reveal(fake);
    assertThat(fake.receivedCount()).isZero();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aMissingPortIsWaitedFor(@TempDir Path folder) throws Exception {
    FakeRioMp fake = FakeRioMp.builder().leds(8).buttons(9).noResetOnOpen().build();
    Path port = folder.resolve("ttyACM0");
    CompletableFuture<Boolean> back = new CompletableFuture<>();
    Recovery soon =
        waiting.backOff(ofMillis(10), ofMillis(50)).onRecovery(() -> back.complete(true));
    try (PtyBridge bridge = PtyBridge.to(fake);
        RioMp board = RioMp.builder().leds(8).buttons(9).recovery(soon).open(port.toString())) {
      board.leds().on(0);
      Files.createSymbolicLink(port, Path.of(bridge.port()));
      back.get(30, TimeUnit.SECONDS);
      assertThat(board.buttons().bits()).isZero();
      assertThat(fake.isLedOn(0)).isTrue();
    }
  }
}
