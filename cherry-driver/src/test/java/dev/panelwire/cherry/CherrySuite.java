package dev.panelwire.cherry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cherry.fake.FakeCherry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the driver does over any transport. */
abstract class CherrySuite {
  final FakeCherry fake = new FakeCherry();
  private Cherry display;

  abstract Cherry connect(CherryBuilder builder);

  /** Returns once the fake has had all that was sent. */
  void sync() {}

  private FakeCherry seen() {
    sync();
    return fake;
  }

  @BeforeEach
  void open() {
    display = connect(Cherry.builder().baud(9600));
  }

  @AfterEach
  void closeCleanly() {
    display.close();
    assertThat(seen().violations()).isEmpty();
  }

  @Test
  void marksShareAFrameInEveryWidthAndPosition() {
    assertThat(display.width("1,234.50")).isEqualTo(6);
    display.show("1,234.50").write(0, 6, "kg");
    assertThat(seen().text()).isEqualTo("1,234.50KG");
    display.show("8.".repeat(21));
    assertThat(seen().frames()).hasSize(20).containsOnly("8.");
    display.show(".5 ok...").write(0, 1, "6");
    assertThat(seen().frames()).startsWith(" .", "6", " ", "O", "K.", " .", " .", " ");
    display.show("1.2.\tX");
    assertThat(seen().frames().get(8)).isEqualTo("X");
  }

  @Test
  void theThreeEndOfLineModes() {
    String text = "abcdefghijklmnopqrst.uv";
    display.print(text);
    assertThat(seen().text()).isEqualTo("UVCDEFGHIJKLMNOPQRST.");
    display.clear().endOfLine(EndOfLine.CLEAR).print(text);
    assertThat(seen().text()).isEqualTo("UV");
    display.clear().endOfLine(EndOfLine.SCROLL).print(text);
    assertThat(seen().text()).isEqualTo("CDEFGHIJKLMNOPQRST.UV");
  }

  @Test
  void aFullLineStaysUntilTheNextOneStarts() {
    display.print("12345678901234567890\r\n");
    assertThat(seen().text()).isEqualTo("12345678901234567890");
    display.println("next");
    assertThat(seen().text()).isEqualTo("NEXT");
  }

  @Test
  void editsAtTheCursor() {
    display.show("abcdefgh").delete().backspace().eraseToEnd().cursor(0).tab().eraseToStart();
    display.cursor(CursorStyle.BLINKING);
    assertThat(seen().text()).isEqualTo("  CDEF");
    assertThat(fake.cursor()).isEqualTo(1);
    assertThat(fake.isCursorVisible()).isTrue();
  }

  /** 11h and 13h would vanish on a port with software flow control. */
  @Test
  void blinkingSurvivesBlankingAndEndsWithoutACursor() {
    display.show("hot").blink(true).brightness(0);
    assertThat(seen().text()).isEmpty();
    display.brightness(0.4);
    assertThat(seen().text()).isEqualTo("HOT");
    assertThat(fake.brightness()).isEqualTo(3);
    assertThat(fake.isFlashing()).isTrue();
    display.blink(false);
    assertThat(seen().isFlashing()).isFalse();
    assertThat(fake.isCursorVisible()).isFalse();
  }

  @Test
  void theNextCallEndsTheSelfTest() {
    display.show("12").brightnessLevel(1).selfTest();
    assertThat(seen().isSelfTesting()).isTrue();
    display.print("3");
    assertThat(seen().text()).isEqualTo("123");
    assertThat(fake.brightness()).isEqualTo(1);
  }

  @Test
  void textNeverActsAndClosingLosesNothing() {
    display.show("a\0\033b\030\177 {é} 5°").close();
    assertThat(seen().text()).isEqualTo("A??B?? (E) 5'");
    assertThat(fake.received()).doesNotContain(0);
  }
}
