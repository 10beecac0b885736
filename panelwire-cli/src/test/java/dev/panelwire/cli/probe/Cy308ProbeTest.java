package dev.panelwire.cli.probe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Size;
import dev.panelwire.cli.device.Devices;
import dev.panelwire.cli.device.Setup;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.fake.FakeCy308;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cy308ProbeTest {
  private static final Setup PLAIN =
      new Setup(LineSettings.of(2400), new Size(32, 1), false, OptionalInt.empty(), Map.of());

  private final StringWriter out = new StringWriter();

  private Setup modules(FakeCy308 fake, Setup setup) {
    Link link = fake.link();
    Report report = new Report(new PrintWriter(out), Viewer.of(fake), link.clock());
    return new Cy308Probe(new Wire(link, setup.line()), report).modules(setup);
  }

  @ParameterizedTest
  @CsvSource({
    "false, , 'as assumed: 8 characters each, base 38h',",
    "true, , 'also finds: 4 characters each, base 27h', pd243x",
    "true, O 82H, 'also finds: 4 characters each, base 27h', pd243x",
    "false, 'N 8,4', 'a program left 4 characters each, base 38h',",
    "true, O 0, no reply in ASCII format,"
  })
  void reportsTheModules(boolean narrow, String earlier, String finding, String type) {
    FakeCy308 fake = narrow ? FakeCy308.builder().pd243x(8).build() : new FakeCy308();
    if (earlier != null) {
      fake.writeBus(("\3" + earlier + "\r").getBytes(ISO_8859_1));
    }
    assertThat(modules(fake, PLAIN).choices().get("--module")).isEqualTo(type);
    assertThat(out.toString()).contains(finding);
  }

  @Test
  void aGivenTypeWins() {
    Setup given = PLAIN.withChoice("--module", "generic:4");
    assertThat(modules(FakeCy308.builder().pd243x(8).build(), given)).isEqualTo(given);
    assertThat(out.toString()).contains("generic:4, as given");
  }

  @Test
  void findsEveryReadingOnFourCharacterModules() {
    FakeCy308 fake = FakeCy308.builder().pd243x(8).readings(Cy308Reading.values()).build();
    new Probe(Devices.named("cy308"), PLAIN)
        .run(fake.link(), Viewer.of(fake), new PrintWriter(out));
    assertThat(out.toString()).doesNotContain("UNEXPECTED", "Findings that no option");
    assertThat(out.toString()).contains("4 characters each, base 27h");
    for (Cy308Reading reading : Cy308Reading.values()) {
      assertThat(out.toString()).contains("--reading " + reading);
    }
    assertThat(fake.text()).isEmpty();
    assertThat(fake.brightnessPercent(0)).isEqualTo(100);
    assertThat(fake.violations()).isEmpty();
  }
}
