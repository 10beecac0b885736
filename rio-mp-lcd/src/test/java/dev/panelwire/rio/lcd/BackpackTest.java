package dev.panelwire.rio.lcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;

import dev.panelwire.Bitmap;
import dev.panelwire.Clock;
import dev.panelwire.Link;
import dev.panelwire.rio.fake.FakeBackpack;
import dev.panelwire.rio.fake.FakeHd44780;
import dev.panelwire.rio.lcd.internal.state.RomTable;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.FunctionSet;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bytes that a backpack is sent, and what happens when they are cut short. */
class BackpackTest {
  private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

  private final FakeBackpack fake = new FakeBackpack();

  private String sentBy(Hd44780Builder builder, Consumer<Hd44780> calls) {
    try (Hd44780 lcd = builder.open(fake.link())) {
      fake.clearRecords();
      calls.accept(lcd);
    }
    return HEX.formatHex(fake.received());
  }

  private String sentBy(Consumer<Hd44780> calls) {
    return sentBy(Hd44780.builder(), calls);
  }

  @AfterEach
  void nothingBrokeTheProtocol() {
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void opensInNineBytes() {
    Hd44780.open(fake.link()).close();
    assertThat(HEX.formatHex(fake.received())).isEqualTo("A0 FE 38 FE 06 FE 01 FE 0C");
  }

  @Test
  void sendsTheManualsControlWords() {
    assertThat(sentBy(lcd -> lcd.cursor(CursorStyle.LINE).displayOff().displayOn()))
        .isEqualTo("FE 0E FE 0A FE 0E");
    assertThat(
            sentBy(lcd -> lcd.cursor(CursorStyle.BLINKING).cursor(CursorStyle.LINE_AND_BLINKING)))
        .isEqualTo("FE 0D FE 0F");
    assertThat(sentBy(lcd -> lcd.shiftCursor(Direction.LEFT, 1).shiftCursor(Direction.RIGHT, 1)))
        .isEqualTo("FE 10 FE 14");
    assertThat(sentBy(lcd -> lcd.shiftDisplay(Direction.LEFT, 1).shiftDisplay(Direction.RIGHT, 1)))
        .isEqualTo("FE 18 FE 1C");
    assertThat(sentBy(lcd -> lcd.home().entryMode(EntryMode.DECREMENT_AND_SHIFT)))
        .isEqualTo("FE 02 FE 05");
    assertThat(new FunctionSet(4, 2, 7).code()).isEqualTo(0x28);
    assertThat(new FunctionSet(8, 1, 10).code()).isEqualTo(0x34);
  }

  @Test
  void sendsOnlyChangesRoundTheAddressRing() {
    assertThat(sentBy(lcd -> lcd.show("a b  c").show("a b  c"))).isEqualTo("61 20 62 FE 85 63");
    assertThat(sentBy(lcd -> lcd.write(0, 19, "a").write(2, 0, "b"))).isEqualTo("FE 93 61 62");
    assertThat(sentBy(lcd -> lcd.write(3, 19, "a").write(0, 0, "b"))).isEqualTo("FE E7 61 62");
    assertThat(sentBy(lcd -> lcd.clear().cursor(2, 2))).isEmpty();
  }

  @Test
  void findsCharactersInEachRom() {
    assertThat(sentBy(lcd -> lcd.show("°äöü¥→←ΩπｱアガÄ")))
        .contains("DF E1 EF F5 5C 7E 7F F4 F7 B1 B1 B6 DE 00");
    assertThat(sentBy(Hd44780.builder().rom(LcdRom.A02), lcd -> lcd.show("\\~Ä°ÿЖЯ▲♥")))
        .isEqualTo("5C 7E C4 B0 FF 82 AD 1E 9D");
  }

  @Test
  void aVoicingMarkKeepsItsCellHoweverItIsSpelt() {
    assertThat(sentBy(lcd -> lcd.show("カ\u3099ハ\u309Aカ゛ハ゜ｶﾞ")))
        .isEqualTo("B6 DE CA DF B6 DE CA DF B6 DE");
  }

  @Test
  void romA02HasEveryRussianCapital() {
    Hd44780Builder a02 = Hd44780.builder().rom(LcdRom.A02).strict();
    assertThat(sentBy(a02, lcd -> lcd.show("АБВГДЕЁЖЗИЙКЛМНОП")))
        .isEqualTo("41 80 42 92 81 45 CB 82 83 84 85 4B 86 4D 48 4F 87");
    assertThat(sentBy(a02, lcd -> lcd.show("РСТУФХЦЧШЩЪЫЬЭЮЯ")))
        .isEqualTo("50 43 54 88 D8 58 89 8A 8B 8C 8D 8E 62 8F AC AD");
  }

  @Test
  void aGlyphTooManyNeverBecomesAWrongNumberOrSign() {
    sentBy(lcd -> lcd.show("ÄÖÜéèàç\\\n2½ ≤3 ±4 ß«"));
    assertThat(fake.rows().get(1).strip()).isEqualTo("2? ?3 ?4 s<");
  }

  @ParameterizedTest
  @EnumSource(LcdRom.class)
  void theFakeReadsEveryRomCharacterAlike(LcdRom rom) {
    FakeBackpack other = FakeBackpack.builder().rom(FakeHd44780.Rom.valueOf(rom.name())).build();
    Hd44780 lcd = Hd44780.builder().rom(rom).open(other.link());
    Set<Integer> codes = new HashSet<>();
    for (int c = '!'; c <= 0xFFFF; c++) {
      int code = RomTable.of(rom).code(c);
      if (code > 0 && code != 0xFE && code != ' ' && codes.add(code)) {
        lcd.show(Character.toString(c));
        assertThat(RomTable.of(rom).code(other.text().charAt(0))).as("U+%04X", c).isEqualTo(code);
      }
    }
    assertThat(codes).hasSizeGreaterThan(170);
  }

  @Test
  void aPrefixInTextIsDrawnInstead() {
    sentBy(Hd44780.builder().rom(LcdRom.A02).sparkFun(), lcd -> lcd.show("þ|"));
    assertThat(List.of(fake.lcd().code(0, 0), fake.lcd().code(1, 0))).containsExactly(0, 1);
  }

  @Test
  void noCellShowsTheNewPictureOfTheSlotThatItLeaves() {
    Hd44780 lcd = Hd44780.open(fake.link()).show("ÄÖÜéèàç\\");
    int start = fake.received().length;
    lcd.show("12345678\nÅÆÇÈÉÊËÌ");
    byte[] run = fake.received();
    for (int length = start; length <= run.length; length++) {
      FakeBackpack seen = new FakeBackpack();
      seen.feed(Arrays.copyOf(run, length));
      assertThat(seen.rows().get(0)).matches("[Ä1][Ö2][Ü3][é4][è5][à6][ç7][\\\\8] +");
    }
    assertThat(fake.text()).isEqualTo("12345678\nÅÆÇÈÉÊËÌ");
  }

  @Test
  void theTallFontHasFourGlyphsOfElevenRows() {
    FakeBackpack tall = FakeBackpack.builder().size(20, 1).build();
    Bitmap stripe = Bitmap.of(5, 11, (x, y) -> x == y % 5);
    Hd44780.builder()
        .size(20, 1)
        .font(LcdFont.DOTS_5X10)
        .open(tall.link())
        .defineGlyph('*', stripe)
        .show("Ä*ÖÜÉ");
    assertThat(tall.text()).isEqualTo("Ä①ÖÜE");
    assertThat(tall.lcd().dots(1, 0)).isEqualTo(stripe);
  }

  @Test
  void refusesBeforeAnyByte() {
    String sent =
        sentBy(
            Hd44780.builder().strict(),
            lcd -> {
              for (LcdInstruction bad :
                  List.of(
                      new WriteData(0xFE), new SetDdramAddress(0x28), new FunctionSet(4, 1, 7))) {
                assertThatIllegalArgumentException().isThrownBy(() -> lcd.send(bad));
              }
              assertThatIllegalArgumentException().isThrownBy(() -> lcd.show("ÄÖÜéèàç\\Å"));
              assertThatIllegalStateException().isThrownBy(lcd::readStatus);
              lcd.show("");
            });
    assertThat(sent).isEmpty();
    for (Hd44780Builder builder :
        List.of(
            Hd44780.builder().size(40, 4),
            Hd44780.builder().busyFlag(),
            Hd44780.builder().font(LcdFont.DOTS_5X10))) {
      assertThatIllegalArgumentException().isThrownBy(() -> builder.open("no such port"));
      Link link = mock(Link.class);
      assertThatIllegalArgumentException().isThrownBy(() -> builder.open(link));
      verify(link).close();
    }
  }

  private static void busyProgram(Hd44780 lcd) {
    lcd.show("Öl\n4 €").shiftDisplay(Direction.RIGHT, 2).cursor(CursorStyle.LINE);
    lcd.entryMode(EntryMode.DECREMENT_AND_SHIFT).stream("ab").displayOff();
  }

  @Test
  void opensAfterAnyPrefixOfAnEarlierRun() {
    busyProgram(Hd44780.open(fake.link()));
    byte[] run = fake.received();
    for (int length = 0; length <= run.length; length++) {
      FakeBackpack used = new FakeBackpack();
      used.feed(Arrays.copyOf(run, length));
      Hd44780.open(used.link()).show("Ä\nb");
      assertThat(used.text()).as("after %d bytes", length).isEqualTo("Ä\nb");
      assertThat(used.violations()).isEmpty();
    }
  }

  @Test
  void theCallAfterAFailureRepaints() {
    for (int cut = 0; cut < 20; cut++) {
      FakeBackpack far = new FakeBackpack();
      int[] left = {Integer.MAX_VALUE};
      Link cable = far.link();
      Link flaky =
          new Link() {
            @Override
            public void write(byte[] bytes) {
              int count = Math.min(left[0], bytes.length);
              left[0] -= count;
              cable.write(Arrays.copyOf(bytes, count));
              if (count < bytes.length) {
                left[0] = Integer.MAX_VALUE;
                throw new IllegalStateException("cut");
              }
            }

            @Override
            public Clock clock() {
              return cable.clock();
            }
          };
      Hd44780 lcd = Hd44780.open(flaky).shiftDisplay(Direction.RIGHT, 3);
      left[0] = cut;
      assertThatIllegalStateException().isThrownBy(() -> lcd.show("Öl\n4 €"));
      lcd.print("!");
      assertThat(far.text()).as("cut at %d", cut).isEqualTo("Öl\n4 €!");
      assertThat(far.violations()).isEmpty();
    }
  }

  @Test
  void theFirstScreenShowsOnABackpackThatStartsDeaf() {
    FakeBackpack deaf = FakeBackpack.builder().deafFor(Duration.ofSeconds(2)).build();
    Hd44780.builder().startUpWait(Duration.ofMillis(2500)).open(deaf.link()).show("Hello");
    assertThat(deaf.text()).isEqualTo("Hello");
  }
}
