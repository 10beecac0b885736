package dev.panelwire.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.panelwire.Size;
import dev.panelwire.internal.text.Unicode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TextMapTest {
  /** A careless table that would pass control codes on. */
  private static final TextMap ASCII = new TextMap(c -> c < 128 ? c : TextMap.NONE, '?', false);

  private static String text(int[] codes) {
    return new String(codes, 0, codes.length);
  }

  private static String ascii(String line) {
    return text(ASCII.encode(line));
  }

  @Test
  void accentsGoWhetherComposedOrNot() {
    assertThat(ascii("caf\u00E9 cafe\u0301 Łódź")).isEqualTo("cafe cafe Lodz");
  }

  @Test
  void aCharacterThatTheDeviceHasIsKeptInEitherForm() {
    TextMap latin = new TextMap(c -> c < 256 ? c : TextMap.NONE, '?', true);
    assertThat(latin.encode("\u00E4a\u0308")).containsExactly(0xE4, 0xE4);
  }

  @Test
  void typographyBecomesPlain() {
    assertThat(ascii("“it’s” – ½ … ﬁ 5\u00A0€ 20℃")).isEqualTo("\"it's\" - 1/2 ... fi 5 EUR 20C");
  }

  @Test
  void aPowerOrFractionDoesNotBecomeDigitsOfTheNumberBeforeIt() {
    assertThat(ascii("2½ 10³ 10⁻¹² 5 m² ¾")).isEqualTo("2 1/2 10^3 10^-12 5 m2 3/4");
    TextMap latin = new TextMap(c -> c < 256 ? c : TextMap.NONE, '?', false);
    assertThat(text(latin.encode("2½ 10³ 10²⁴"))).isEqualTo("2½ 10³ 10^²4");
  }

  @Test
  @Timeout(60)
  void aLetterUnderAMillionAccentsIsOneLetter() {
    assertThat(ascii("x" + "\u0301\u0323".repeat(500_000) + "y")).isEqualTo("xy");
  }

  @Test
  void composingCutsOnlyAnAbsurdStackOfAccents() {
    assertThat(Unicode.composed("e\u0301".repeat(300))).isEqualTo("é".repeat(300));
    assertThat(Unicode.composed("1" + "\u0301\u0323".repeat(50_000) + "2"))
        .hasSize(257)
        .endsWith("2");
  }

  @Test
  void anEmojiIsOneReplacement() {
    assertThat(ascii("a👍🏽b👩‍👩‍👧c🇩🇪d\uD800e")).isEqualTo("a?b?c?d?e");
  }

  @Test
  void tabsStopEveryEightAndInvisiblesVanish() {
    assertThat(ascii("\uFEFFab\tc\u200B")).isEqualTo("ab      c");
  }

  @Test
  void aScreenIsClippedBothWays() {
    assertThat(
            ASCII.encodeScreen("abcd\r\n\ref\ng", new Size(3, 3)).stream().map(TextMapTest::text))
        .containsExactly("abc", "", "ef");
  }

  @Test
  void strictModeThrowsInstead() {
    TextMap strict = new TextMap(c -> c < 128 ? c : TextMap.NONE, '?', true);
    assertThat(strict.encodeScreen("ab\n", new Size(2, 1))).hasSize(1);
    assertThatIllegalArgumentException().isThrownBy(() -> strict.encode("é"));
    assertThatIllegalArgumentException().isThrownBy(() -> strict.encode("\003"));
    assertThatIllegalArgumentException().isThrownBy(() -> strict.encode("abc", 2));
    assertThatIllegalArgumentException().isThrownBy(() -> strict.screenLines("a\nb", 1));
  }

  @Property(seed = "1")
  void noStringYieldsAControlCode(@ForAll String line) {
    assertThat(ascii(line)).matches("[ -~]*");
  }

  @Test
  void cellsAreLaidOutRowAfterRowAndALineStaysInItsRow() {
    TextMap ascii = new TextMap(c -> c <= '~' ? c : TextMap.NONE, '?', false);
    Size size = new Size(3, 2);
    int[] cells = ascii.encodeCells("é\nbc\nover", size);
    assertThat(cells).containsExactly('e', ' ', ' ', 'b', 'c', ' ');
    ascii.encodeInto(cells, size, 0, 2, "xyz");
    assertThat(cells).containsExactly('e', ' ', 'x', 'b', 'c', ' ');
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ascii.encodeInto(cells, size, 0, 3, "x"))
        .withMessageContaining("0 to 2");
  }
}
