package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.testing.PtyBridge;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Cy308Test {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--baud=2400", "--baud=57600", "--binary"})
  void playsTheDemoWithoutAViolation(String option) {
    String out = String.join("\n", Run.of("demo", "cy308", option, "--png", folder).rows());

    assertThat(out).contains("serial LEDs for Java", "97% HIGH", "10:48:00.", "Gate 12", "length");
    assertThat(folder.toFile().list()).hasSize(4).contains("cy308-3-clock.png");
  }

  @Test
  void theDemoLeavesOutTheClockOnALongDisplay() {
    assertThat(String.join("\n", Run.of("demo", "cy308", "--size=40x2").rows()))
        .contains("97% HIGH", "marquee")
        .doesNotContain("clock");
  }

  @Test
  void clipsToTheBoardsFourModules() {
    assertThat(Run.of("show", "cy308", "0123456789".repeat(4)).rows())
        .containsExactly("0123456789".repeat(3) + "01");
  }

  @ParameterizedTest
  @CsvSource({"8x2, --baud=9600", "32x2, --binary", "40x2, --baud=300", "1024x2, --binary"})
  void aCaptureReplaysToTheSameScreen(String size, String option) {
    Path sent = folder.resolve("sent.bin");
    assertThat(
            Run.of("show", "cy308", "Gate 12\nOslo", "--size", size, option, "--capture", sent)
                .rows())
        .containsExactly("Gate 12", "Oslo");
    assertThat(Run.of("replay", "cy308", sent, "--size", size).rows())
        .containsExactly("Gate 12", "Oslo");
  }

  @ParameterizedTest
  @CsvSource({
    "pd243x, Gate 12 Oslo",
    "PD243X, Gate 12 Oslo",
    "generic:4, Gate 12 Oslo",
    "generic:1, Gate 12 Oslo",
    "segment:2, GATE 12 OSLO"
  })
  void namesTheModules(String type, String shown) {
    Path sent = folder.resolve("sent.bin");
    String module = "--module=" + type;
    assertThat(
            Run.of("show", "cy308", "Gate 12 Oslo", module, "--size=12x1", "--capture", sent)
                .rows())
        .containsExactly(shown);
    assertThat(Run.of("replay", "cy308", sent, module, "--size=12x1").rows())
        .containsExactly(shown);
  }

  @ParameterizedTest
  @ValueSource(strings = {"HDSP-211x", "pd243x", "generic:4", "segment:8"})
  void theDemoSuitsEveryModule(String type) {
    assertThat(String.join("\n", Run.of("demo", "cy308", "--module", type).rows()))
        .contains("97% HIGH", "10:48:00.")
        .doesNotContain("?");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void findsTheModulesOnAPort() {
    FakeCy308 fake = FakeCy308.builder().pd243x(8).build();
    try (PtyBridge bridge = PtyBridge.to(fake)) {
      Run.of("show", "cy308", "Gate 12", "--port", bridge.port()).rows();
    }
    assertThat(fake.text()).isEqualTo("Gate 12");
    assertThat(fake.brightnessPercent(0)).isEqualTo(100);
  }

  @Test
  void replaysTheManualsQuery() throws IOException {
    Path file = Files.writeString(folder.resolve("query.bin"), "Test 1\3?B\rP 56\r");
    assertThat(Run.of("replay", "cy308", file, "--json").out())
        .contains("\"Test 1 ", "423d30303035360d", "position must be 0 to 55");
  }

  @ParameterizedTest
  @CsvSource({
    "show cy308 x --size=20x1, multiple of 8",
    "show cy308 x --size=1032x2, at most 2048",
    "show cy308 x --module=pd243x --size=18x1, multiple of 4",
    "show cy308 x --module=generic:3, '1, 2, 4 or 8'",
    "show cy308 x --module=led, pd243x",
    "show cherry x --module=pd243x, does not apply",
    "show cy308 x --format=7E1, 8N1",
    "show cy308 x --baud=115200, 57600",
    "show cy308 x --cts, does not apply",
    "demo cy308 --size=16x1, at least 32 columns"
  })
  void refusesWhatTheDeviceCannotBe(String command, String message) {
    Run.of((Object[]) command.split(" ", -1)).failsWith(2, message);
  }
}
