package dev.panelwire.cy327;

import static dev.panelwire.keys.KeyEvent.Type.LONG_PRESS;
import static dev.panelwire.keys.KeyEvent.Type.PRESS;
import static dev.panelwire.keys.KeyEvent.Type.RELEASE;
import static dev.panelwire.keys.KeyEvent.Type.REPEAT;
import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.Recovery;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.cy327.internal.provider.Cy327Provider;
import dev.panelwire.fake.Fault;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.keys.KeySource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeySourceTest {
  private final FakeCy327 fake = new FakeCy327();
  private final List<KeyEvent> events = new ArrayList<>();

  private List<KeyEvent.Type> types() {
    return events.stream().map(KeyEvent::type).toList();
  }

  private List<Key> presses() {
    return events.stream().filter(event -> event.type() == PRESS).map(KeyEvent::key).toList();
  }

  @ParameterizedTest
  @CsvSource({"TWO_WAY,2400", "TWO_WAY,9600", "CY233,2400", "CY233,9600"})
  void aTapAndAHoldAreToldApart(Wiring wiring, int baud) {
    wiring.open(Cy327.builder(), fake, baud).softKeys().keySource().onEvent(events::add);
    fake.pressKey(2);
    fake.pressKey(2);
    fake.advance(ofSeconds(2));
    assertThat(types()).containsExactly(PRESS, RELEASE, PRESS, RELEASE);
    events.clear();
    fake.holdKey(5);
    fake.advance(ofSeconds(3));
    assertThat(types()).startsWith(PRESS, LONG_PRESS, REPEAT).doesNotContain(RELEASE);
    fake.releaseKey(5);
    fake.advance(ofMillis(700));
    assertThat(types()).endsWith(REPEAT, RELEASE).containsOnlyOnce(PRESS, LONG_PRESS, RELEASE);
    assertThat(events).extracting(KeyEvent::key).containsOnly(Key.soft(5));
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void aSlowListenerDoesNotMakeATapLong() {
    Cy327.open(fake.link())
        .softKeys()
        .keySource()
        .onEvent(
            event -> {
              events.add(event);
              fake.clock().sleep(ofSeconds(2));
            });
    fake.pressKeyAfter(ofMillis(200), 1);
    fake.advance(ofSeconds(10));
    assertThat(types()).containsExactly(PRESS, RELEASE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unplug", "unplug for good", "power cut", "stop", "other mode", "reset"})
  void aReleaseIsNeverLost(String trouble) {
    Recovery recovery = trouble.endsWith("for good") ? Recovery.none() : Recovery.reconnect();
    Cy327 lcd = Cy327.builder().recovery(recovery).open(fake.link());
    lcd.softKeys().keySource().onEvent(events::add);
    fake.holdKey(3);
    fake.advance(ofMillis(300));
    switch (trouble) {
      case "power cut" -> fake.powerCycle();
      case "stop" -> lcd.stopScanning();
      case "other mode" -> lcd.asciiKeys();
      case "reset" -> lcd.reset();
      default -> fake.inject(new Fault.Unplug());
    }
    fake.releaseKey(3);
    fake.advance(ofSeconds(3));
    assertThat(types()).startsWith(PRESS).endsWith(RELEASE).containsOnlyOnce(PRESS, RELEASE);
  }

  @ParameterizedTest
  @CsvSource({"TWO_WAY", "CY233"})
  void typingGoesOnAfterAPowerCut(Wiring wiring) {
    Cy327 lcd = wiring.open(Cy327.builder().recovery(Recovery.reconnect()), fake, 2400);
    lcd.matrixKeys().keySource().onEvent(events::add);
    fake.pressMatrixKey(7);
    fake.powerCycle();
    fake.advance(ofSeconds(60));
    fake.pressMatrixKey(7);
    assertThat(presses()).containsExactly(Key.of('7'), Key.of('7'));
  }

  @Test
  void cursorKeysMoveAndDecide() {
    KeySource keys = Cy327.open(fake.link()).cursorKeys().keySource();
    keys.onEvent(events::add);
    List.of(1, 2, 3, 4).forEach(fake::pressKey);
    assertThat(presses())
        .containsExactly(Action.UP, Action.DOWN, Action.BACK, Action.SELECT)
        .containsExactlyElementsOf(keys.keys());
  }

  @Test
  void asciiKeysTypeAndEdit() {
    Cy327.open(fake.link()).asciiKeys().keySource().onEvent(events::add);
    "A#\b\001\r\033".chars().forEach(key -> fake.typeKey((char) key));
    fake.advance(ofSeconds(2));
    assertThat(presses())
        .containsExactly(Key.of('A'), Key.of('#'), Action.DELETE, Action.SELECT, Action.BACK);
    assertThat(types()).containsOnly(PRESS);
  }

  @Test
  void theMatrixGoesByItsLabels() {
    Cy327 lcd = Cy327.open(fake.link());
    lcd.matrixKeys().keySource().onEvent(events::add);
    List.of(7, 10, 14, 15).forEach(fake::pressMatrixKey);
    assertThat(presses()).containsExactly(Key.of('7'), Key.soft(1), Key.of('.'), Action.SELECT);
    events.clear();
    lcd.matrixKeys("123A456B789C*0#D");
    IntStream.range(11, 16).forEach(fake::pressMatrixKey);
    assertThat(presses())
        .containsExactly(Key.soft(3), Key.of('.'), Key.of('0'), Action.SELECT, Key.soft(4));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.matrixKeys("123"))
        .withMessageContaining("16 keys");
  }

  @Test
  void aMatrixKeysAcknowledgementTakesEightBytesInBinaryFormat() {
    Cy327 lcd = Cy327.builder().binary().open(fake.link());
    lcd.matrixKeys().keySource().onEvent(events::add);
    lcd.write(0, 0, "7");
    fake.advance(ofMillis(200));
    fake.clearRecords();
    fake.pressMatrixKey(7);
    fake.advance(ofMillis(300));
    assertThat(presses()).containsExactly(Key.of('7'));
    assertThat(fake.received()).containsExactly(3, 'K', 1, 0, 3, '?', 1, 4);
  }

  @Test
  void pressesThatNobodyListenedToDoNotReachTheNextListener() {
    KeySource keys = Cy327.open(fake.link()).matrixKeys().keySource();
    keys.onEvent(event -> keys.removeListener());
    List.of(1, 2).forEach(fake::pressMatrixKey);
    keys.onEvent(events::add);
    fake.pressMatrixKey(3);
    assertThat(presses()).containsExactly(Key.of('3'));
  }

  @Test
  void aLabelKeepsTheKeyModeUntilTheSoftKeysAreListenedTo() {
    Cy327 lcd = Cy327.open(fake.link());
    lcd.matrixKeys().keySource().onEvent(events::add);
    lcd.softKeys().label(1, "Start");
    fake.pressMatrixKey(4);
    fake.clearRecords();
    lcd.softKeys().label(2, "Stop");
    assertThat(fake.trace()).noneMatch(line -> line.contains("I 5"));
    fake.pressMatrixKey(5);
    assertThat(presses()).containsExactly(Key.of('4'), Key.of('5'));
    assertThat(fake.text()).contains("Start", "Stop");

    List<SoftKey> soft = new ArrayList<>();
    lcd.softKeys().label(3, "Go").onPress(soft::add);
    fake.pressKey(3);
    assertThat(soft).containsExactly(new SoftKey(3, "Go"));
  }

  @Test
  void askingForTheSoftKeysWithoutALabelChangesTheMode() {
    Cy327 lcd = Cy327.open(fake.link());
    lcd.matrixKeys().onPress(key -> {});
    SoftKeys keys = lcd.softKeys();
    fake.pressKey(2);
    assertThat(keys.read(ofSeconds(1))).contains(new SoftKey(2, ""));
  }

  @Test
  void transmitOnlyWiringIsRefused() {
    KeySource keys = Cy327.open(fake.transmitOnlyLink()).softKeys().keySource();
    assertThatIllegalStateException()
        .isThrownBy(() -> keys.onEvent(events::add))
        .withMessageContaining("transmit-only");
  }

  @ParameterizedTest
  @CsvSource({"soft,6", "cursor,4", "ascii,98", "matrix,16", "pedal,0"})
  void theProviderOffersEachMode(String mode, int count) {
    var source = new Cy327Provider().keySource(Cy327.open(fake.link()), mode);
    assertThat(source.map(keys -> keys.keys().size()).orElse(0)).isEqualTo(count);
  }
}
