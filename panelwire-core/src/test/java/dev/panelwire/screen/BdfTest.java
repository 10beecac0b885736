package dev.panelwire.screen;

import static dev.panelwire.screen.DotDisplay.count;
import static dev.panelwire.screen.DotDisplay.drawn;
import static dev.panelwire.screen.DotDisplay.picture;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.panelwire.Bitmap;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BdfTest {
  /** The j hangs below the baseline and reaches back; the dash is two bytes wide. */
  private static final String FONT =
      """
      STARTFONT 2.1
      COMMENT Drawn for this test ©
      FONT tiny
      SIZE 5 75 75
      FONTBOUNDINGBOX 9 5 -1 -1
      STARTPROPERTIES 4
      CHARSET_REGISTRY "ISO10646"
      CHARSET_ENCODING "1"
      FONT_ASCENT 4
      FONT_DESCENT 1
      ENDPROPERTIES
      CHARS 3
      STARTCHAR L
      ENCODING 76
      SWIDTH 800 0
      DWIDTH 4 0
      BBX 3 4 0 0
      BITMAP
      80
      80
      80
      E0
      ENDCHAR
      STARTCHAR j
      ENCODING 106
      DWIDTH 2 0
      BBX 2 3 -1 -1
      BITMAP
      40
      40
      80
      ENDCHAR
      STARTCHAR dash
      ENCODING 45
      DWIDTH 10 0
      BBX 9 1 0 2
      BITMAP
      FF80
      ENDCHAR
      ENDFONT
      """;

  private static final Bitmap SAMPLE = picture("#", "#.....#########", "#...#", "###.#", "...#");
  private static final Bitmap LETTER_L = picture("#", "#", "#", "###");

  @TempDir Path folder;

  private DotFont read(byte[] bytes) throws IOException {
    return DotFont.readBdf(Files.write(folder.resolve("tiny.bdf"), bytes));
  }

  private DotFont read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private static Bitmap written(DotFont font, String text) {
    return drawn(d -> d.text(0, 0, font, text));
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }

  @Test
  void lettersStandOnTheBaselineAtTheirOffsets() throws IOException {
    DotFont font = read(FONT);
    assertThat(written(font, "Lj-")).isEqualTo(SAMPLE);
    assertThat(font.width("Lj-")).isEqualTo(16);
    assertThat(font.height()).isEqualTo(5);
    assertThat(drawn(d -> d.text(72, 0, font, "j")).isOn(71, 4)).isTrue();
  }

  @Test
  void theWayAFileIsSavedDoesNotMatter() throws IOException {
    for (byte[] file :
        List.of(
            ("\uFEFF" + FONT).getBytes(UTF_8),
            ("\uFEFF" + FONT.replace("\n", "\r\n")).getBytes(UTF_16LE),
            FONT.replace("\n", "\r").strip().getBytes(ISO_8859_1),
            FONT.replace(" ", " \t").replace("\n", " \n\n ").getBytes(UTF_8),
            FONT.replace("FF80", "ffff0000").replace("CHARS 3", "CHARS 9").getBytes(UTF_8),
            FONT.replaceAll("(?s)STARTPROPERTIES.*ENDPROPERTIES", "").getBytes(UTF_8),
            FONT.replace("DWIDTH 4 0", "").replace("CHARS 3", "DWIDTH 4 0").getBytes(UTF_8),
            gzip(FONT.getBytes(UTF_8)))) {
      assertThat(written(read(file), "Lj-")).isEqualTo(SAMPLE);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ISO10646, 1, 128512, 😀",
    "ISO8859, 1, 233, é",
    "iso8859, 5, 182, Ж",
    "ISO8859, 15, 164, €",
    "ISO8859, 16, 170, Ș",
    "KOI8, R, 246, Ж",
    "Microsoft, CP1251, 198, Ж",
    "IBM, CP437, 248, °",
    "JISX0201.1976, 0, 177, ｱ",
    "JISX0208.1983, 0, 9250, あ",
    "GB2312.1980, 0, 12321, 啊",
    "KSC5601.1987, 0, 12321, 가",
    "Misc, FontSpecific, 200, È"
  })
  void codesAreReadByTheFontsCharacterSet(String registry, String encoding, int code, String letter)
      throws IOException {
    String font = FONT.replace("ENCODING 76", "ENCODING " + code);
    String byProperties = font.replace("ISO10646", registry).replace("\"1\"", '"' + encoding + '"');
    String byName =
        font.replaceAll("CHARSET_.*", "")
            .replace(
                "tiny", "-Test-Tiny-Medium-R-Normal--5-50-75-75-P-40-" + registry + "-" + encoding);
    assertThat(written(read(byProperties), letter)).isEqualTo(LETTER_L);
    assertThat(written(read(byName), letter)).isEqualTo(LETTER_L);
  }

  @Test
  void aMissingLetterIsALookalikeOrAVisibleStandIn() throws IOException {
    DotFont font = read(FONT);
    Bitmap box = picture("########", "#......#", "#......#", "########");
    assertThat(written(font, "Ĺ")).isEqualTo(LETTER_L);
    assertThat(written(font, "x")).isEqualTo(box);
    assertThat(font.width(" ")).isEqualTo(9);
    assertThat(count(written(font, " \t"))).isZero();
    String withDefault = FONT.replace("CHARS 3", "DEFAULT_CHAR 76");
    assertThat(written(read(withDefault), "x")).isEqualTo(LETTER_L);
    assertThat(written(read(withDefault.replaceAll("\n[8E]0", "\n00")), "x")).isEqualTo(box);
    assertThat(written(read(FONT.replace("ENCODING 76", "ENCODING -1 76")), "L")).isEqualTo(box);
  }

  @ParameterizedTest
  @CsvSource({
    "STARTFONT 2.1, <html>, 1, begins with STARTFONT",
    "SIZE 5 75 75, SIZE 5 75 75 4, 4, shades of grey",
    "ISO10646, Klingon, 7, character set Klingon-1",
    "FONTBOUNDINGBOX, COMMENT, 13, FONTBOUNDINGBOX must come",
    "FONT_ASCENT 4, FONT_ASCENT -1, 13, ascent and descent",
    "ENCODING 76, ENCODING L, 14, whole number",
    "ENCODING 76, COMMENT, 18, no ENCODING",
    "DWIDTH 4 0, DWIDTH -4 0, 16, from 0 to 1024",
    "BBX 3 4 0 0, BBX 3 2000000000 0 0, 17, the height must be",
    "BBX 3 4 0 0, BBX 3 4, 17, the x offset",
    "BBX 3 4 0 0, BBX 3 5 0 0, 23, row 5 of 5",
    "BBX 3 4 0 0, BBX 3 3 0 0, 22, ENDCHAR must follow",
    "E0, G0, 22, hexadecimal",
    "FF80, FF, 38, 3 or more",
    "STARTCHAR j, COMMENT, 25, STARTCHAR or ENDFONT",
    "ENDFONT, COMMENT, 40, cut short"
  })
  void anErrorNamesTheFileAndTheLine(String good, String bad, int line, String problem) {
    assertThatIOException()
        .isThrownBy(() -> read(FONT.replace(good, bad)))
        .withMessageContainingAll("tiny.bdf, line " + line + ": ", problem);
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    for (int length = 0; length < FONT.strip().length(); length++) {
      String start = FONT.substring(0, length);
      assertThatIOException().isThrownBy(() -> read(start)).withMessageContaining(", line ");
    }
  }

  @Test
  void otherFilesAreRefusedByWhatTheyAre() {
    assertThatIOException().isThrownBy(() -> read("\1fcp")).withMessageContaining("PCF");
    assertThatIOException()
        .isThrownBy(() -> DotFont.readBdf(folder))
        .withMessageContaining("directory");
    assertThatIOException()
        .isThrownBy(() -> read(Arrays.copyOf(gzip(FONT.getBytes(UTF_8)), 50)))
        .withMessageContaining("damaged gzip");
    assertThatIOException()
        .isThrownBy(() -> read(gzip(new byte[(32 << 20) + 1])))
        .withMessageContaining("more than 32 MB");
  }
}
