package dev.panelwire.cy327;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.cy327.fake.FakeCy327;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class KeysTest {
  private final FakeCy327 fake = new FakeCy327();
  private final TappedLink link = new TappedLink(fake.link());
  private final List<Object> seen = new ArrayList<>();

  @Test
  void theAcknowledgementFollowsTheListenerEvenIfItThrows() {
    Cy327.open(link)
        .softKeys()
        .onPress(
            key -> {
              seen.add(fake.isKeyboardLocked());
              throw new IllegalStateException("a fault in the user's listener, on purpose");
            });
    fake.clearRecords();
    fake.pressKey(2);
    fake.pressKey(2);
    assertThat(seen).containsExactly(true, true);
    // Each press is acknowledged while it is down, and again when it is up.
    assertThat(new String(fake.received(), ISO_8859_1)).isEqualTo("K 2\r\003? 4\r".repeat(4));
  }

  @Test
  void manualAcknowledgementHoldsTheNextKeyBack() {
    SoftKeys keys = Cy327.open(link).softKeys().acknowledgeManually();
    keys.onPress(key -> seen.add(key.number()));
    fake.pressKey(1);
    fake.pressKey(3);
    assertThat(seen).containsExactly(1);
    keys.acknowledge();
    fake.advance(Duration.ofSeconds(1));
    assertThat(seen).containsExactly(1, 3);
  }

  @Test
  void verificationCorrectsAGarbledKeyAndDropsAPhantom() {
    Cy327.open(link).softKeys().verified().onPress(key -> seen.add(key.number()));
    link.incoming = value -> value == '2' ? '5' : value;
    fake.pressKey(2);
    link.inject("#4\r");
    fake.advance(Duration.ofSeconds(1));
    fake.pressKey(3);
    assertThat(seen).containsExactly(2, 3);
    assertThat(fake.isKeyboardLocked()).isFalse();
  }

  @Test
  void eachKeyCanHaveItsOwnAction() {
    Cy327.open(link)
        .softKeys()
        .onPress(1, () -> seen.add("start"))
        .onPress(2, () -> seen.add("stop"));
    List.of(2, 5, 1).forEach(fake::pressKey);
    assertThat(seen).containsExactly("stop", "start");
  }

  @Test
  void pressesBeforeTheListenerAreKeptHoweverMany() {
    Keys<CursorKey> keys = Cy327.open(link).cursorKeys();
    for (int i = 0; i < 260; i++) {
      fake.pressKey(1 + i % 4);
    }
    assertThat(fake.isKeyboardLocked()).isTrue();
    assertThat(keys.read(Duration.ZERO)).contains(CursorKey.UP);
    keys.onPress(seen::add);
    fake.advance(Duration.ofSeconds(5));
    assertThat(seen).hasSize(259).startsWith(CursorKey.DOWN, CursorKey.LEFT, CursorKey.RIGHT);
  }

  @Test
  void readWaitsOnVirtualTime() {
    SoftKeys keys = Cy327.open(link).softKeys();
    fake.pressKeyAfter(Duration.ofHours(1), 4);
    assertThat(keys.read(Duration.ofMinutes(59))).isEmpty();
    assertThat(keys.read(Duration.ofMinutes(2))).contains(new SoftKey(4, ""));
  }

  @Test
  void aListenerMayChangeTheKeyModeOrClose() {
    Cy327 lcd = Cy327.open(link);
    lcd.softKeys().onPress(key -> lcd.matrixKeys().onPress(m -> lcd.close()));
    fake.pressKey(1);
    fake.pressMatrixKey(5);
    assertThatIllegalStateException().isThrownBy(lcd::clear);
    assertThat(fake.isKeyboardLocked()).isFalse();
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void keysSurviveAReset() {
    Cy327 lcd = Cy327.open(link);
    lcd.softKeys().onPress(key -> seen.add(key.number()));
    lcd.reset();
    fake.pressKey(6);
    assertThat(seen).containsExactly(6);
  }

  @Test
  void transmitOnlyWiringShowsLabelsButHearsNothing() {
    SoftKeys keys = Cy327.open(fake.transmitOnlyLink()).softKeys().label(1, "Start");
    assertThat(fake.text()).contains("Start");
    assertThatIllegalStateException()
        .isThrownBy(() -> keys.onPress(key -> {}))
        .withMessageContaining("transmit-only");
  }

  @Property(tries = 60, seed = "35", shrinking = ShrinkingMode.OFF)
  void noKeyIsLostOrDoubledAmongEchoesAndReplies(
      @ForAll long seed, @ForAll boolean locks, @ForAll boolean crIsEchoed) {
    Random random = new Random(seed);
    List<Cy327Reading> readings = new ArrayList<>();
    if (locks) {
      readings.add(Cy327Reading.ASCII_KEYS_LOCK);
    }
    if (crIsEchoed) {
      readings.add(Cy327Reading.CR_IS_ECHOED);
    }
    FakeCy327 chip = FakeCy327.builder().readings(readings.toArray(Cy327Reading[]::new)).build();
    StringBuilder typed = new StringBuilder();
    StringBuilder heard = new StringBuilder();
    StringBuilder echoed = new StringBuilder();
    try (Cy327 lcd = Cy327.open(chip.link())) {
      lcd.asciiKeys().onPress(key -> heard.append(key.charValue()));
      lcd.ports().echo(true).onSerialOutput(value -> echoed.append((char) value));
      long time = 0;
      for (int i = 0; i < 30; i++) {
        char key = "#?\r1h".charAt(random.nextInt(5));
        time += 20 + random.nextInt(150);
        chip.typeKeyAfter(Duration.ofMillis(time), key);
        typed.append(key);
      }
      for (int i = 0; i < 10; i++) {
        lcd.screen().println("#1").print("?07h");
        assertThat(lcd.registers().read(Register.VIEWPORT)).isZero();
        lcd.ports().writeSerial('#');
      }
      chip.advance(Duration.ofSeconds(10));
    }
    assertThat(heard.toString()).isEqualTo(typed.toString());
    assertThat(echoed.toString()).isEqualTo("#1?07h#".repeat(10));
    assertThat(chip.violations()).isEmpty();
  }
}
