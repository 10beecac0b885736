package dev.panelwire.cy327.fake;

import static dev.panelwire.cy327.fake.Script.run;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.internal.font.Font5x7;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code rows()} makes of characters that arrive as dots, and of other graphics. */
class FakeCy327DrawnTextTest {
  @ParameterizedTest
  @CsvSource({"6,false", "6,true", "8,false", "8,true"})
  void everyCharacterOfTheFontReadsBack(int cellWidth, boolean inverse) {
    FakeCy327 fake = run(cellWidth == 8 ? "^C/I 6;" : "^C");
    for (int c : Font5x7.codePoints().filter(c -> c != '█').toArray()) {
      String text = "x" + (char) c + "x";
      run(fake, loaded(text, 1, cellWidth, inverse));
      assertThat(fake.rows().get(1).strip()).isEqualTo(text);
    }
  }

  @Test
  void aPlottedDegreeSignStandsAmongTheChipsCharacters() {
    String ring = "P 19,63;P 20,63;P 18,62;P 21,62;P 18,61;P 21,61;P 19,60;P 20,60;";
    FakeCy327 fake = run("71  C^C" + ring);
    assertThat(fake.text()).isEqualTo("71 °C");
    assertThat(run(fake, "/P 20,60;").text()).isEqualTo("71  C");
  }

  @Test
  void drawnCharactersScrollAndSlide() {
    FakeCy327 fake = run("^C/W 0,0,3,1;M 0,7;" + loaded("éß", 1, 6, false) + "C 1,2;^Dab;c");
    assertThat(fake.text()).isEqualTo("éßab\nc");
    assertThat(run(fake, "^CC 0,0;Z;^Dz").text()).isEqualTo("ßabz\nc");
  }

  @Test
  void drawnAndWrittenCharactersReplaceEachOther() {
    FakeCy327 fake = run("abc^C" + loaded("é", 0, 6, true));
    assertThat(fake.text()).isEqualTo("ébc");
    assertThat(run(fake, "C 0,0;^Dx").text()).isEqualTo("xbc");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-", "|", "---", ".", "_", "="})
  void straightStrokesAloneAreText(String text) {
    assertThat(run("^C" + loaded(text, 1, 6, false)).rows().get(1).strip()).isEqualTo(text);
    assertThat(run("^C" + loaded(text, 1, 6, true)).rows().get(1).strip()).isEqualTo(text);
  }

  @Test
  void framesBarsAndLinesAreNotTextWhereverTheyEnd() {
    for (int x = 0; x < 6; x++) {
      for (int y = 0; y < 8; y++) {
        String frame = "B %d,%d,%d,%d;".formatted(12 + x, 55 - y, 42 + x, 23 - y);
        String across = "B 60,%1$d,%2$d,%1$d;".formatted(55 - y, 90 + x);
        String down = "B %1$d,60,%1$d,%2$d;".formatted(120 + x, 23 - y);
        FakeCy327 fake = run("^C" + frame + across + down);
        assertThat(fake.text()).as("at %d,%d", x, y).isEmpty();
        assertThat(run(fake, frame + "/I 2;").text()).as("filled at %d,%d", x, y).isEmpty();
        assertThat(run(fake, "/" + across + "/" + down).text()).isEmpty();
      }
    }
  }

  @Test
  void plottedCurvesAreNotText() {
    for (int period = 2; period < 40; period++) {
      StringBuilder script = new StringBuilder("^C");
      for (int x = 0; x < 240; x++) {
        long y = Math.round(32 + (period % 7 * 4 + 3) * StrictMath.sin(x / (double) period));
        script.append("P " + x + "," + y + ";");
      }
      assertThat(run(script.toString()).text()).as("period %d", period).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Привет", "Ελλάδα", "HET НЕТ", "AАΑ", "Łódź"})
  void lettersThatLookAlikeKeepTheirScripts(String text) {
    assertThat(run("^C" + loaded(text, 0, 6, false)).text()).isEqualTo(text);
  }

  @Test
  void aSpeckIsTextOnlyBesideText() {
    String apostrophe = "P 8,63;P 8,62;";
    assertThat(run("^C" + apostrophe).text()).isEmpty();
    assertThat(run("l^C" + apostrophe).text()).isEqualTo("l'");
    assertThat(run("'").text()).isEqualTo("'");
  }

  @Test
  void aCharacterErasedDotByDotStaysGone() {
    FakeCy327 fake = run("a.c^C/P 7,58;/P 8,58;/P 7,57;");
    assertThat(fake.text()).isEqualTo("a.c");
    assertThat(run(fake, "/P 8,57;").text()).isEqualTo("a c");
    assertThat(run(fake, "P 8,57;").text()).isEqualTo("a c");
  }

  @Test
  void aCharacterUnderABarIsGone() {
    FakeCy327 fake = run(";  abcdefgh^C/B 0,63,40,30;H 1,32;");
    assertThat(fake.rows().get(1)).doesNotContain("a", "b", "c", "d").contains("fgh");
  }

  /** Returns the graphics lines that draw text at the start of a row. */
  private static String loaded(String text, int row, int cellWidth, boolean inverse) {
    StringBuilder script = new StringBuilder();
    for (int y = 0; y < 8; y++) {
      script.append("G 0," + (row * 8 + y) + ",0;G " + text.length());
      for (int c : text.chars().toArray()) {
        int bits = 0;
        for (int x = 0; x < cellWidth; x++) {
          bits = (bits << 1) | (Font5x7.dot(c, x, y) != inverse ? 1 : 0);
        }
        script.append(",").append(bits);
      }
      script.append(";");
    }
    return script.toString();
  }
}
