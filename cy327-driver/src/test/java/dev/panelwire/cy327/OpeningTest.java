package dev.panelwire.cy327;

import static dev.panelwire.cy327.Cy327Reading.SAVED_COLUMN_FIRST;
import static dev.panelwire.cy327.Cy327Reading.WINDOW_RIGHT_EXCLUSIVE;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.FlowControl;
import dev.panelwire.Link;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.cy233.fake.FakeCy233Ring;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.cy327.internal.wire.InputLimits;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.fake.Violation;
import dev.panelwire.testing.Host;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the driver finds out while it opens: the buffer, CTS, the speed and the readings. */
class OpeningTest {
  private static final String FULL_SCREEN = ("0123456789".repeat(4) + "\n").repeat(8).strip();

  /** The README's example. Returns the keys that its listener got. */
  static List<Integer> readmeExample(Cy327 lcd, FakeCy327 fake) {
    List<Integer> keys = new ArrayList<>();
    lcd.viewport(0xC5).histogram(5, 9, 15, 25);
    lcd.viewport(0x75).clear().println("Boiler 71 °C");
    SoftKeys soft = lcd.softKeys().label(1, "Start");
    if (lcd.answers()) {
      soft.onPress(key -> keys.add(key.number()));
      fake.advance(Duration.ofSeconds(1));
      fake.pressKey(1);
      fake.advance(Duration.ofSeconds(1));
    }
    return keys;
  }

  private static FakeCy327 withBuffer(int bytes) {
    return FakeCy327.builder().bufferSize(bytes).build();
  }

