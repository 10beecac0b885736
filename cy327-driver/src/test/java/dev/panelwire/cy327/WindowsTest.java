package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.Size;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.cy327.internal.state.Cells;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WindowsTest {
  private FakeCy327 fake = new FakeCy327();

  @AfterEach
  void noViolations() {
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void driverAndFakeAgreeOnEveryViewport() {
    Cy327 lcd = Cy327.builder().transmitOnly().open(fake.link());
    int count = 0;
    for (int number = 1; number < 256; number++) {
      if (number >= 0x40 || number < 7 || (number & 7) <= number >> 3) {
        Cells cells = lcd.viewport(number).cells();
        assertThat(List.of(cells.top(), cells.left(), cells.bottom(), cells.right()))
            .as("viewport %d", number)
            .isEqualTo(IntStream.rangeClosed(8, 11).map(fake::register).boxed().toList());
        count++;
      }
    }
    assertThat(count).isEqualTo(6 + 35 + 192);
  }

  @Test
  void anAssumedViewportIsAskedFor() {
    fake = FakeCy327.builder().viewportColumns(0x96, 15, 24).build();
    Window window = Cy327.open(fake.link()).viewport(0x96).write(1, 0, "0123456789clipped");
    assertThat(window.size()).isEqualTo(new Size(10, 6));
    assertThat(fake.rows().get(2).stripTrailing()).isEqualTo(" ".repeat(15) + "0123456789");
  }

  @Test
  void framelessNeighboursDoNotSpoilEachOther() {
    Cy327 lcd = Cy327.open(fake.link());
    Window left = lcd.window(1, 1, 2, 1, Frame.HIDDEN);
    Window right = lcd.window(3, 1, 4, 1, Frame.HIDDEN);
    right.print("MM");
    left.print("M");
    right.plot(8, 1).erasePlot(8, 1);
    left.print("M");
    FakeCy327 plain = new FakeCy327();
    Cy327.open(plain.link()).write(1, 1, "MMMM");
    assertThat(fake.pixels()).isEqualTo(plain.pixels());
  }

  @Test
  void aFrameComesBackAfterAClear() {
    Cy327 lcd = Cy327.open(fake.link());
    Window window = lcd.viewport(0xC6).print("a");
    List<String> before = fake.pixels();
    lcd.clear();
    window.print("a");
    assertThat(fake.pixels()).isEqualTo(before);
    lcd.reset();
    window.print("a");
    assertThat(fake.pixels()).isEqualTo(before);
    window.frame(Frame.HIDDEN).clear();
    assertThat(String.join("", fake.pixels())).doesNotContain("#");
  }

  @Test
  void scaledBarsReachTheFarEdge() {
    Cy327.open(fake.link()).box(0, 41, 40, 0).scaledHistogram(250, 125);
    assertThat(IntStream.range(1, 41).filter(y -> fake.pixel(10, y))).hasSize(40);
    assertThat(IntStream.range(1, 41).filter(y -> fake.pixel(30, y))).hasSize(20);
  }

  @Test
  void timesSquareSlidesInFromTheRight() {
    Cy327.open(fake.link()).viewport(0xC1).timesSquare().print("Breaking").print(" news");
    assertThat(fake.rows().get(1)).startsWith(" ing news");
  }

  @Test
  void anotherPanelAndTheWiderFont() {
    fake = FakeCy327.builder().panel(160, 32).build();
    Cy327 lcd = Cy327.builder().panel(160, 32).open(fake.link());
    Window edge = lcd.window(22, 1, 24, 2);
    assertThat(lcd.size()).isEqualTo(new Size(26, 4));
    lcd.fontSize(FontSize.EIGHT_BY_EIGHT).show("\n\n\n" + "x".repeat(30));
    assertThat(fake.text()).isEqualTo("\n\n\n" + "x".repeat(20));
    assertThatIllegalStateException().isThrownBy(edge::clear).withMessageContaining("20x4");
  }

  @Test
  void strictModeRefusesWhatItWouldOtherwiseChange() {
    Cy327 lcd = Cy327.builder().strict().open(fake.link());
    long sent = fake.receivedCount();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lcd.show("ｘ"))
        .withMessageContaining("U+FF58");
    assertThatIllegalArgumentException().isThrownBy(() -> lcd.write(0, 39, "ab"));
    assertThat(fake.receivedCount()).isEqualTo(sent);
  }

  @Test
  void theLogicScanPausesForOtherWindows() {
    Cy327 lcd = Cy327.open(fake.link());
    lcd.viewport(0x76).watchLogicPins();
    lcd.viewport(0xC6).print("Signal 1");
    List<String> before = fake.pixels();
    fake.setKeyPins(0b1111_1010);
    assertThat(fake.isScanning()).isTrue();
    assertThat(fake.register(5)).isEqualTo(0x76);
    assertThat(fake.pixels()).isNotEqualTo(before);
    assertThat(fake.rows().get(1)).startsWith(" Signal 1");
  }

  @Test
  void aVisibleCursorFollowsItsWindow() {
    Cy327 lcd = Cy327.open(fake.link()).cursor(CursorStyle.BLINKING);
    lcd.viewport(0x56).cursor(2, 3);
    assertThat(List.of(fake.register(1), fake.register(6), fake.register(7)))
        .containsExactly(0x3F, 3, 24);
  }

  @Test
  void theLogicScanPausesForARepaint() {
    Cy327 lcd = Cy327.open(fake.link());
    lcd.viewport(0xC6).print("Signal 1");
    lcd.viewport(0x76).watchLogicPins();
    fake.clearRecords();
    lcd.repaint();
    List<String> trace = fake.trace();
    assertThat(trace.subList(0, trace.indexOf("text 'S'")).stream().filter(c -> c.endsWith("I 5")))
        .last()
        .isEqualTo("/I 5");
    assertThat(fake.isScanning()).isTrue();
    lcd.fontSize(FontSize.EIGHT_BY_EIGHT);
    assertThat(fake.isScanning()).as("its window is off the panel").isFalse();
  }

  @Test
  void onlyTheWindowsUsedLastAreKeptButEveryHandleWorks() {
    Cy327 lcd = Cy327.builder().baud(57_600).open(fake.link());
    Window idle = lcd.window(1, 1, 8, 1).print("ab");
    Window busy = lcd.window(1, 3, 8, 3);
    for (int i = 0; i < 300; i++) {
      lcd.window(10 + i % 15, 5, 25 + i / 15 % 10, 5 + i / 150, Frame.HIDDEN);
      busy.cursor(0, 0);
    }
    assertThat(lcd.window(1, 3, 8, 3)).isSameAs(busy);
    assertThat(lcd.window(1, 1, 8, 1)).isNotSameAs(idle);
    idle.print("c");
    assertThat(fake.text()).isEqualTo("\n abc");
    lcd.clear();
    idle.print("d");
    assertThat(fake.text()).isEqualTo("\n d");
    assertThat(fake.pixel(4, 50)).as("its frame").isTrue();
  }

  @Test
  void aCentredViewportIsTwiceAsDeepOnAnyPanelOver64Lines() {
    fake = FakeCy327.builder().panel(240, 70).build();
    Window window = Cy327.builder().panel(240, 70).open(fake.link()).viewport(0x1B);
    assertThat(window.size()).isEqualTo(new Size(18, 6));
    assertThat(fake.register(10)).isEqualTo(6);
  }
}
