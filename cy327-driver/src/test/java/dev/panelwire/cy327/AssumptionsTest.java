package dev.panelwire.cy327;

import static dev.panelwire.cy327.OpeningTest.readmeExample;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.internal.font.Font5x7;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The README's example on chips that differ from what docs/assumptions.md assumes. */
class AssumptionsTest {
  private static FakeCy327 run(Wiring wiring, FakeCy327.Builder chip) {
    FakeCy327 fake = chip.build();
    try (Cy327 lcd = wiring.open(Cy327.builder(), fake, 2400)) {
      assertThat(readmeExample(lcd, fake)).isEqualTo(wiring.answers() ? List.of(1) : List.of());
    }
    assertThat(fake.violations()).isEmpty();
    return fake;
  }

  @ParameterizedTest
  @EnumSource
  void noReadingChangesThePicture(Wiring wiring) {
    List<String> expected = run(Wiring.TWO_WAY, FakeCy327.builder()).pixels();
    for (Cy327Reading reading : Cy327Reading.values()) {
      assertThat(run(wiring, FakeCy327.builder().bufferSize(3).readings(reading)).pixels())
          .as("%s", reading)
          .isEqualTo(expected);
    }
    assertThat(run(wiring, FakeCy327.builder().readings(Cy327Reading.values())).pixels())
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @EnumSource
  void textFollowsViewportsAndKeyWindowsThatLieElsewhere(Wiring wiring) {
    FakeCy327 fake =
        run(
            wiring,
            FakeCy327.builder()
                .viewportColumns(0xC5, 1, 9)
                .viewportColumns(0x75, 12, 38)
                .viewportColumns(1, 2, 7));
    // The chip places its own characters. A drawn one goes by our columns, as a cursor does.
    assertThat(fake.rows().get(1)).startsWith(" ".repeat(12) + "Boiler 71° C");
    assertThat(fake.rows().get(7).stripTrailing()).isEqualTo("  Start");
  }

  @ParameterizedTest
  @EnumSource
  void framesAndBarsOfAnotherShapeAreThoseThatTheManualsCommandsDraw(Wiring wiring) {
    String commands = "\3V 0C5h\rH 4,5,9,15,25\rV 75h\rI 1\r\4Boiler 71  C\r\3V 1\r\4Start";
    List<String> assumed = run(wiring, FakeCy327.builder()).pixels();
    for (FakeCy327.Builder chip :
        List.of(
            FakeCy327.builder().frameMargin(0),
            FakeCy327.builder().frameMargin(4),
            FakeCy327.builder().barGap(0),
            FakeCy327.builder().frameMargin(3).barGap(6).bufferSize(3))) {
      FakeCy327 byHand = chip.build();
      byHand.feed((commands + degreeSign()).getBytes(ISO_8859_1));
      assertThat(run(wiring, chip).pixels()).isEqualTo(byHand.pixels()).isNotEqualTo(assumed);
    }
  }

  /** Returns the G commands that draw a degree sign on row 1, in column 21. */
  private static String degreeSign() {
    StringBuilder commands = new StringBuilder("\3G 0,8,21\r");
    for (int y = 0; y < 8; y++) {
      int bits = 0;
      for (int x = 0; x < 6; x++) {
        bits = bits << 1 | (Font5x7.dot('°', x, y) ? 1 : 0);
      }
      commands.append("G 1,").append(bits).append('\r');
    }
    return commands.toString();
  }

  @Test
  void scaledBarsReachAWiderFrame() {
    FakeCy327 fake = FakeCy327.builder().frameMargin(4).barGap(0).build();
    Cy327.open(fake.link()).viewport(0xF6).bars(BarDirection.HORIZONTAL).scaledHistogram(1.0);
    // The cells are x = 186 to 233, so the frame is at 181 and 237.
    assertThat(fake.pixels().get(30)).isEqualTo(".".repeat(181) + "#".repeat(57) + "..");
  }

  @ParameterizedTest
  @EnumSource
  void aChipMayBeAnyAmountFasterOrNearlyTwiceAsSlow(Wiring wiring) {
    List<String> expected = run(Wiring.TWO_WAY, FakeCy327.builder()).pixels();
    for (double slowdown : new double[] {0, 0.3, 1.9}) {
      for (int size : new int[] {3, 16}) {
        assertThat(run(wiring, FakeCy327.builder().bufferSize(size).slowdown(slowdown)).pixels())
            .isEqualTo(expected);
      }
    }
  }
}
