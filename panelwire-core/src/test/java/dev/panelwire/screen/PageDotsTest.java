package dev.panelwire.screen;

import static dev.panelwire.screen.DotDisplay.count;
import static dev.panelwire.screen.DotDisplay.drawn;
import static dev.panelwire.screen.DotDisplay.picture;
import static dev.panelwire.screen.DotDisplay.showing;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import dev.panelwire.fake.VirtualClock;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PageDotsTest {
  @Test
  void laterTextReplacesTheDotsOfItsCellsEvenWithASpace() {
    DotDisplay display =
        showing(
            page -> {
              page.dots().fillRectangle(0, 0, 72, 24);
              page.text(1, 1, "a b");
            });
    assertThat(display.rows()).containsExactly("", " a b", "");
    assertThat(display.dark).isEqualTo(Bitmap.of(72, 24, (x, y) -> y / 8 != 1 || x < 6 || x >= 24));
  }

  @Test
  void laterDotsLieOverTextAndACoveredCellLosesItsCharacter() {
    DotDisplay display =
        showing(
            page -> {
              page.text(0, 0, "abc")
                  .dots()
                  .fillRectangle(0, 0, 3, 8)
                  .dot(13, 0)
                  .erasing()
                  .fillRectangle(3, 0, 4, 8)
                  .dot(40, 0);
              assertThat(page.toString()).startsWith(" bc");
            });
    assertThat(display.rows().get(0)).isEqualTo(" bc");
    assertThat(display.dark)
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> (x < 3 && y < 8) || (x == 13 && y == 0)));
    assertThat(display.light).isEqualTo(Bitmap.of(72, 24, (x, y) -> x == 6 && y < 8));
  }

  @Test
  void clearBlanksTheCellsAndDotsOfAnArea() {
    DotDisplay display =
        showing(
            page -> {
              page.text(0, 0, "abcd").dots().line(0, 7, 23, 7);
              page.area(0, 1, new Size(2, 2)).clear();
            });
    assertThat(display.rows().get(0)).isEqualTo("a  d");
    assertThat(display.dark)
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> y == 7 && (x / 6 == 0 || x / 6 == 3)));
  }

  @Test
  void aFrameOfTextTakesTheLastFramesDotsAway() {
    DotDisplay display = new DotDisplay();
    Screen.on(display).draw(page -> page.dots().dot(0, 0)).show("text");
    assertThat(display.text).isEqualTo("text");
    assertThat(count(display.dark)).isZero();
  }

  @Test
  void inverseTextTurnsEveryDotOfItsCellsOver() {
    DotDisplay display =
        showing(page -> page.text(1, 8, "xxxx").inverseText(1, 9, "H é!\n▌\nlost"));
    Bitmap letters = drawn(d -> d.text(54, 8, DotFont.standard(), "H é"));
    assertThat(display.rows()).containsExactly("", "        x", "");
    assertThat(display.dark)
        .isEqualTo(
            Bitmap.of(
                72,
                24,
                (x, y) -> y / 8 == 1 ? x >= 54 && !letters.isOn(x, y) : y >= 16 && x / 3 == 19));
  }

  @Test
  void inverseTextUsesTheUsersGlyphs() {
    assertThat(showing(page -> page.inverseText(0, 0, "☃")).dark)
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> x < 6 && y < 8 && !(y == 0 && (x == 0 || x == 2))));
  }

  @Test
  void aCharacterDisplayClearsAndMarksInverseTextButRefusesDots() {
    Teletype display = new Teletype();
    Screen screen = Screen.on(display);
    screen.draw(
        page -> {
          assertThat(page.hasDots()).isFalse();
          page.text(0, 0, "abcd").inverseText(1, 1, " OK \nplain");
          page.area(0, 1, new Size(2, 1)).clear();
        });
    assertThat(display.writes).containsExactly("0:a  d", "1: [OK]", "2: plain");
    assertThatThrownBy(() -> screen.draw(Page::dots))
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessageContaining("hasDots()");
  }

  @Test
  void aLiveFrameIsNotChangedByAPainterThatKeepsItsPage() {
    DotDisplay display = new DotDisplay(new VirtualClock());
    List<Page> kept = new ArrayList<>();
    try (Screen screen = Screen.on(display, Screen.Option.LIVE)) {
      screen.draw(
          page -> {
            page.text(1, 0, "sent").dots().dot(0, 0);
            kept.add(page);
          });
      assertThat(display.text).isNull();
      kept.get(0).clear().text(1, 0, "late").dots().dot(5, 5);
    }
    assertThat(display.rows()).contains("sent");
    assertThat(display.dark).isEqualTo(picture("#"));
  }
}
