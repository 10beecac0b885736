package dev.panelwire.cy308;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.Bitmap;
import dev.panelwire.DeviceException;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy308.Cy308Registers.ModuleLayout;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.cy308.protocol.Cy308Command.Control;
import java.time.Duration;
import java.time.LocalTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Chips and modules that differ from the driver's first guess. */
class FirstContactTest {
  private static final String TEXT = "Gate 12 is boarding rows 1 to 20";

  private FakeCy308 fake = new FakeCy308();

  private static FakeCy308 pd(int modules) {
    return FakeCy308.builder().pd243x(modules).build();
  }

  /** Returns a link to the fake: its own, transmit-only, or the first node of a ring. */
  private Link link(String wiring) {
    if (!wiring.startsWith("ring")) {
      return wiring.equals("transmit-only") ? fake.transmitOnlyLink() : fake.link();
    }
    FakeCy233Ring ring = new FakeCy233Ring().add(0, fake);
    for (int node = 1; node < Integer.parseInt(wiring.substring("ring of ".length())); node++) {
      ring.add(node, new FakeCy308());
    }
    return Cy233Network.builder().baud(2400).open(ring.link()).node(0);
  }

  private Cy308 open(String wiring) {
    return (wiring.equals("binary") ? Cy308.builder().binary() : Cy308.builder())
        .open(link(wiring));
  }

  private void earlierProgramSent(String bytes) {
    fake.writeBus(bytes.getBytes(ISO_8859_1));
    fake.advance(Duration.ofSeconds(1));
    fake.clearRecords();
  }

