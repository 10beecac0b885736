package dev.panelwire.cy308.internal.provider;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Link;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.probe.RawLink;
import dev.panelwire.internal.probe.Report;
import dev.panelwire.internal.probe.Viewer;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Cy308ProbeTest {
  private static final Cy308Provider PROVIDER = new Cy308Provider();
  private static final DeviceSetup PLAIN = DeviceSetup.of(PROVIDER, "");

  private final StringWriter out = new StringWriter();

  private Optional<String> modules(FakeCy308 fake, DeviceSetup setup) {
    Link link = fake.link();
    Report report = new Report(new PrintWriter(out), Viewer.of(fake), link.clock());
    return new Cy308Probe(new RawLink(link, setup.line()), report).modules(setup);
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
    assertThat(modules(fake, PLAIN).orElse(null)).isEqualTo(type);
    assertThat(out.toString()).contains(finding);
  }

  @Test
  void aGivenTypeWins() {
    DeviceSetup given = DeviceSetup.of(PROVIDER, "module=generic:4");
    assertThat(modules(FakeCy308.builder().pd243x(8).build(), given)).isEmpty();
    assertThat(out.toString()).contains("generic:4, as given");
  }

  @Test
  void findsEveryReadingOnFourCharacterModules() {
    FakeCy308 fake = FakeCy308.builder().pd243x(8).readings(Cy308Reading.values()).build();
    new Probe(PROVIDER, PLAIN).run(fake.link(), Viewer.of(fake), new PrintWriter(out));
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
