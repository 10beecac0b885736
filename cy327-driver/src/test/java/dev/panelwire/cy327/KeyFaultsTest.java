package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.fake.Fault;
import dev.panelwire.fake.Fault.Direction;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFaultsTest {
  private static final Duration A_WHILE = Duration.ofSeconds(20);
  private final FakeCy327 fake = new FakeCy327();
  private final List<Integer> heard = new ArrayList<>();

  @ParameterizedTest
  @EnumSource(Direction.class)
  void aSoftKeyArrivesOnceThoughItsMessageOrAcknowledgementIsLost(Direction lost) {
    Cy327.open(fake.link()).softKeys().onPress(key -> heard.add(key.number()));
    for (int key : List.of(2, 2, 5)) {
      fake.inject(new Fault.Drop(lost, lost == Direction.TO_HOST ? 3 : 4));
      fake.pressKey(key);
      fake.advance(A_WHILE);
      assertThat(fake.isKeyboardLocked()).isFalse();
    }
    assertThat(heard).containsExactly(2, 2, 5);
  }

  @ParameterizedTest
  @EnumSource(Direction.class)
  void aMatrixIsNeverLockedForGood(Direction lost) {
    Cy327.open(fake.link()).matrixKeys().onPress(key -> heard.add(key.code()));
    fake.inject(new Fault.Drop(lost, 3));
    fake.pressMatrixKey(1);
    fake.advance(A_WHILE);
    fake.pressMatrixKey(9);
    assertThat(heard).endsWith(9).doesNotHaveDuplicates();
    assertThat(fake.isKeyboardLocked()).isFalse();
  }

  @Test
  void withVerificationNoWrongKeyIsDeliveredUnderAnyFault() {
    Cy327 lcd = Cy327.builder().recovery(Recovery.reconnect()).open(fake.link());
    lcd.softKeys().verified().onPress(key -> heard.add(key.number()));
    Random random = new Random(4);
    int delivered = 0;
    for (int i = 0; i < 1000; i++) {
      int key = 1 + random.nextInt(6);
      Fault fault = Fault.random(random);
      heard.clear();
      fake.injectAfter(Duration.ofMillis(random.nextInt(60)), fault);
      fake.pressKey(key);
      fake.advance(A_WHILE);
      fake.clearFaults();
      fake.advance(Duration.ofMinutes(1));
      assertThat(heard).as("%d: %s", i, fault).isSubsetOf(key);
      assertThat(fake.isKeyboardLocked()).as("%d: %s", i, fault).isFalse();
      assertThat(fake.isScanning()).as("%d: %s", i, fault).isTrue();
      delivered += heard.isEmpty() ? 0 : 1;
    }
    assertThat(delivered).isGreaterThan(900); // A power cut can take a press with it.
  }

  @Test
  void aKeyHeldThroughAnOutageAndRefreshesIsOnePress() {
    Recovery recovery = Recovery.reconnect().refreshEvery(Duration.ofSeconds(7));
    Cy327 lcd = Cy327.builder().recovery(recovery).open(fake.link());
    lcd.softKeys().onPress(key -> heard.add(key.number()));
    for (int millis = 0; millis < 400; millis += 10) {
      heard.clear();
      fake.holdKey(2);
      fake.injectAfter(Duration.ofMillis(millis), new Fault.Unplug());
      fake.injectAfter(Duration.ofSeconds(3), new Fault.Replug());
      fake.advance(A_WHILE);
      fake.releaseKey(2);
      fake.pressKey(2);
      fake.advance(A_WHILE);
      assertThat(heard).as("unplugged after %d ms", millis).containsExactly(2, 2);
    }
  }

  @Test
  void outputsFailWhileDownAndAreNeverReplayed() {
    Cy327 lcd = Cy327.builder().recovery(Recovery.reconnect()).open(fake.link());
    lcd.show("up").ports().writePins(0x0F);
    fake.inject(new Fault.Unplug());
    fake.powerCycle();
    assertThatExceptionOfType(LinkException.class).isThrownBy(() -> lcd.ports().writePins(0));
    assertThatExceptionOfType(LinkException.class)
        .isThrownBy(() -> lcd.registers().read(Register.VIEWPORT));
    fake.inject(new Fault.Replug());
    fake.advance(A_WHILE);
    assertThat(fake.text()).isEqualTo("up");
    assertThat(fake.keyPins()).isEqualTo(0xFF);
  }

  @Test
  void aPowerCutIsNoticedWithoutARefresh() {
    Cy327.builder()
        .recovery(Recovery.reconnect())
        .open(fake.link())
        .viewport(0x76)
        .logicWaves(0, 5, 63, 1);
    List<String> before = fake.pixels();
    fake.powerCycle();
    fake.advance(A_WHILE);
    assertThat(fake.pixels()).isEqualTo(before);
  }

  /** A blinking cursor is the power-on state, so register 1 cannot tell. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPowerCutIsNoticedWithABlinkingCursor(boolean watchingPins) {
    Cy327 lcd = Cy327.builder().recovery(Recovery.reconnect()).open(fake.link());
    lcd.softKeys();
    lcd.stopScanning().cursor(CursorStyle.BLINKING).show("Name?");
    if (watchingPins) {
      lcd.viewport(0x76).watchLogicPins();
    }
    fake.powerCycle();
    fake.advance(A_WHILE);
    assertThat(fake.text()).isEqualTo("Name?");
    lcd.softKeys().onPress(key -> heard.add(key.number()));
    fake.pressKey(3);
    assertThat(heard).containsExactly(3);
  }

  /** Replies do not name their register, so the check's would pass for the repaint's. */
  @Test
  void aRepaintWaitsForTheReplyToACheck() {
    TappedLink link = new TappedLink(fake.link());
    Cy327 lcd = Cy327.builder().recovery(Recovery.reconnect()).open(link);
    fake.clearRecords();
    while (fake.received().length == 0) {
      fake.advance(Duration.ofMillis(1));
    }
    assertThat(fake.replies()).isEmpty();
    List<Integer> bytesHeard = new ArrayList<>();
    link.beforeWrite = () -> bytesHeard.add(fake.replies().length);
    lcd.repaint();
    assertThat(bytesHeard.get(0)).isEqualTo("?=3F\r".length());
  }
}
