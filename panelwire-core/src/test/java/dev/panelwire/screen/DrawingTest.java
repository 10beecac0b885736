package dev.panelwire.screen;

import static dev.panelwire.screen.DotDisplay.drawn;
import static dev.panelwire.screen.DotDisplay.picture;
import static dev.panelwire.screen.DotDisplay.showing;
import static java.lang.Integer.MAX_VALUE;
import static java.lang.Integer.MIN_VALUE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Bitmap;
import dev.panelwire.Size;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DrawingTest {
  private static final Bitmap BLANK = picture(".");
  private static final Bitmap FULL = Bitmap.of(72, 24, (x, y) -> true);

  @Test
  void aLineTakesTheNearestDotAtEachStep() {
    assertThat(drawn(d -> d.line(0, 0, 6, 2))).isEqualTo(picture("##", "..###", ".....##"));
    assertThat(drawn(d -> d.line(0, 3, 1, 0))).isEqualTo(picture(".#", ".#", "#", "#"));
    assertThat(drawn(d -> d.line(1, 0, 1, 0))).isEqualTo(picture(".#"));
  }

  @Test
  void aLineIsTheSameFromEitherEnd() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      int[] p = random.ints(4, -20, 80).toArray();
      assertThat(drawn(d -> d.line(p[0], p[1], p[2], p[3])))
          .isEqualTo(drawn(d -> d.line(p[2], p[3], p[0], p[1])));
    }
  }

  @Test
  void rectanglesHaveTheSizeGiven() {
    assertThat(drawn(d -> d.rectangle(1, 0, 4, 3).fillRectangle(6, 1, 2, 2).rectangle(9, 0, 1, 1)))
        .isEqualTo(picture(".####....#", ".#..#.##", ".####.##"));
    assertThat(drawn(d -> d.rectangle(1, 1, 0, 5).fillRectangle(1, 1, 5, 0))).isEqualTo(BLANK);
  }

  @Test
  void smallCirclesAreRound() {
    assertThat(drawn(d -> d.circle(3, 3, 3).fillCircle(10, 3, 2).circle(15, 3, 1).circle(18, 3, 0)))
        .isEqualTo(
            picture(
                "..###",
                ".#...#...###",
                "#.....#.#####..#",
                "#.....#.#####.#.#.#",
                "#.....#.#####..#",
                ".#...#...###",
                "..###"));
  }

  @Test
  void shapesAtTheEndsOfTheIntegersAreClippedExactly() {
    assertThat(drawn(d -> d.line(MIN_VALUE, MIN_VALUE, MAX_VALUE, MAX_VALUE)))
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> x == y));
    assertThat(drawn(d -> d.line(MIN_VALUE, 2, MAX_VALUE, 2)))
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> y == 2));
    assertThat(drawn(d -> d.circle(5 - MAX_VALUE, 0, MAX_VALUE)))
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> x == 5));
    assertThat(drawn(d -> d.fillCircle(0, 0, MAX_VALUE))).isEqualTo(FULL);
    assertThat(drawn(d -> d.fillRectangle(-9, -9, MAX_VALUE, MAX_VALUE))).isEqualTo(FULL);
    for (int far : new int[] {MIN_VALUE, MAX_VALUE}) {
      assertThat(
              drawn(
                  d ->
                      d.dot(far, far)
                          .rectangle(far, far, MAX_VALUE, MAX_VALUE)
                          .fillCircle(far, far, MAX_VALUE)
                          .bitmap(far, 0, FULL)
                          .bitmap(0, far, FULL)
                          .text(far, 0, DotFont.standard(), "a\nb")
                          .text(0, far, DotFont.standard().scaled(64), "a\nb")))
          .isEqualTo(BLANK);
    }
  }

  @Test
  void negativeSizesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> drawn(d -> d.rectangle(0, 0, 0, -1)))
        .withMessage("height must be 0 or more, but was -1");
    assertThatIllegalArgumentException().isThrownBy(() -> drawn(d -> d.fillRectangle(0, 0, -1, 1)));
    assertThatIllegalArgumentException().isThrownBy(() -> drawn(d -> d.circle(0, 0, -1)));
    assertThatIllegalArgumentException().isThrownBy(() -> drawn(d -> d.fillCircle(0, 0, -1)));
  }

  @Test
  void aBitmapDrawsOnlyItsDotsThatAreOn() {
    Bitmap arrow = Bitmap.parse("##.", "#.#");
    assertThat(drawn(d -> d.dot(0, 1).bitmap(-1, 0, arrow))).isEqualTo(picture("#", "##"));
    assertThat(drawn(d -> d.fillRectangle(0, 0, 3, 2).erasing().bitmap(0, 0, arrow)))
        .isEqualTo(picture("..#", ".#"));
  }

  @Test
  void anAreaHasItsOwnOriginAndClips() {
    DotDisplay display =
        showing(
            page -> {
              Drawing dots = page.area(1, 1, new Size(5, 2)).area(0, 1, new Size(2, 1)).dots();
              assertThat(List.of(dots.width(), dots.height())).containsExactly(12, 8);
              dots.fillRectangle(1, -50, 100, 100);
            });
    assertThat(display.dark)
        .isEqualTo(Bitmap.of(72, 24, (x, y) -> x >= 13 && x < 24 && y >= 8 && y < 16));
  }

  @Test
  void java2dSeesTheDotsSoFar() {
    assertThat(
            drawn(
                d ->
                    d.line(0, 0, 1, 0)
                        .graphics(
                            g -> {
                              g.copyArea(0, 0, 4, 1, 0, 1);
                              g.setXORMode(Color.WHITE);
                              g.fillRect(1, 1, 3, 1);
                            })))
        .isEqualTo(picture("##", "#.##"));
  }

  @Test
  void java2dSeesTheTextOfItsArea() {
    DotDisplay display =
        showing(
            page ->
                page.text(1, 1, "AB")
                    .area(1, 2, new Size(1, 1))
                    .dots()
                    .graphics(
                        g -> {
                          g.setXORMode(Color.WHITE);
                          g.fillRect(-20, -20, 99, 99);
                        }));
    assertThat(display.rows()).containsExactly("", " A", "");
    assertThat(display.dark).isEqualTo(showing(page -> page.inverseText(1, 2, "B")).dark);
  }

  @Test
  void java2dLeavesWhatItDoesNotPaintAndCoversWhatItDoes() {
    DotDisplay display =
        showing(
            page -> page.text(0, 0, "ab").dots().erasing().graphics(g -> g.fillRect(0, 0, 7, 8)));
    assertThat(display.rows().get(0)).isEqualTo(" b");
    assertThat(display.dark).isEqualTo(BLANK);
    assertThat(display.light).isEqualTo(Bitmap.of(72, 24, (x, y) -> x == 6 && y < 8));
  }

  @Test
  void aColourIsDarkIfItIsDarkerThanMiddleGreyOverWhatIsThere() {
    List<Color> colours =
        List.of(
            new Color(127, 127, 127),
            new Color(128, 128, 128),
            Color.RED,
            Color.YELLOW,
            new Color(0, 0, 0, 200),
            new Color(0, 0, 0, 50));
    assertThat(
            drawn(
                d ->
                    d.line(0, 1, 6, 1)
                        .graphics(
                            g -> {
                              for (int x = 0; x < colours.size(); x++) {
                                g.setColor(colours.get(x));
                                g.fillRect(x, 0, 1, 2);
                              }
                              g.setComposite(AlphaComposite.Clear);
                              g.fillRect(6, 0, 1, 2);
                            })))
        .isEqualTo(picture("#.#.#.", "#.#.##"));
  }
}
