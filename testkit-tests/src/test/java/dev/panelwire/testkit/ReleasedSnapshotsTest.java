package dev.panelwire.testkit;

import static dev.panelwire.testkit.FakeAssertions.assertThat;

import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.cy327.fake.FakeCy327;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Snapshots that users stored with release 3132389 still match. */
class ReleasedSnapshotsTest {
  private static final Path FILES = Path.of("src/test/resources/release-3132389");

  @TempDir Path folder;

  @Test
  void ofAGraphicDisplay() throws IOException {
    FakeCy327 fake = new FakeCy327();
    fake.feed(Files.readAllBytes(FILES.resolve("cy327.bin")));
    assertThat(fake).matchesSnapshot(copyOf("cy327.png"));
  }

  @Test
  void ofADriversText() throws IOException {
    FakeCy308 fake = new FakeCy308();
    Cy308.open(fake.link()).show("Gate 12 boarding").close();
    assertThat(fake).matchesSnapshot(copyOf("cy308.png"));
  }

  /** A copy, so that a run that updates snapshots cannot replace the released one. */
  private Path copyOf(String name) throws IOException {
    return Files.copy(FILES.resolve(name), folder.resolve(name));
  }
}
