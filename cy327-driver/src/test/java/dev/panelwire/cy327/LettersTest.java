package dev.panelwire.cy327;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Bitmap;
import dev.panelwire.TextDisplay;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.internal.font.Font5x7;
import dev.panelwire.screen.Screen;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Characters that the chip lacks, and the user's glyphs. */
class LettersTest {
  private static final Bitmap BELL = Bitmap.parse("..##..", ".####.", "######");
  private static final Bitmap TICK = Bitmap.parse(".....#", "#...#.", ".#.#..");

  private FakeCy327 fake = new FakeCy327();

  @AfterEach
  void noRuleWasBroken() {
    assertThat(fake.violations()).isEmpty();
  }

  private long bytesOf(Runnable call) {
    long before = fake.receivedCount();
    call.run();
    return fake.receivedCount() - before;
  }

  /** Returns the first three lines of a 6x8 cell. */
  private List<String> topOfCell(int row, int column) {
    return fake.pixels().subList(8 * row, 8 * row + 3).stream()
        .map(line -> line.substring(6 * column, 6 * column + 6))
        .toList();
  }

  private static TextDisplay.Glyphs glyphs(TextDisplay display) {
    return display.ability(TextDisplay.Glyphs.class).orElseThrow();
  }

  @ParameterizedTest
  @EnumSource
  void showWritePrintAndLabelsDrawThem(FontSize font) {
    Cy327 lcd = Cy327.builder().strict().fontSize(font).open(fake.link());
    lcd.show("71 °C\ncafé").write(2, 0, "é1°").screen().cursor(3, 0).print("5°\né");
    lcd.softKeys().label(1, "+5°");
    assertThat(fake.rows().stream().map(String::strip))
        .containsExactly("71 °C", "café", "é1°", "5°", "é", "", "", "+5°");
  }

  @ParameterizedTest
  @EnumSource(names = {"TWO_WAY", "CY233"})
  void greekCyrillicAndSignsArriveAsThemselves(Wiring wiring) {
    String text = "Привет, Łódź!\nΘερμοκρασία 71 °C ± 2\n→ 4,20 € ≤ 5 µA";
    wiring.open(Cy327.builder().strict(), fake, 9600).show(text);
    assertThat(fake.text()).isEqualTo(text);
  }

  @Test
  void aLetterMayBeDrawnWhilePinsAreWatched() {
    Cy327 lcd = Cy327.open(fake.link());
    lcd.viewport(0xC6).watchLogicPins();
    lcd.viewport(0x76).write(0, 0, "°é").print("Ж");
    assertThat(fake.rows().get(1).strip()).isEqualTo("°éЖ");
    assertThat(fake.isScanning()).isTrue();
    assertThat(List.of(fake.register(9), fake.register(11))).containsExactly(1, 8);
  }

  @Test
  void lookAlikesComeOnlyAfterTheFont() {
    Cy327.open(fake.link()).show("e\u0301 ｘ 漢");
    assertThat(fake.text()).isEqualTo("é x ?");
  }

  @Test
  void whatShowsAlreadyCostsNoByte() {
    Cy327 lcd = Cy327.open(fake.link()).show("71 °C\ncafé");
    assertThat(bytesOf(() -> lcd.show("71 °C\ncafé").write(0, 3, "°"))).isZero();
    assertThat(bytesOf(() -> lcd.show("72 °C\ncafé")))
        .as("Ctrl-C, C 0,1 CR, Ctrl-D, 2")
        .isLessThan(10);
  }

  @Test
  void aLogOfDrawnLettersIsScrolledNotDrawnAgain() {
    List<String> lines =
        IntStream.range(0, 9).mapToObj(i -> i + " ".repeat(i) + "é°é°é° ok").toList();
    Cy327 lcd = Cy327.open(fake.link());
    long whole = bytesOf(() -> lcd.show(String.join("\n", lines.subList(0, 8))));
    String next = String.join("\n", lines.subList(1, 9));
    assertThat(bytesOf(() -> lcd.show(next))).isLessThan(whole / 4);
    assertThat(fake.text()).isEqualTo(next);
  }

  /** The same calls with the chip's own letters, in the place of drawn ones, are the reference. */
  @ParameterizedTest
  @EnumSource(names = {"TWO_WAY", "TRANSMIT_ONLY", "CY233"})
  void theyWrapScrollAndSlideAsTheChipsOwnDo(Wiring wiring) {
    for (int seed = 0; seed < 8; seed++) {
      UnaryOperator<String> own = text -> text.replace('é', 'E').replace('°', 'O');
      List<String> expected = printAtRandom(wiring, seed, own);
      assertThat(printAtRandom(wiring, seed, text -> text).stream().map(own))
          .as("seed %d", seed)
          .containsExactlyElementsOf(expected);
      assertThat(fake.violations()).isEmpty();
    }
  }

