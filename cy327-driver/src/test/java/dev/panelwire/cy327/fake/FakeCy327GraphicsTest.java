package dev.panelwire.cy327.fake;

import static dev.panelwire.cy327.fake.Script.crop;
import static dev.panelwire.cy327.fake.Script.darkPixels;
import static dev.panelwire.cy327.fake.Script.registers;
import static dev.panelwire.cy327.fake.Script.run;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FakeCy327GraphicsTest {
  @Test
  void aBoxIsDrawnFilledAndErased() {
    FakeCy327 fake = run("^CB 1,63,4,61;");
    assertThat(crop(fake, 0, 0, 6, 4)).containsExactly(".####.", ".#..#.", ".####.", "......");
    assertThat(crop(run(fake, "/I 2;/B 1,63,4,61;"), 0, 0, 6, 3))
        .containsExactly("......", "..##..", "......");
    assertThat(registers(fake, 8, 15)).containsExactly(0, 0, 7, 39, 1, 63, 4, 61);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "P 2,3;|12|23",
        "M 0,0Eh;P 2,3;|2|3",
        "P 50,30;|60|50",
        "M 0,16h;P 21,0;P 0,21;P 255,255;P 20,20;|30|40",
        "M 0,1Eh;P 9,20;P 10,20;|10|20",
        "P 1,1;P 2,2;/P 1,1;|12|22",
        "{<01 05>|11|25",
        "M 0,0Eh;{<01 05>|11|5",
        "{<02 03 0D>/{<01 03>|12|33",
        "P 1,1;/{<02 FF FF>|11|21",
      })
  void plotsOnePoint(String script, int x, int y) {
    FakeCy327 fake = run("^C/B 10,40,30,20;" + script);
    assertThat(fake.pixel(x, y)).isTrue();
    assertThat(darkPixels(fake)).isOne();
  }

  @Test
  void plotsTheStringOfSection5() {
    FakeCy327 fake = run("^C<7B 05 05 0A 0F 14 19>");
    assertThat(IntStream.rangeClosed(1, 5)).allMatch(x -> fake.pixel(x, 5 * x));
    assertThat(darkPixels(fake)).isEqualTo(5);
  }

  @Test
  void drawsTheHistogramOfSection4() {
    FakeCy327 fake = run("^C/B 80, 62, 230, 2 ;H 5,10,20,30,40,50 ;");
    assertThat(crop(fake, 80, 60, 150, 1)).containsExactly((".." + "#".repeat(27) + ".").repeat(5));
    assertThat(darkPixels(fake)).isEqualTo(27 * 150);
    assertThat(darkPixels(run(fake, "/H 5,10,20,30,40,45;"))).isEqualTo(27 * 5);
  }

  @Test
  void barsStayInsideTheBox() {
    FakeCy327 fake = run("^CB 0,63,6,59;H 2,1,99;");
    assertThat(crop(fake, 0, 0, 8, 5))
        .containsExactly("#######.", "#...###.", "#...###.", "###.###.", "#######.");
    assertThat(crop(run(fake, "/H 2,99,99;M 0,2;H 2,2,99;"), 0, 0, 8, 5))
        .containsExactly("#######.", "###...#.", "#.....#.", "#######.", "#######.");
  }

  @Test
  void graphicsLinesGoDownThePanel() {
    assertThat(crop(run("^CG 0,2,1;G 3,3,5,8;G 1,0E1h;"), 6, 2, 18, 2))
        .containsExactly("....##...#.#..#...", "#....#............");
    assertThat(crop(run("^C/I 6;M 1,0Fh;G 0,0,1;G 1,0FFh;G 1,81h;"), 8, 0, 8, 2))
        .containsExactly("#......#", "........");
  }

  @Test
  void textIsGoneOnlyWhenItsWholeCellIsCovered() {
    assertThat(run("abc^CP 1,60;B 3,62,14,50;/I 2;").text()).isEqualTo("abc");
    assertThat(run("abc^CP 1,60;B 3,63,14,50;/I 2;").text()).isEqualTo("a c");
    assertThat(run(";abc^C/B 3,63,14,40;/I 2;").text()).isEqualTo("\na c");
    FakeCy327 fake = run("abc^CG 0,0,1;" + "G 1,32;".repeat(7));
    assertThat(fake.text()).isEqualTo("abc");
    assertThat(run(fake, "G 1,32;").text()).isEqualTo("a c");
  }

  @Test
  void logicWavesEnterAtTheRight() {
    FakeCy327 fake = run("^C/W 0,0,2,1;I 12,2;I 12,3;I 12,1;");
    assertThat(crop(fake, 0, 1, 19, 14))
        .containsExactly(
            "......############.",
            "......#............",
            "......#............",
            "......#............",
            "......#............",
            "#######............",
            "...................",
            "...................",
            "#############......",
            "............#......",
            "............#......",
            "............#......",
            "............#......",
            "............######.");
  }

  @Test
  void pinsDriveWavesWhileScanningAndPin7IsTheClock() {
    FakeCy327 fake = new FakeCy327();
    fake.setKeyPins(0x15);
    assertThat(darkPixels(fake)).isZero();
    run(fake, "^CI 5;").setKeyPins(0x15);
    fake.setKeyPins(0x55);
    run(fake, "/K 1;");
    assertThat(fake.pixels()).isEqualTo(run("^CI 12,15h;I 12,15h;I 12,14h;").pixels());
    assertThat(fake.replies()).isEmpty();
  }
}
