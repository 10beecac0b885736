package dev.panelwire.cherry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Link;
import dev.panelwire.TextDisplay;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.screen.Align;
import dev.panelwire.screen.Screen;
import dev.panelwire.testkit.contract.ScreenContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class ScreenTest extends ScreenContract {
  private final FakeCherry fake = new FakeCherry();

  @Override
  protected FakeDevice fake() {
    return fake;
  }

  @Override
  protected TextDisplay open(Link link) {
    return Cherry.builder().baud(9600).open(link);
  }

  @Test
  void aBarHasTwoStepsAFrame() {
    assertThat(drawn(page -> page.bar(0, 0, 5, 0.5))).isEqualTo("==-");
  }

  @Test
  void periodsShareAFrameButNeverAnotherFields() {
    assertThat(drawn(page -> page.field(0, 0, 6, Align.RIGHT, "1,234.5").text(0, 6, ".5")))
        .isEqualTo(" 1,234.5 .5");
    assertThat(drawn(page -> page.field(0, 0, 3, Align.LEFT, "A 1.5"))).isEqualTo("A #");
  }

  @Test
  void anEllipsisIsThreePeriods() {
    assertThat(drawn(page -> page.text(0, 0, "…").text(0, 4, "A"))).isEqualTo(" . . . A");
    assertThat(drawn(page -> page.text(0, 0, "A").text(0, 1, "…B"))).isEqualTo("A . . .B");
    assertThat(drawn(page -> page.field(0, 0, 4, Align.RIGHT, "A…"))).isEqualTo(" A. . .");
  }

  @Test
  void aPeriodJoinsACharacterOfSeveralFrames() {
    assertThat(drawn(page -> page.field(0, 0, 5, Align.RIGHT, "5€."))).isEqualTo(" 5EUR.");
  }

  @Test
  void noTextMovesTheCellsBesideIt() {
    List<String> pieces =
        List.of(
            "1",
            ".",
            "…",
            "€",
            "³",
            "⁻",
            "½",
            "🇩",
            "👩",
            "👩\u200D",
            "\uD83D",
            "\uDE00",
            "\u0301",
            "\u0600",
            "\u0903",
            "\u0D4E",
            "\u1100",
            "\u1161\u200D",
            "가",
            "ﾞ",
            "\u200B");
    Cherry display = Cherry.builder().baud(9600).open(fake.link());
    Screen screen = Screen.on(display);
    for (String first : pieces) {
      for (String second : pieces) {
        int next = display.width(first);
        screen.draw(page -> page.text(0, 0, first).text(0, next, second).text(0, 19, "7"));
        assertThat(fake.frames().get(19)).as("%s beside %s", first, second).isEqualTo("7");
      }
    }
  }

  @Test
  void aboutFiveIsNotMinusFive() {
    assertThat(drawn(page -> page.text(0, 0, "~5 ≈.5 1~5 A~B"))).isEqualTo("=5 =.5 1-5 A-B");
  }

  @Test
  void bigDigitsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> drawn(page -> page.bigDigits(0, 0, "1")))
        .withMessageContaining("rows");
  }
}
