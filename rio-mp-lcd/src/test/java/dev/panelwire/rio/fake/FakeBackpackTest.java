package dev.panelwire.rio.fake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.internal.font.Font5x7;
import dev.panelwire.rio.fake.FakeHd44780.Cursor;
import dev.panelwire.rio.fake.FakeHd44780.Layout;
import dev.panelwire.rio.fake.FakeHd44780.Rom;
import dev.panelwire.rio.fake.FakeHd44780.Timing;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class FakeBackpackTest {
  private static FakeBackpack fed(FakeBackpack.Builder builder, String script) {
    FakeBackpack fake = builder.build();
    fake.link().write(Wire.bytes(script));
    return fake;
  }

  private static FakeBackpack fed(String script) {
    return fed(FakeBackpack.builder(), script);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      20 | 4 | 'a' FEC0 'b' FE94 'c' FED4 'd'  | a/b/c/d
      16 | 4 | 'a' FEC0 'b' FE90 'c' FED0 'd'  | a/b/c/d
      16 | 1 | '01234567x' FEC0 '89'           | 0123456789
      8  | 1 | '012345678'                     | 01234567
      8  | 1 | FECF 'xa'                       | a
      8  | 2 | FEA7 'xb' FEE7 'xa'             | a/b
      8  | 2 | FE04 FEC1 'cbx' FE81 'a'        | " a/bc"
      8  | 2 | 'abc' FE18                      | bc
      8  | 2 | 'abc' FEA7 'z' FE1C             | zabc
      8  | 2 | 'abc' FE18 FE02 'x'             | xbc
      8  | 2 | 'abc' FE10 FE10 'x' FE14 'y'    | axcy
      8  | 2 | FE88 FE07 'abc'                 | "     abc"
      8  | 2 | FE05 'ab'                       | "  a/ b"
      8  | 2 | FE04 FE18 'x' FE01 'ab'         | ab
      8  | 2 | 'ab' FE08                       | ""
      8  | 2 | 'a' FEC0 'b' FE30               | a
      20 | 2 | DF E1 EF F5 5C 7E 7F A1 B1 DE FF | °äöü¥→←｡ｱﾞ█
      20 | 2 | E0 E4 E8 EE F2 F4 F7 FA FD 7C   | "αµ√ñθΩπ千÷|"
      """)
  void showsWhatTheInstructionsSay(int columns, int rows, String script, String screen) {
    FakeBackpack fake = fed(FakeBackpack.builder().size(columns, rows), script);
    assertThat(fake.text()).isEqualTo(screen.replace('/', '\n'));
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void linear16x1AndEuropeanRom() {
    var builder = FakeBackpack.builder().size(16, 1).layout(Layout.LINEAR).rom(Rom.A02);
    assertThat(fed(builder, "10 1F 5C 7E 7F 80 8F 9F A3 B0 B8 B9 C4 DF E9 FF").text())
        .isEqualTo("▶▼\\~⌂БЭ∩£°ω¹Äßéÿ");
  }

  @ParameterizedTest
  @EnumSource(Rom.class)
  void everyRomCharacterHasAPicture(Rom rom) {
    assertThat(IntStream.range(0x10, 0x100).map(code -> Characters.inRom(rom, code)))
        .allMatch(Font5x7::has);
  }

  @Test
  void aCustomGlyphReadsAsItsCharacterOrItsSlot() {
    FakeBackpack fake =
        fed(
            "FE40 10100804020101 00 150A150A150A150A 1F1F1F1F1F1F1F1F 10100804020101 1F FE80 00 01 02 03 08 0F");
    assertThat(fake.text()).isEqualTo("\\①█③\\⑦");
    assertThat(fake.lcd().glyph(1).rows()).hasSize(8).startsWith("#.#.#", ".#.#.");
  }

  @Test
  void theTallFontHasFourGlyphsOfElevenRowsAndNeedsOneLine() {
    FakeBackpack fake = fed("FE24 FE50 0000000000000000 00 11 1F FE80 02 03");
    assertThat(fake.text()).isEqualTo("①①");
    assertThat(fake.lcd().dots(0, 0).rows()).hasSize(11).endsWith("#...#", "#####");
    fake.feed(Wire.bytes("FE2C"));
    assertThat(fake.lcd().fontHeight()).isEqualTo(7);
  }

  @Test
  void theCursorIsDrawnUnderTheNextCell() {
    FakeHd44780 lcd = fed("FE0E 'a'").lcd();
    assertThat(lcd.cursor()).isEqualTo(Cursor.LINE);
    assertThat(lcd.dots(1, 0).rows()).endsWith(".....", "#####");
    assertThat(lcd.dots(0, 0).rows()).endsWith(".....");
  }

  @Test
  void aFunctionSetLeavesTheBusWidthAlone() {
    FakeBackpack fake = fed("FE38 FE0C FE01 FE06 FE02 'Hi'");
    assertThat(fake.text()).isEqualTo("Hi");
    assertThat(fake.lcd().busWidth()).isEqualTo(4);
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void faultsAreViolations() {
    assertThat(Wire.rules(fed("FEA8 'x'"))).containsExactly("address");
    assertThat(Wire.rules(fed(FakeBackpack.builder().timing(Timing.SLOW_CLONE), "FE01".repeat(40))))
        .contains("overrun");
    FakeBackpack fake = new FakeBackpack();
    Link link = fake.link();
    link.configure(LineSettings.of(19_200));
    link.write(Wire.bytes("'x'"));
    assertThat(Wire.rules(fake)).containsExactly("baud");
    assertThat(fake.text()).isEmpty();
  }

  @Test
  void aDeafBridgeLosesBytesAfterEachOpening() {
    FakeBackpack fake = FakeBackpack.builder().deafFor(Duration.ofSeconds(2)).build();
    for (String letter : List.of("'a'", "'b'")) {
      Link link = fake.link();
      link.write(Wire.bytes("'lost'"));
      fake.advance(Duration.ofSeconds(2));
      link.write(Wire.bytes(letter));
    }
    assertThat(fake.text()).isEqualTo("ab");
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void sparkFunTakesTheBarAsAPrefix() {
    FakeBackpack fake = fed(FakeBackpack.builder().sparkFun(), "7C80 'a|bc'");
    assertThat(fake.backlightPercent()).isZero();
    assertThat(fake.text()).isEqualTo("ac");
    assertThat(Wire.rules(fake)).containsExactly("setting");
  }

  @Test
  void sparkFunGoesOnToTheNextRowByItsSizeSettings() {
    assertThat(fed(FakeBackpack.builder().sparkFun(), "FE93 'ab' FEE7 'cd'").rows())
        .extracting(String::strip)
        .containsExactly("d" + " ".repeat(18) + "a", "b", "", "c");
    assertThat(fed(FakeBackpack.builder().sparkFun(), "7C04 7C06 FECF 'ab'").text())
        .isEqualTo("b\n" + " ".repeat(15) + "a");
  }

  @Test
  void sparkFunCountsGlyphRowsAsCells() {
    FakeBackpack fake = fed(FakeBackpack.builder().sparkFun(), "FE92 FE40 1F 1F 'a'");
    assertThat(fake.text()).isEqualTo("\na");
  }

  @Test
  void sparkFunHasABackspace() {
    assertThat(fed(FakeBackpack.builder().sparkFun(), "'abc' 08 08 'd'").text()).isEqualTo("ad");
    assertThat(fed(FakeBackpack.builder().sparkFun(), "FE92 'ab' 08").text().strip())
        .isEqualTo("a");
  }

  @Test
  void garbageNeverThrows() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      FakeBackpack fake = FakeBackpack.builder().rom(i % 2 == 0 ? Rom.A00 : Rom.A02).build();
      byte[] noise = new byte[1000];
      random.nextBytes(noise);
      IntStream.range(0, 200).forEach(n -> noise[random.nextInt(noise.length)] = (byte) 0xFE);
      fake.feed(noise);
      assertThat(fake.rows()).hasSize(4).allMatch(row -> row.length() == 20);
      assertThat(fake.lcd().dots(19, 3).width()).isEqualTo(5);
    }
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FakeBackpack.builder().size(40, 4))
        .withMessageContaining("at most 80 cells, but was 40x4");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FakeBackpack.builder().size(20, 3))
        .withMessage("rows must be 1, 2 or 4, but was 3");
  }

  @ParameterizedTest
  @CsvSource({"FE04, false, false", "FE05, false, true", "FE06, true, false", "FE07, true, true"})
  void tellsItsEntryMode(String script, boolean increments, boolean shifts) {
    FakeHd44780 lcd = fed(script).lcd();
    assertThat(lcd.isIncrementing()).isEqualTo(increments);
    assertThat(lcd.isShiftingOnWrite()).isEqualTo(shifts);
  }

  @Test
  void tellsWhichMemoryIsAddressed() {
    assertThat(fed("FE48").lcd().isAddressInCgram()).isTrue();
    assertThat(fed("FE48 FE88").lcd().isAddressInCgram()).isFalse();
  }
}
