package dev.panelwire.internal.font;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Font5x7Test {
  @Test
  void everyPrintableAsciiCharacterHasItsOwnShape() {
    assertThat(IntStream.rangeClosed(' ', '~')).allMatch(Font5x7::has);
    assertThat(IntStream.rangeClosed(' ', '~').mapToObj(Font5x7Test::shape))
        .doesNotHaveDuplicates();
  }

  @Test
  void latin1AndKatakanaAreWholeAndNoTwoGlyphsAreAlike() {
    assertThat(IntStream.rangeClosed('¡', 'ÿ').filter(c -> c != 0xAD)).allMatch(Font5x7::has);
    assertThat(IntStream.rangeClosed(0xFF61, 0xFF9F)).allMatch(Font5x7::has);
    assertThat(IntStream.range(0, 0x10000).filter(Font5x7::has).mapToObj(Font5x7Test::shape))
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({
    "Polish, ąćęłńóśźż",
    "Czech and Slovak, áäčďéěíĺľňóôŕřšťúůýž",
    "Hungarian, áéíóöőúüű",
    "Romanian, ăâîșțşţ",
    "Croatian and Slovene, čćđšž",
    "Baltic, āąčēėęģīįķļņõšūųž",
    "Turkish and Azerbaijani, çəğıİöşü",
    "Maltese, ċġħż",
    "Welsh, ŵŷẁẃẅỳÿ",
    "Sami, čđŋšŧžǧǥǩʒǯ",
    "German, äöüßẞ",
    "Greek, αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋΐΰ",
    "Russian and Bulgarian, абвгдеёжзийклмнопрстуфхцчшщъыьэюяѝ",
    "Ukrainian and Belarusian, ґєіїўʼ",
    "Serbian and Macedonian, ђѓѕјљњћќџѐ",
    "Signs, €£₽₴₺°℃‰№™²₂±−≤≥≠≈←↑→↓↔„“”–—…"
  })
  void hasTheAlphabetsOfEuropeInBothCases(String language, String letters) {
    assertThat(letters.codePoints()).as(language).allMatch(Font5x7::has);
    assertThat(letters.codePoints().map(Character::toUpperCase))
        .as(language)
        .allMatch(Font5x7::has);
  }

  @Test
  void latinExtendedAAndModernCyrillicAreWhole() {
    assertThat(IntStream.rangeClosed(0x100, 0x17F)).allMatch(Font5x7::has);
    assertThat(IntStream.rangeClosed(0x400, 0x45F)).allMatch(Font5x7::has);
  }

  /** Text is composed before it is looked up, and a fake's row has one {@code char} to a cell. */
  @Test
  void everyCharacterIsOneComposedChar() {
    assertThat(Font5x7.codePoints().mapToObj(Character::toString))
        .allMatch(text -> text.length() == 1 && Normalizer.isNormalized(text, Normalizer.Form.NFC));
  }

  /** Users' snapshots hold these shapes. The hash is that of the released font file's shapes. */
  @Test
  void theBasicSetNeverChanges() {
    List<String> shapes =
        Font5x7.codePoints().filter(Font5x7::isBasic).mapToObj(c -> c + shape(c)).toList();
    assertThat(shapes).hasSize(331);
    assertThat(String.join("", shapes).hashCode()).isEqualTo(1845477555);
  }

  @Test
  void missingCharactersAndDotsOutsideAreUnlit() {
    assertThat(Font5x7.has('\n')).isFalse();
    assertThat(shape('\n')).isEqualTo(shape(' ')).doesNotContain("#");
    assertThat(Font5x7.dot('H', 5, 0)).isFalse();
    assertThat(Font5x7.dot('H', -1, 1)).isFalse();
  }

  @Test
  void matchesTheGiantLettersOfTheCy327Manual() {
    List<String> stripes =
        List.of("ALIE@EDLNALIDLM", "E@@DBF@DB@@F@AH", "E@A@E@A@E@F@@E@", "@LH@D@@LHDLL@D@");
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x < 30; x++) {
        int quarters = stripes.get(y / 2).charAt(x / 2) - '@';
        boolean lit = (quarters & (8 >> (y % 2 * 2 + x % 2))) != 0;
        assertThat(Font5x7.dot("CY327".charAt(x / 6), x % 6 - 1, y)).isEqualTo(lit);
      }
    }
  }

  @Test
  void faultsInTheArtAreNamed() {
    String glyph = "00B0\n" + "..#..\n".repeat(7);
    assertThatIllegalStateException()
        .isThrownBy(() -> Font5x7.parse(glyph + glyph))
        .withMessage("glyph 00B0 is drawn twice");
    assertThatIllegalStateException()
        .isThrownBy(() -> Font5x7.parse("00B0\n.....\n"))
        .withMessage("row 1 of glyph 00B0 is malformed");
  }

  private static String shape(int codePoint) {
    StringBuilder dots = new StringBuilder();
    for (int i = 0; i < 35; i++) {
      dots.append(Font5x7.dot(codePoint, i % 5, i / 5) ? '#' : '.');
    }
    return dots.toString();
  }
}