  private List<String> printAtRandom(Wiring wiring, int seed, UnaryOperator<String> spelling) {
    fake =
        seed % 2 == 0
            ? new FakeCy327()
            : FakeCy327.builder().readings(Cy327Reading.FULL_ROW_WRAPS_AT_ONCE).build();
    Window window =
        wiring.open(Cy327.builder(), fake, 9600).window(2, 1, 2 + seed % 5, 1 + seed % 3);
    Random random = new Random(seed);
    return IntStream.range(0, 20)
        .mapToObj(
            call -> {
              switch (random.nextInt(8)) {
                case 0 -> window.wrap();
                case 1, 2 -> window.scroll();
                case 3 -> window.timesSquare();
                case 4 -> window.write(0, 0, spelling.apply("é1°"));
                default -> {}
              }
              StringBuilder text = new StringBuilder();
              random.ints(random.nextInt(9), 0, 7).forEach(i -> text.append("é°éab \n".charAt(i)));
              window.print(spelling.apply(text.toString()));
              return fake.text();
            })
        .toList();
  }

  @Test
  void giantTextDrawsThemAndGlyphs() {
    Cy327 lcd = Cy327.open(fake.link());
    glyphs(lcd).defineGlyph('*', BELL);
    lcd.screen().giantText("é*");
    for (int y = 0; y < 8; y++) {
      for (int x = 0; x < 12; x++) {
        boolean on = x < 6 ? Font5x7.dot('é', x - 1, y) : y < 3 && BELL.isOn(x - 6, y);
        assertThat(fake.pixels().get(4 * y).charAt(3 * x)).isEqualTo(on ? '#' : '.');
      }
    }
  }

  @Test
  void everyCellMayHaveItsOwnGlyph() {
    Cy327 lcd = Cy327.builder().binary().strict().open(fake.link());
    Random random = new Random(1);
    Bitmap noise = Bitmap.of(240, 64, (x, y) -> random.nextBoolean());
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 320; i++) {
      int left = i % 40 * 6;
      int top = i / 40 * 8;
      glyphs(lcd).defineGlyph(0xE000 + i, Bitmap.of(6, 8, (x, y) -> noise.isOn(left + x, top + y)));
      text.appendCodePoint(0xE000 + i).append(i % 40 == 39 ? "\n" : "");
    }
    lcd.show(text.toString());
    assertThat(fake.pixels()).isEqualTo(noise.rows());
    assertThat(glyphs(lcd).glyphSlots()).isGreaterThan(42 * 16);
  }

  @Test
  void aNewGlyphReplacesTheOldWhereverThatHasMoved() {
    Cy327 lcd = Cy327.open(fake.link());
    Window log = lcd.window(2, 1, 9, 2).scroll();
    glyphs(log).defineGlyph('é', BELL);
    log.print("\né\nab");
    lcd.write(5, 0, "é");
    assertThat(topOfCell(1, 2)).isEqualTo(BELL.rows());
    glyphs(lcd).defineGlyph('é', TICK);
    assertThat(List.of(topOfCell(1, 2), topOfCell(5, 0))).containsOnly(TICK.rows());
    assertThat(bytesOf(() -> glyphs(lcd).defineGlyph('é', TICK))).isZero();
    log.print("c");
    assertThat(fake.rows().get(2).strip()).isEqualTo("abc");
  }

  @Test
  void glyphsOfOneShapeAreToldApart() {
    Cy327 lcd = Cy327.open(fake.link());
    glyphs(lcd).defineGlyph('①', BELL).defineGlyph('②', BELL).defineGlyph('③', Bitmap.parse("."));
    lcd.show("②②").show("①②③");
    glyphs(lcd).defineGlyph('①', TICK).defineGlyph('③', TICK);
    assertThat(List.of(topOfCell(0, 0), topOfCell(0, 1), topOfCell(0, 2), topOfCell(0, 3)))
        .containsExactly(
            TICK.rows(), BELL.rows(), TICK.rows(), List.of("......", "......", "......"));
  }

  @Test
  void inverseTextShowsAGlyph() {
    Cy327 lcd = Cy327.open(fake.link());
    glyphs(lcd).defineGlyph('①', BELL);
    Screen.on(lcd).draw(page -> page.inverseText(0, 0, "①"));
    assertThat(topOfCell(0, 0)).containsExactly("##..##", "#....#", "......");
  }

  @Test
  void aBadGlyphIsRefused() {
    TextDisplay.Glyphs glyphs = glyphs(Cy327.open(fake.link()));
    assertThatIllegalArgumentException().isThrownBy(() -> glyphs.defineGlyph('\r', BELL));
    assertThatIllegalArgumentException().isThrownBy(() -> glyphs.defineGlyph(' ', BELL));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> glyphs.defineGlyph('*', Bitmap.parse("#######")))
        .withMessageContaining("width");
  }
}