  private void assertShowsText(Cy308 sign) {
    sign.show(TEXT).write(0, 5, "34");
    assertThat(fake.text()).isEqualTo(TEXT.replace("12", "34"));
    assertThat(fake.brightnessPercent(3)).isEqualTo(100);
    assertThat(fake.isBlinking(0)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "binary", "ring of 2"})
  void fourCharacterModulesAreFound(String wiring) {
    fake = pd(8);
    Cy308 sign = open(wiring);
    assertThat(sign.moduleType()).isSameAs(ModuleType.PD_243X);
    assertThat(sign.size()).isEqualTo(new Size(32, 1));
    assertThat(sign.glyphSlots()).isZero();
    assertShowsText(sign);
    sign.brightness(0.5);
    assertThat(fake.brightnessPercent(7)).isEqualTo(50);
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void fewerModulesShowTheStartOfTheText() {
    fake = pd(3);
    Cy308.open(fake.link()).show(TEXT);
    assertThat(fake.text()).isEqualTo(TEXT.substring(0, 12));
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void theNextProgramFindsThemTooAndSoDoesARestore() {
    fake = pd(8);
    Cy308.open(fake.link()).show("first").clock().start(LocalTime.NOON);
    Cy308 sign = Cy308.builder().recovery(Recovery.reconnect()).open(fake.link());
    assertShowsText(sign);
    fake.powerCycle();
    assertShowsText(sign.repaint());
    assertThat(fake.violations()).isEmpty();
  }

  /** Hex replies; reversed modules; binary format, with and without half a command. */
  @ParameterizedTest
  @ValueSource(strings = {"\3O 82H\r", "\3N 2,4\rB 24H\r", "\3O 0\r", "\3O 0\rW\3\0", "\3N 2"})
  void fourCharacterModulesAreFoundAfterAnEarlierProgram(String sent) {
    fake = pd(8);
    earlierProgramSent(sent);
    assertShowsText(Cy308.open(fake.link()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"\3N 8,4\r", "\3B 27H\r", "\3N 8,4\rB 23H\r", "\3N 8,4\rO 0\r", "\3O 0\r"})
  void halfASetupDoesNotPassForFourCharacterModules(String sent) {
    earlierProgramSent(sent);
    Cy308 sign = Cy308.open(fake.link());
    assertThat(sign.moduleType()).isSameAs(ModuleType.HDSP_211X);
    assertShowsText(sign);
  }

  @Test
  void aGivenTypeWinsOverWhatTheChipWasLeftWith() {
    earlierProgramSent("\3N 8,4\rB 27H\r");
    assertShowsText(Cy308.builder().modules(4, ModuleType.HDSP_211X).open(fake.link()));
    assertThat(new String(fake.received(), ISO_8859_1)).doesNotContain("? N", "? B");

    fake = pd(8);
    earlierProgramSent("\3N 4,8\rB 38H\rL 0,7\r");
    assertShowsText(Cy308.builder().modules(8, ModuleType.PD_243X).open(fake.link()));
  }

  @Test
  void transmitOnlyWiringKeepsTheDefaultAndAsksNothing() {
    Cy308 sign = open("transmit-only");
    assertThat(sign.moduleType()).isSameAs(ModuleType.HDSP_211X);
    assertShowsText(sign);
    assertThat(new String(fake.received(), ISO_8859_1)).doesNotContain("?");
  }

  @Test
  void aLongDisplayOfNarrowModulesGetsEncodedAddressing() {
    fake = FakeCy308.builder().pd243x(16).rows(2).build();
    Cy308 sign = Cy308.builder().characters(64).rows(2).open(fake.link()).show(TEXT + "\n" + TEXT);
    assertThat(fake.rows()).containsExactly(TEXT, TEXT);
    assertThat(sign.registers().readModules()).isEqualTo(new ModuleLayout(16, 4));
    assertThat(fake.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 12, 2056})
  void aLengthMustSuitEitherType(int count) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cy308.builder().characters(count))
        .withMessageContaining("" + count);
  }

  @ParameterizedTest
  @CsvSource({"true,true", "true,false", "false,true", "false,false"})
  void theByteOrderIsFound(boolean highFirst, boolean binaryFromTheStart) {
    if (highFirst) {
      fake = FakeCy308.builder().readings(Cy308Reading.BINARY_REPLY_HIGH_FIRST).build();
    }
    Cy308Registers registers = open(binaryFromTheStart ? "binary" : "ascii").registers();
    registers.set(OperatingMode.ASCII_FORMAT, false);
    fake.clearRecords();
    assertThat(registers.readModules()).isEqualTo(new ModuleLayout(4, 8));
    assertThat(registers.readBase()).isEqualTo(0x38);
    assertThat(new String(fake.received(), ISO_8859_1))
        .isEqualTo((binaryFromTheStart ? "" : "?\1P") + "?\1N?\1B");
  }

  @Test
  void givingNoReadingsSavesTheQuestionsAndClearsInOneByte() {
    fake = FakeCy308.builder().readings(Cy308Reading.BINARY_REPLY_HIGH_FIRST).build();
    Cy308 sign = Cy308.builder().binary().readings().open(fake.link()).show(TEXT);
    assertThat(new String(fake.received(), ISO_8859_1)).containsOnlyOnce("?");
    fake.clearRecords();
    sign.clear();
    assertThat(fake.received()).containsExactly(0x0B);
    assertThatThrownBy(() -> sign.registers().readBase()).isInstanceOf(DeviceException.class);
  }

  @Test
  void aGivenReadingWins() {
    Cy308 sign = Cy308.builder().binary().readings(Cy308Reading.values()).open(fake.link());
    assertThatThrownBy(() -> sign.registers().readBase())
        .isInstanceOf(DeviceException.class)
        .hasMessageContaining("BINARY_REPLY_HIGH_FIRST");
    sign.send(new Cy308Command.Mode(0x10)).send(new Cy308Command.Text("a"));
    assertThat(sign.registers().displayMode()).containsExactly(DisplayMode.CLEAR_DISPLAY);
  }

  @ParameterizedTest
  @CsvSource({
    "ascii,true",
    "ascii,false",
    "binary,true",
    "binary,false",
    "ring of 1,true",
    "ring of 1,false"
  })
  void whetherTheClearBitStaysIsFound(String wiring, boolean stays) {
    if (stays) {
      fake = FakeCy308.builder().readings(Cy308Reading.values()).build();
    }
    Cy308 sign = open(wiring);
    assertThat(fake.text()).isEmpty();
    assertThat(fake.displayMode()).isEqualTo(0x02);
    sign.send(new Cy308Command.Mode(0x10)).send(new Cy308Command.Text("a"));
    assertThat(sign.registers().displayMode().contains(DisplayMode.CLEAR_DISPLAY)).isEqualTo(stays);
    assertThat(sign.registers().displayMode()).isEqualTo(sign.registers().readDisplayMode());
    assertThat(fake.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ascii", "binary", "transmit-only", "ring of 1"})
  void everyWayOfClearingWorksWhereModeBitOneBlocksCtrlK(String wiring) {
    fake = FakeCy308.builder().readings(Cy308Reading.SAVE_DISPLAY_BLOCKS_CLEAR).build();
    earlierProgramSent(TEXT + "\3M 2\r\13");
    assertThat(fake.text()).isEqualTo(TEXT);
    Cy308 sign = open(wiring);
    assertThat(fake.text()).isEmpty();
    for (int pass = 0; pass < 2; pass++) {
      sign.show(TEXT).clear();
      assertThat(fake.text()).isEmpty();
      sign.show(TEXT).show("x");
      assertThat(fake.text()).isEqualTo("x");
      sign.show(TEXT).send(Control.CLEAR).show("y"); // A raw Ctrl-K is sent as it is.
      assertThat(fake.text()).isEqualTo("y");
      sign.buffer().load(TEXT);
    }
    assertThat(fake.violations()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"38h", "38H", "56"})
  void theFakeTakesEitherHexSuffix(String number) {
    fake.writeBus(("\3O 81H\rB 0\rB " + number + "\r?B\r").getBytes(ISO_8859_1));
    assertThat(new String(fake.busOutput(), ISO_8859_1)).isEqualTo("B=00056\r");
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void theDriverSendsNoHexNumber() {
    Cy308 sign = Cy308.open(fake.link());
    sign.registers().set(OperatingMode.HEX_OUTPUT, true);
    sign.defineGlyph('→', Bitmap.parse("#####")).show("→").brightness(0.5).flash(0, 9, 2, true);
    sign.delay(Duration.ofMillis(895)).changeBaud(9600).clock().start(LocalTime.of(23, 59));
    assertThat(new String(fake.received(), ISO_8859_1)).contains("B 56\r").doesNotContain("h", "H");
  }

  @Test
  void eachLevelIsReachedByItsOwnFraction() {
    assertLevels(List.of(100, 80, 53, 40, 27, 20, 13, 0));
    fake = pd(8);
    assertLevels(List.of(100, 50, 25, 0));
  }

  private void assertLevels(List<Integer> percentages) {
    Cy308 sign = Cy308.open(fake.link());
    for (int percent : percentages) {
      sign.brightness(percent / 100.0);
      assertThat(fake.brightnessPercent(0)).isEqualTo(percent);
    }
  }

  /** The figures are what release 3132389 takes to open and close, on virtual time. */
  @ParameterizedTest
  @CsvSource({
    "ascii, 236",
    "binary, 210",
    "transmit-only, 569",
    "ring of 1, 343",
    "ring of 8, 431"
  })
  void openingTakesAtMostHalfASecondLongerAt2400Baud(String wiring, int releaseMillis) {
    for (FakeCy308 chip : List.of(new FakeCy308(), pd(8))) {
      fake = chip;
      Link link = link(wiring);
      Cy308Builder builder = wiring.equals("binary") ? Cy308.builder().binary() : Cy308.builder();
      long start = link.clock().nanoTime();
      builder.open(link).close();
      assertThat(Duration.ofNanos(link.clock().nanoTime() - start))
          .isLessThanOrEqualTo(Duration.ofMillis(releaseMillis + 500));
    }
  }
}
