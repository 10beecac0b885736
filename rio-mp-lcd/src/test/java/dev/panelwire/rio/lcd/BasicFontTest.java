package dev.panelwire.rio.lcd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.rio.fake.FakeBackpack;
import org.junit.jupiter.api.Test;

/** Glyph slots go only to the font's basic set, which is what users' snapshots hold. */
class BasicFontTest {
  @Test
  void otherLettersAreLookalikes() {
    FakeBackpack fake = FakeBackpack.builder().size(20, 1).build();
    try (Hd44780 lcd = Hd44780.builder().size(20, 1).open(fake.link())) {
      lcd.show("Łódź СТОП");
      assertThat(fake.text()).isEqualTo("Lódz CTOП");
    }
  }
}
