package dev.panelwire.screen;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Size;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gauges, charts, large numbers and panels on a display that has only ASCII. */
class CharacterFormsTest {
  private static List<String> drawn(int columns, int rows, Widget widget) {
    Teletype display =
        new Teletype() {
          @Override
          public Size size() {
            return new Size(columns, rows);
          }
        };
    return new Page(new Surface(display)).add(widget).toString().lines().toList();
  }

  @ParameterizedTest
  @CsvSource({
    "16, 70, 'Tank ===_   70 %'",
    "16, 0, 'Tank         0 %'",
    "16, 120, 'Tank ====> 120 %'",
    "16, -5, 'Tank <      -5 %'",
    "16, NaN, 'Tank        -- %'",
    "16, Infinity, 'Tank ====> Inf %'",
    "16, 12345, 'Tank ==> 12345 %'",
    "10, 50, '==    50 %'",
    "4, 100, '100%'",
    "3, 100, '100'",
    "2, 100, '##'"
  })
  void aGaugeGivesUpItsNumberLast(int columns, double value, String expected) {
    Gauge gauge = new Gauge(0, 100).label("Tank").unit("%").value(value);
    assertThat(drawn(columns, 1, gauge)).containsExactly(expected);
  }

  @Test
  void aDialIsABarUnderItsCaption() {
    assertThat(drawn(10, 3, new Gauge(0, 1).dial().label("Mix").value(0.25)))
        .containsExactly("Mix   0.25", "==_       ", "==_       ");
  }

  @ParameterizedTest
  @CsvSource({
    "8, 12.25, ' 12.3 mV'",
    "8, -0.04, '  0.0 mV'",
    "6, 12.25, '12.3mV'",
    "5, 12.25, ' 12.3'",
    "4, -12.25, '####'",
    "8, 1e300, '########'",
    "8, NaN, '  -.- mV'",
    "8, -Infinity, ' -Inf mV'"
  })
  void aNumberAndItsUnitAreWholeOrAbsent(int columns, double value, String expected) {
    BigNumber number = new BigNumber(0, 100).decimals(1).unit("mV").value(value);
    assertThat(drawn(columns, 1, number)).containsExactly(expected);
  }

  @Test
  void aUnitThatStartsWithADigitNeverJoinsTheNumber() {
    assertThat(drawn(7, 1, new BigNumber(0, 100).unit("1/min").value(12)))
        .containsExactly("     12");
  }

  @Test
  void aLargeNumberIsPlainTextOnlyWhenItOutgrowsItsArea() {
    BigNumber number = new BigNumber(0, 9).decimals(1).unit("V");
    assertThat(drawn(13, 3, number.value(-4.2)))
        .containsExactly("         _   ", " _  |_|  _|  ", "      |o|_  V");
    assertThat(drawn(13, 3, number.value(-14.2)).get(2)).isEqualTo("      -14.2 V");
  }

  @Test
  void barsHaveTheirLabelsUnderOrBesideThem() {
    BarChart chart = new BarChart(0, 5).values(0, 3, 5, 6, -1, NaN);
    assertThat(drawn(11, 3, chart)).containsExactly("  _ # H    ", "_ # # # L ?", "1 2 3 4 5 6");
    assertThat(drawn(17, 1, chart)).containsExactly("1_ 2= 3# 4H 5L 6?");
    assertThat(drawn(6, 1, chart)).containsExactly("_=#HL?");
    assertThat(drawn(5, 2, chart.values(5, 1).labels())).containsExactly("##   ", "## ==");
    assertThat(drawn(5, 2, chart.values(5).labels("12", "AB"))).containsExactly("## ? ", "12 AB");
    assertThat(drawn(3, 2, chart)).containsExactly("# ?", "# A");
  }

  @Test
  void aTrendHasItsNewestSampleAtTheRight() {
    Trend trend = new Trend(0, 2).add(0, 1, 2, NaN, POSITIVE_INFINITY, NEGATIVE_INFINITY);
    assertThat(drawn(8, 1, trend)).containsExactly("  _=# HL");
    assertThat(drawn(3, 1, trend.span(6))).containsExactly("=#L");
    assertThat(drawn(3, 1, trend.clear())).containsExactly("   ");
  }

  @Test
  void aTrendKeepsTheNewestOfManySamplesFromManyThreads() {
    Trend trend = new Trend(0, 2);
    IntStream.range(0, 50_000).parallel().forEach(i -> trend.add(0, 1, 2));
    assertThat(drawn(7, 1, trend)).containsExactly("#_=#_=#");
  }

  @Test
  void aPanelHidesWhatIsUnderIt() {
    Widget panel = new FramedPanel(inside -> inside.text(0, 0, "Jam")).title("Stop");
    Widget over = page -> page.text(0, 0, "xxxxxxxxxxxx\n".repeat(3)).add(panel);
    assertThat(drawn(10, 3, over)).containsExactly("+- Stop -+", "|Jam     |", "+--------+");
    assertThat(drawn(10, 2, over)).containsExactly("-- Stop --", "Jam       ");
    assertThat(drawn(10, 1, over)).containsExactly("Stop Jam  ");
    assertThat(drawn(5, 1, over)).containsExactly("Jam  ");
  }

  @Test
  void mistakesInTheProgramAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Gauge(5, 5))
        .withMessageContaining("min below max, but was 5.0 to 5.0");
    assertThatIllegalArgumentException().isThrownBy(() -> new Trend(0, POSITIVE_INFINITY));
    assertThatIllegalArgumentException().isThrownBy(() -> new BarChart(NaN, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new BigNumber(0, 1).decimals(10));
    assertThatIllegalArgumentException().isThrownBy(() -> new Trend(0, 1).span(1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> drawn(2, 1, new BarChart(0, 1).values(0, 0, 0)))
        .withMessageContaining("has room for 2 bars, but has 3");
  }
}
