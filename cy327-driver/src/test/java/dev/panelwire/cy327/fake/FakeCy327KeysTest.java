package dev.panelwire.cy327.fake;

import static dev.panelwire.cy327.fake.Script.bytes;
import static dev.panelwire.cy327.fake.Script.reading;
import static dev.panelwire.cy327.fake.Script.replies;
import static dev.panelwire.cy327.fake.Script.rules;
import static dev.panelwire.cy327.fake.Script.run;
import static dev.panelwire.cy327.fake.Script.written;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.cy327.Cy327Reading;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FakeCy327KeysTest {
  private static final String SOFT = "^CM 2,1;I 5;";
  private static final String ASCII = "^CM 2,8;I 5;";
  private static final String MATRIX = "^CM 2,10h;I 5;";

  @ParameterizedTest
  @CsvSource({"1,7E", "2,7D", "3,7B", "4,77", "5,6F", "6,5F"})
  void softKeysVerifyAsInTheTable(int key, String image) {
    FakeCy327 fake = run(SOFT);
    fake.pressKey(key);
    assertThat(fake.keyPins()).isEqualTo(Integer.parseInt(image, 16));
    assertThat(fake.isKeyboardLocked()).isTrue();
    assertThat(replies(run(fake, "? 4;K " + key + ";? 4;")))
        .isEqualTo("#" + key + ";?" + image + "h;?FFh;");
    assertThat(fake.keyPins()).isEqualTo(0xFF);
    assertThat(fake.isKeyboardLocked()).isFalse();
  }

  @Test
  void aWrongAcknowledgementRepeatsTheKeyBeforeThoseThatWait() {
    FakeCy327 fake = run(SOFT);
    fake.pressKey(2);
    fake.pressKey(1);
    fake.pressKey(1);
    assertThat(replies(run(fake, "K 5;"))).isEqualTo("#2;#2;");
    assertThat(replies(run(fake, "K 2;K 1;K 1;"))).isEqualTo("#2;#2;#1;#1;");
  }

  @Test
  void aPressOutlastsAPromptAcknowledgement() {
    FakeCy327 fake = run(SOFT);
    fake.pressKeyAfter(Duration.ZERO, 3);
    assertThat(replies(run(fake, "K 3;"))).isEqualTo("#3;#3;");
    assertThat(replies(run(fake, "K 3;"))).isEqualTo("#3;#3;");
  }

  /** At this rate the acknowledgement can land inside a bounce. */
  @ParameterizedTest
  @CsvSource({"700,false", "2000,true", "79000,true", "80200,false", "81000,true", "86000,false"})
  void aContactBouncesAsItClosesAndAsItOpens(int micros, boolean closed) {
    FakeCy327 fake = run(SOFT);
    Link link = fake.link();
    link.configure(LineSettings.of(1_000_000));
    fake.pressKeyAfter(Duration.ZERO, 3);
    fake.advance(Duration.ofNanos(1000L * micros));
    link.write(bytes("K 3;"));
    assertThat(fake.isKeyboardLocked()).isEqualTo(closed);
  }

  @Test
  void aHeldKeyRepeatsUntilReleased() {
    FakeCy327 fake = run(SOFT);
    fake.holdKey(3);
    run(fake, "K 3;").releaseKey(3);
    assertThat(replies(run(fake, "K 3;"))).isEqualTo("#3;#3;");
  }

  @Test
  void keysAreNotSeenWithoutScanningButThoseThatWaitAreKept() {
    FakeCy327 fake = run(SOFT);
    fake.pressKey(1);
    fake.pressKey(2);
    run(fake, "/I 5;K 1;").pressKey(3);
    assertThat(replies(fake)).isEqualTo("#1;");
    assertThat(replies(run(fake, "I 5;K 2;"))).isEqualTo("#1;#2;");
  }

  @Test
  void thereAreFourCursorKeys() {
    FakeCy327 fake = run("^CM 2,4;I 5;");
    fake.pressKey(5);
    fake.pressKey(4);
    assertThat(replies(fake)).isEqualTo("#4;");
  }

  @Test
  void pinsAreOutputsWithoutScanningAndKeysWithIt() {
    assertThat(run("^C/K 1;/K 7;/K 3;K 1;").keyPins()).isEqualTo(0xBB);
    assertThat(run("^CI 8,45h;K 2;").keyPins()).isEqualTo(0x47);
    assertThat(replies(run(SOFT + "/K 4;K 4;"))).isEqualTo("#4;");
  }

  @Test
  void reportsTheAsciiKeyOfSection9() {
    FakeCy327 fake = run("^CM 2,8 ;M 3,0Ch ;I 5 ;I 8,45h ;? 4;");
    assertThat(replies(fake)).isEqualTo("#E;?45h;");
    assertThat(written(fake.busOutput())).isEqualTo("#E");
  }

  @Test
  void asciiPinsMustGoHighBetweenKeys() {
    FakeCy327 fake = run(ASCII);
    fake.setKeyPins(0x80 | 'a');
    assertThat(fake.keyPins()).isEqualTo('a');
    fake.setKeyPins(0x80 | 'b');
    fake.setKeyPins(0xFF);
    fake.typeKey('\r');
    fake.typeKey('#');
    assertThat(replies(fake)).isEqualTo("#a;#;;##;");
    assertThat(fake.keyPins()).isEqualTo(0xFF);
  }

  @Test
  void asciiKeysMayLock() {
    FakeCy327 fake = run(reading(Cy327Reading.ASCII_KEYS_LOCK), ASCII);
    fake.typeKey('a');
    fake.typeKey('b');
    assertThat(replies(fake)).isEqualTo("#a;");
    assertThat(replies(run(fake, "K 0;"))).isEqualTo("#a;#b;");
  }

  @Test
  void matrixKeysWaitForKZeroAndNeverRepeat() {
    FakeCy327 fake = run(MATRIX);
    fake.setKeyPins(0b1101_1011);
    fake.pressMatrixKey(15);
    assertThat(replies(run(fake, "K 0;K 0;"))).isEqualTo("#9;");
    fake.setKeyPins(0xFF);
    fake.feed(bytes("K 1;"));
    assertThat(replies(fake)).isEqualTo("#9;#F;");
    assertThat(fake.isKeyboardLocked()).isTrue();
    assertThat(rules(fake)).containsExactly("keys");
  }

  @Test
  void aScheduledKeyCanComeBetweenAQueryAndItsReply() {
    FakeCy327 fake = run(SOFT);
    fake.pressKeyAfter(Duration.ofMillis(10), 6);
    assertThat(replies(run(fake, "? 0;"))).isEqualTo("#6;?06h;");
    run(fake, "K 6;" + MATRIX).pressMatrixKeyAfter(Duration.ofMillis(1), 10);
    run(fake, ";K 0;" + ASCII).typeKeyAfter(Duration.ofSeconds(1), 'x');
    assertThat(replies(fake)).endsWith("#A;");
    fake.advance(Duration.ofSeconds(2));
    assertThat(replies(fake)).endsWith("#A;#x;");
  }

  @Test
  void theQueueOfPressesIsBounded() {
    FakeCy327 fake = run(SOFT);
    IntStream.range(0, 1 + 4096 + 1).forEach(i -> fake.pressKey(1));
    assertThat(rules(fake)).containsExactly("keys");
  }
}
