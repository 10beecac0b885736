package dev.panelwire.cherry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.WordFormat;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.cherry.protocol.CherryCommand;
import dev.panelwire.cherry.protocol.CherryCommand.Control;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bytes and times, against the manual's tables. */
class WireTest {
  private final FakeCherry fake = new FakeCherry();
  private final Cherry display = Cherry.open(fake.link());

  private String sent(Runnable work) {
    fake.clearRecords();
    work.run();
    return HexFormat.ofDelimiter(" ").withUpperCase().formatHex(fake.received());
  }

  @ParameterizedTest
  @CsvSource({
    "SELF_TEST,00",
    "AUTO_CR,01",
    "AUTO_CR_LF,02",
    "HORIZONTAL_SCROLL,03",
    "BACKSPACE,08",
    "TAB,09",
    "LINE_FEED,0A",
    "CARRIAGE_RETURN,0D",
    "ERASE_TO_END,0E",
    "ERASE_TO_START,0F",
    "BLANK,10",
    "CURSOR_OFF,11",
    "RECALL,12",
    "CURSOR_ON,13",
    "FLASH,14",
    "RESET,01 18 01 11",
    "DELETE,7F"
  })
  void eachControlCode(Control code, String bytes) {
    display.print("abc");
    assertThat(sent(() -> display.send(code))).isEqualTo(bytes);
  }

  @Test
  void theCodesWithAnArgument() {
    assertThat(sent(() -> display.brightnessLevel(5))).isEqualTo("1A 05");
    assertThat(sent(() -> display.send(new CherryCommand.Cursor(0)))).isEqualTo("1B 61");
    assertThat(sent(() -> display.cursor(19))).isEqualTo("1B 74");
  }

  @Test
  void onlyChangesAreSent() {
    display.show("temp 21.5 c").brightnessLevel(3);
    assertThat(sent(() -> display.show("TEMP 21.5 C").brightnessLevel(3).blink(false))).isEmpty();
    assertThat(sent(() -> display.show("temp 22.5 c"))).isEqualTo("1B 67 32 2E");
    assertThat(sent(() -> display.show("temp"))).isEqualTo("1B 66 0E");
    display.endOfLine(EndOfLine.SCROLL).print("x".repeat(16));
    assertThat(sent(() -> display.print("a").print(".").print("b"))).isEqualTo("41 2E 42");
  }

  /** The manual: the five levels span just over 6 to 1, and levels 4 and 2 are 50 and 20 ft-L. */
  @ParameterizedTest
  @CsvSource({
    "1,5",
    "0.85,5",
    "0.7,4",
    "0.63,4",
    "0.4,3",
    "0.25,2",
    "0.16,1",
    "0.06,1",
    "1e-300,1"
  })
  void aLevelIsFourDecibels(double fraction, int level) {
    display.brightness(fraction);
    assertThat(fake.brightness()).isEqualTo(level);
  }

  @ParameterizedTest
  @CsvSource({
    "W420,2400,SCROLL,2155", "W420,4800,OVERWRITE,1185", "W420,9600,OVERWRITE,1185",
    "W420,9600,CLEAR,1215", "W416,9600,SCROLL,1870", "W420,4800,SCROLL,2155",
    "W424,9600,SCROLL,2465"
  })
  void textGoesAsFastAsTheTableAllows(CherryModel model, int baud, EndOfLine mode, int micros) {
    FakeCherry device =
        FakeCherry.builder().frames(model.frames()).readings(CherryReading.NO_BYTE_WAITS).build();
    Cherry driver = Cherry.builder().model(model).baud(baud).open(device.link());
    driver.endOfLine(mode).print("x".repeat(model.frames()));
    long start = device.clock().nanoTime();
    driver.print("y".repeat(1000));
    double allowed = 1000 * Math.max(micros * 1e3, 10e9 / baud);
    assertThat((device.clock().nanoTime() - start) / allowed).isBetween(0.999, 1.001);
    assertThat(device.violations()).isEmpty();
  }

  @Test
  void badInputIsRefusedBeforeAnyByteEvenDuringTheSelfTest() {
    display.selfTest();
    fake.clearRecords();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> display.send(new CherryCommand.Cursor(20)))
        .withMessage("column of Cherry on FakeCherry must be 0 to 19, but was 20");
    assertThatIllegalArgumentException().isThrownBy(() -> display.brightnessLevel(0));
    assertThatIllegalArgumentException().isThrownBy(() -> display.brightness(Double.NaN));
    display.close();
    assertThatIllegalStateException().isThrownBy(display::clear);
    assertThat(fake.received()).isEmpty();
  }

  @Test
  void settingsWithoutAJumperAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cherry.builder().baud(19200))
        .withMessageContaining("4800, 9600, but was 19200");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cherry.builder().format(WordFormat.parse("7N1")));
    Link link = fake.link();
    link.configure(LineSettings.of(57600));
    assertThatIllegalArgumentException().isThrownBy(() -> Cherry.open(link));
  }

  @Test
  void strictModeCountsFramesAndTakesLowerCase() {
    Cherry strict = Cherry.builder().strict().open(fake.link());
    strict.show("a.".repeat(20));
    assertThatIllegalArgumentException().isThrownBy(() -> strict.show("a.".repeat(20) + "."));
    assertThatIllegalArgumentException().isThrownBy(() -> strict.print("ok\n{"));
    assertThat(fake.text()).isEqualTo("A.".repeat(20));
  }
}
