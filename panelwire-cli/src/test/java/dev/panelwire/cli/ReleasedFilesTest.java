package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.rio.fake.FakeBackpack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with release 3132389 still opens, whole. */
class ReleasedFilesTest {
  private static final Path FILES = Path.of("src/test/resources/release-3132389");

  @ParameterizedTest
  @CsvSource({
    "cy327-ascii, cy327",
    "cy327-binary, cy327 --binary",
    "cy327-node, cy327 --address 3",
    "cy308-ascii, cy308",
    "cy308-binary, cy308 --binary",
    "cherry, cherry",
    "c10607, c10607",
    "backpack, rio-lcd",
    "firmata, rio-lcd --bridge firmata"
  })
  void aCaptureReplaysAsItDid(String name, String device) throws IOException {
    Object[] args =
        ("replay " + device + " " + FILES.resolve(name + ".bin") + " --json").split(" ");
    assertThat(Run.of(args).rows()).isEqualTo(Files.readAllLines(FILES.resolve(name + ".json")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"utf8", "utf16-crlf", "windows1252-cr"})
  void aFramesFileShowsEachOfItsScreens(String name, @TempDir Path folder) throws IOException {
    Path capture = folder.resolve("sent.bin");
    Run run =
        Run.of(
            "show", "rio-lcd", "--frames", FILES.resolve(name + ".frames"), "--capture", capture);
    assertThat(run.status()).isZero();

    FakeBackpack fake = new FakeBackpack();
    List<List<String>> seen = new ArrayList<>();
    for (byte value : Files.readAllBytes(capture)) {
      fake.feed(new byte[] {value});
      seen.add(fake.rows().stream().map(String::stripTrailing).toList());
    }
    assertThat(seen)
        .containsSubsequence(
            List.of("Boiler 71 °C", "Pump    on", "", ""),
            List.of("Café 4,20", "Level 63%", "", "Valve shut"),
            List.of("Gate 12", "Boarding", "", ""));
  }
}