  @ParameterizedTest
  @EnumSource
  void theReadmeExampleIsRightWithEveryBuffer(Wiring wiring) {
    FakeCy327 expected = new FakeCy327();
    readmeExample(Cy327.open(expected.link()), expected);
    for (int size : IntStream.concat(IntStream.range(3, 19), IntStream.of(32, 300)).toArray()) {
      for (int variant = 0; variant < 4; variant++) {
        FakeCy327 fake = withBuffer(size);
        Cy327Builder builder = variant < 2 ? Cy327.builder() : Cy327.builder().binary();
        try (Cy327 lcd = wiring.open(builder, fake, variant % 2 == 0 ? 2400 : 9600)) {
          assertThat(readmeExample(lcd, fake)).isEqualTo(wiring.answers() ? List.of(1) : List.of());
        }
        assertThat(fake.violations()).as("%d bytes, variant %d", size, variant).isEmpty();
        assertThat(fake.pixels()).isEqualTo(expected.pixels());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 1200, 2400, 9600, 57_600})
  void aLinkThatIgnoresCtsGetsAFullScreenRight(int baud) {
    for (Wiring wiring : List.of(Wiring.IGNORED_CTS, Wiring.IGNORED_CTS_TRANSMIT_ONLY)) {
      for (int size : new int[] {3, 8, 16, 28, 64, 256}) {
        FakeCy327 fake = withBuffer(size);
        wiring.open(Cy327.builder(), fake, baud).show("x").clear().show(FULL_SCREEN).close();
        assertThat(fake.violations()).as("%s, %d bytes", wiring, size).isEmpty();
        assertThat(fake.text()).isEqualTo(FULL_SCREEN);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 2400, 9600, 57_600})
  void ctsThatHoldsIsReliedOn(int baud) {
    for (int size : new int[] {3, 16}) {
      FakeCy327 fake = withBuffer(size);
      Cy327 lcd = Wiring.CTS.open(Cy327.builder(), fake, baud);
      assertThat(lcd.part().wire().hasCts()).as("%d bytes", size).isTrue();
      lcd.clear().show(FULL_SCREEN).close();
      assertThat(fake.violations()).isEmpty();
      assertThat(fake.text()).isEqualTo(FULL_SCREEN);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1200, 2400, 9600, 57_600})
  void theBufferIsMeasuredUpToSixteenBytes(int baud) {
    for (int size = 3; size <= 18; size++) {
      Cy327 lcd = Wiring.TWO_WAY.open(Cy327.builder(), withBuffer(size), baud);
      assertThat(lcd.part().wire().limits().bufferSize()).isEqualTo(Math.min(size, 16));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.05, 0.1, 0.2, 0.4, 0.7})
  void aChipThatErasesQuicklyIsNotTakenToHaveALargeBuffer(double slowdown) {
    for (Wiring wiring : List.of(Wiring.TWO_WAY, Wiring.IGNORED_CTS)) {
      for (int baud : new int[] {2400, 9600, 57_600}) {
        for (int size : new int[] {3, 6, 11}) {
          FakeCy327 fake = FakeCy327.builder().bufferSize(size).slowdown(slowdown).build();
          InputLimits found = wiring.open(Cy327.builder(), fake, baud).part().wire().limits();
          assertThat(found.bufferSize()).isBetween(3, size);
          assertThat(found.ctsHolds()).isFalse();
          assertThat(fake.violations()).isEmpty();
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void noAdapterOrTimerMakesABufferSeemLargerOrCtsSeemToHold(Host host) {
    for (int baud : new int[] {2400, 9600, 57_600}) {
      for (int size : new int[] {3, 7, 16, 300}) {
        for (Wiring wiring : List.of(Wiring.TWO_WAY, Wiring.IGNORED_CTS)) {
          FakeCy327 fake = withBuffer(size);
          Link link = host.connect(fake.link());
          try (Cy327 lcd = wiring.open(Cy327.builder(), link, baud)) {
            InputLimits found = lcd.part().wire().limits();
            assertThat(found.bufferSize()).isBetween(Math.min(size, 7) - 1, size);
            assertThat(found.ctsHolds()).isFalse();
            lcd.clear().show(FULL_SCREEN);
            Host.awaitArrival(link);
          }
          assertThat(fake.violations()).as("%s, %d bytes, %d baud", wiring, size, baud).isEmpty();
          assertThat(fake.text()).isEqualTo(FULL_SCREEN);
        }
      }
    }
  }

  @Test
  void aRawCommandThatDrivesThePinsDoesNotBlockTheKeys() {
    FakeCy327 fake = new FakeCy327();
    Cy327 lcd = Cy327.open(fake.link());
    lcd.send(new Cy327Command.Output(Cy327Command.Port.KEY_PINS, 0));
    assertThat(readmeExample(lcd, fake)).containsExactly(1);
  }

  @ParameterizedTest
  @EnumSource
  void resettingRepaintingAndOtherPanelsFitThreeBytes(Wiring wiring) {
    for (int[] panel : new int[][] {{240, 64}, {256, 64}, {256, 128}, {128, 32}, {8, 8}}) {
      for (int baud : new int[] {2400, 19_200}) {
        FakeCy327 fake = FakeCy327.builder().panel(panel[0], panel[1]).bufferSize(3).build();
        Cy327Builder builder = Cy327.builder().panel(panel[0], panel[1]).binary();
        try (Cy327 lcd = wiring.open(builder, fake, baud)) {
          lcd.show("a").fontSize(FontSize.EIGHT_BY_EIGHT).show("b").reset().show("c");
          lcd.matrixKeys();
          lcd.repaint();
          fake.advance(Duration.ofSeconds(5));
        }
        assertThat(fake.violations()).as("%dx%d, %d baud", panel[0], panel[1], baud).isEmpty();
        assertThat(fake.text()).isEqualTo("c");
      }
    }
  }

  @Test
  void aSlowChipWithNoRoomForAQueryIsTimed() {
    FakeCy327 fake = FakeCy327.builder().bufferSize(3).slowdown(5).build();
    Cy327Timing timing = Cy327Timing.DEFAULT.withRestartTime(Duration.ofSeconds(3));
    try (Cy327 lcd = Cy327.builder().timing(timing).open(fake.link())) {
      assertThat(readmeExample(lcd, fake)).containsExactly(1);
    }
    assertThat(fake.violations()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void openingLeavesNoTrace(Wiring wiring) {
    FakeCy327 fake = withBuffer(3);
    FakeCy327 untouched = new FakeCy327();
    fake.onTrace(command -> assertThat(fake.pixels()).isEqualTo(untouched.pixels()));
    wiring.open(Cy327.builder(), fake, 9600);
    for (int register : new int[] {0, 2, 3, 5, 8, 9, 10, 11, 12, 13, 14, 15}) {
      assertThat(fake.register(register)).isEqualTo(untouched.register(register));
    }
    assertThat(fake.violations()).isEmpty();
  }

  @Test
  void theFakeExcusesOnlyTheLossOfSpacesThatAreCountedOnABlankPanel() {
    assertThat(rulesBrokenBy("\3M 3,20\r\4", "\13      ")).isEmpty();
    assertThat(rulesBrokenBy("", "\13      ")).containsOnly("overrun");
    assertThat(rulesBrokenBy("\3M 3,20\r\4", "\13   xxx")).containsOnly("overrun");
    assertThat(rulesBrokenBy("\3M 3,20\r\4", "\13x     ")).containsOnly("overrun");
  }

  private static List<String> rulesBrokenBy(String setUp, String burst) {
    FakeCy327 fake = withBuffer(3);
    fake.feed(setUp.getBytes(ISO_8859_1));
    fake.link().write(burst.getBytes(ISO_8859_1));
    return fake.violations().stream().map(Violation::rule).toList();
  }

  @Test
  void aProgramThatLeftAWindowScrollingDoesNotSpoilTheNextOpening() {
    FakeCy327 fake = withBuffer(3);
    for (int run = 0; run < 2; run++) {
      try (Cy327 lcd = Cy327.open(fake.link())) {
        lcd.screen().scroll().print("line\n".repeat(9) + "end");
      }
    }
    assertThat(fake.violations()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"TWO_WAY", "CTS", "IGNORED_CTS", "CY233"})
  void theReadingsAreFoundOut(Wiring wiring) {
    for (int bits = 0; bits < 1 << 4; bits++) {
      int chosen = bits;
      Cy327Reading[] readings =
          IntStream.range(0, 4)
              .filter(i -> (chosen >> i & 1) != 0)
              .mapToObj(i -> List.of(Cy327Reading.values()).get(i))
              .toArray(Cy327Reading[]::new);
      FakeCy327 fake = FakeCy327.builder().bufferSize(3).readings(readings).build();
      Cy327 lcd = wiring.open(Cy327.builder(), fake, 2400);
      lcd.window(2, 1, 5, 2).print("abcdef");
      assertThat(fake.text()).isEqualTo("\n  abcd\n  ef");
      lcd.viewport(0x56).cursor(1, 4);
      lcd.saveWindow();
      assertThat(lcd.registers().read(Register.SAVED_ROW)).isEqualTo(2);
      assertThat(lcd.registers().read(Register.SAVED_COLUMN)).isEqualTo(25);
      assertThat(fake.violations()).isEmpty();
    }
  }

  @Test
  void noWrongBitInAReplyChangesWhatIsFound() {
    for (int wrong = 10; wrong < 36; wrong++) {
      for (int bit = 0; bit < 2; bit++) {
        FakeCy327 fake = FakeCy327.builder().readings(WINDOW_RIGHT_EXCLUSIVE).build();
        TappedLink link = new TappedLink(fake.link());
        int[] left = {wrong};
        int mask = 1 << bit;
        link.incoming = value -> left[0]-- == 0 ? value ^ mask : value;
        var chip = Cy327.open(link).part().wire().registers();
        assertThat(List.of(chip.rightBias(), chip.savedRowRegister())).containsExactly(1, 17);
      }
    }
  }

  @Test
  void whatIsStatedIsNotAsked() {
    FakeCy327 fake =
        FakeCy327.builder().readings(WINDOW_RIGHT_EXCLUSIVE, SAVED_COLUMN_FIRST).build();
    Cy327Timing timing = Cy327Timing.DEFAULT.withBufferSize(40);
    Cy327 lcd = Cy327.builder().readings().timing(timing).open(fake.link());
    assertThat(new String(fake.received(), ISO_8859_1))
        .isEqualTo("\r\r\3? 1\rI 0\r\r\r\3? 1\rM 1,60\r");
    assertThat(lcd.part().wire().limits().bufferSize()).isEqualTo(40);
    lcd.window(2, 1, 5, 2).print("abcdef");
    assertThat(fake.text()).isEqualTo("\n  abc\n  def");
  }

  @Test
  void aStatedBufferSizeStillLetsCtsBeSeen() {
    Cy327Builder builder = Cy327.builder().timing(Cy327Timing.DEFAULT.withBufferSize(4));
    Cy327 lcd = builder.flowControl(FlowControl.CTS).open(new FakeCy327().link());
    assertThat(lcd.part().wire().limits()).isEqualTo(new InputLimits(4, true, 200_000));
  }

  /** The times are those of release 3132389, with the fake's default buffer. */
  @ParameterizedTest
  @CsvSource({
    "TWO_WAY, 863, 2105, 671",
    "TRANSMIT_ONLY, 1941, 2584, 1619",
    "CTS, 902, 1545, 581",
    "IGNORED_CTS, 902, 1545, 581",
    "CY233, 930, 2235, 800"
  })
  void openingAt2400BaudTakesAtMostHalfASecondMore(
      Wiring wiring, int standard, int large, int small) {
    for (int[] panel : new int[][] {{240, 64, standard}, {256, 128, large}, {128, 32, small}}) {
      for (int size : new int[] {3, 5, 15, 16, 64}) {
        FakeCy327 fake =
            FakeCy327.builder()
                .panel(panel[0], panel[1])
                .bufferSize(size)
                .readings(WINDOW_RIGHT_EXCLUSIVE, SAVED_COLUMN_FIRST)
                .build();
        wiring.open(Cy327.builder().panel(panel[0], panel[1]), fake, 2400);
        assertThat(Duration.ofNanos(fake.clock().nanoTime()).toMillis())
            .as("%d pixels wide, %d bytes", panel[0], size)
            .isLessThanOrEqualTo(panel[2] + 500);
      }
    }
  }

  @Test
  void onALargeRingTheRightEdgeIsFoundWithNoExtraRoundTrip() {
    FakeCy233Ring ring = new FakeCy233Ring();
    FakeCy327 fake = FakeCy327.builder().readings(WINDOW_RIGHT_EXCLUSIVE).build();
    ring.add(0, fake);
    IntStream.range(1, 40).forEach(address -> ring.add(address, new FakeCy327()));
    Cy327 lcd = Cy327.open(Cy233Network.builder().nodes(40).open(ring.link()).node(0));
    assertThat(fake.trace()).filteredOn(command -> command.startsWith("?")).hasSize(2);
    lcd.window(2, 1, 5, 2).print("abcdef");
    ring.advance(Duration.ofSeconds(1));
    assertThat(fake.text()).isEqualTo("\n  abcd\n  ef");
  }
}
