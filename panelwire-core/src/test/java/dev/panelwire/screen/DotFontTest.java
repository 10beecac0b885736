package dev.panelwire.screen;

import static dev.panelwire.screen.DotDisplay.count;
import static dev.panelwire.screen.DotDisplay.drawn;
import static dev.panelwire.screen.DotDisplay.picture;
import static java.lang.Integer.MAX_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.panelwire.Bitmap;
import java.awt.Font;
import org.junit.jupiter.api.Test;

class DotFontTest {
  private static final DotFont STANDARD = DotFont.standard();

  private static DotFont hostFont(int size) {
    try {
      return DotFont.of(new Font(Font.SANS_SERIF, Font.PLAIN, size));
    } catch (IllegalStateException e) {
      assertThat(e).hasMessageContaining("install fontconfig");
      return abort("this host has no fonts");
    }
  }

  @Test
  void theStandardFontTakesSixByEight() {
    assertThat(drawn(d -> d.text(1, 0, STANDARD, "LT\n-")))
        .isEqualTo(
            picture(
                ".#.....#####",
                ".#.......#",
                ".#.......#",
                ".#.......#",
                ".#.......#",
                ".#.......#",
                ".#####...#",
                "",
                "",
                "",
                "",
                ".#####"));
    assertThat(STANDARD.width("a\nabc\n")).isEqualTo(18);
    assertThat(STANDARD.width("")).isZero();
    assertThat(STANDARD.width("e\u0301")).isEqualTo(6);
    assertThat(STANDARD.height()).isEqualTo(8);
  }

  @Test
  void aMissingLetterIsAQuestionMark() {
    assertThat(drawn(d -> d.text(0, 0, STANDARD, "😀\u0007")))
        .isEqualTo(drawn(d -> d.text(0, 0, STANDARD, "??")));
  }

  @Test
  void scalingMakesEachDotASquareWhereverTheEdgeCutsIt() {
    Bitmap small = drawn(d -> d.text(0, 0, STANDARD, "Wg8#R\nxyz"));
    DotFont large = STANDARD.scaled(3);
    assertThat(drawn(d -> d.text(-4, -5, large, "Wg8#R\nxyz")))
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> small.isOn((x + 4) / 3, (y + 5) / 3)));
    assertThat(large.scaled(2).width("ab")).isEqualTo(72);
    assertThat(large.height()).isEqualTo(24);
    assertThatIllegalArgumentException().isThrownBy(() -> large.scaled(0));
    assertThatIllegalArgumentException().isThrownBy(() -> large.scaled(22));
  }

  @Test
  void aHostFontStaysInItsMeasuresAndMovesWithoutChangingShape() {
    DotFont font = hostFont(14);
    Bitmap home = drawn(d -> d.text(0, 0, font, "Hug"));
    assertThat(count(home)).isGreaterThan(30);
    assertThat(home)
        .isEqualTo(
            Bitmap.of(
                72, 24, (x, y) -> home.isOn(x, y) && x < font.width("Hug") && y < font.height()));
    assertThat(drawn(d -> d.text(-3, -4, font, "Hug")))
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> home.isOn(x + 3, y + 4)));
    assertThat(drawn(d -> d.text(-1, -7, font.scaled(2), "Hug")))
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> home.isOn((x + 1) / 2, (y + 7) / 2)));
    assertThat(drawn(d -> d.fillRectangle(0, 0, 72, 24).erasing().text(0, 0, font, "Hug")))
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> !home.isOn(x, y)));
    assertThat(count(drawn(d -> d.text(MAX_VALUE, 0, font, "Hug").text(0, 0, font, "")))).isZero();
  }

  @Test
  void aHostFontOfNoSizeOrAHugeOneIsRefused() {
    assertThat(hostFont(14).height()).isBetween(12, 24);
    assertThatIllegalArgumentException().isThrownBy(() -> hostFont(0));
    assertThatIllegalArgumentException().isThrownBy(() -> hostFont(100_000));
  }

  @Test
  void aFailureOfTheFontSystemIsExplainedAndOthersPassThrough() {
    InternalError noFonts = new InternalError("Fontconfig head is null");
    noFonts.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("sun.font.FontManagerFactory", "getInstance", null, 1)
        });
    InternalError other = new InternalError();
    assertThatIllegalStateException()
        .isThrownBy(
            () ->
                drawn(
                    d ->
                        d.graphics(
                            g -> {
                              throw noFonts;
                            })))
        .withMessageContaining("DotFont.standard()");
    assertThatThrownBy(
            () ->
                drawn(
                    d ->
                        d.graphics(
                            g -> {
                              throw other;
                            })))
        .isSameAs(other);
  }
}
