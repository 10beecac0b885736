package dev.panelwire.testkit;

import static dev.panelwire.testkit.FakeAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.fake.FakeCy327;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FakeAssertTest {
  private final FakeCy327 fake = new FakeCy327();
  private final Cy327 lcd = Cy327.open(fake.link()).show("Boiler 71%\n  on");

  @Test
  void whatIsTruePasses() {
    lcd.box(100, 63, 103, 61);
    assertThat(fake)
        .showsText("Boiler 71")
        .doesNotShowText("off")
        .showsExactly("Boiler 71%", "  on")
        .showsAt(0, 1, "oil\n on\n")
        .showsPixels(100, 0, "####", "#?.#", "####")
        .hasNoViolations();
    lcd.clear();
    assertThat(fake).isBlank();
  }

  @Test
  void aFailureShowsBothScreensTheCellsAndTheCommands() {
    assertThatThrownBy(() -> assertThat(fake).showsAt(0, 7, "72%"))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(
            """
            Expected region:
              |72%|
            Actual:
              |71%|
            Differing cells (1):
              | ^ |
              row 0, column 8: expected '2' but was '1'
            Last commands:
            """);
  }

  @Test
  void whatIsFalseFails() {
    lcd.screen().plot(239, 0);
    assertThatThrownBy(() -> assertThat(fake).showsText("71% on"))
        .hasMessageContaining("|Boiler 71%");
    assertThatThrownBy(() -> assertThat(fake).doesNotShowText("on"))
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(() -> assertThat(fake).showsExactly("Boiler 71%"))
        .hasMessageContaining("row 1, column 2");
    assertThatThrownBy(() -> assertThat(fake).showsPixels(238, 63, ".."))
        .hasMessageContaining("row 63, column 239");
    assertThatThrownBy(() -> assertThat(fake).hasViolation("overrun"))
        .hasMessageContaining("0 protocol");
    lcd.show("").screen().plot(239, 0);
    assertThatThrownBy(() -> assertThat(fake).isBlank())
        .hasMessageContaining("Differing cells (1)");
    fake.feed(new byte[] {3, 'Q', 13});
    assertThatThrownBy(() -> assertThat(fake).hasNoViolations())
        .hasMessageContaining("1 protocol violation:");
    assertThatIllegalArgumentException().isThrownBy(() -> assertThat(fake).showsAt(7, 39, "ab"));
  }

  @Test
  void textThatNoRowCouldHoldIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assertThat(fake).doesNotShowText("Boiler 71%\n  on"));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> assertThat(fake).showsText("on\n"))
        .withMessageContaining("showsExactly");
  }

  @Test
  void aDamagedSnapshotFailsAsAWrongOneDoes(@TempDir Path folder) throws IOException {
    Path snapshot = folder.resolve("boiler.png");
    fake.writePng(snapshot);
    Files.write(snapshot, Arrays.copyOf(Files.readAllBytes(snapshot), 100));
    assertThatThrownBy(() -> assertThat(fake).matchesSnapshot(snapshot))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("updateSnapshots");
  }

  @Test
  void aSnapshotIsNeverAcceptedUnseen(@TempDir Path folder) {
    Path snapshot = folder.resolve("new/boiler.png");
    assertThatThrownBy(() -> assertThat(fake).matchesSnapshot(snapshot))
        .hasMessageContaining("no snapshot");
    assertThat(snapshot).doesNotExist();
    assertThat(folder.resolve("new/boiler.actual.png")).exists();

    System.setProperty("panelwire.updateSnapshots", "true");
    try {
      assertThat(fake).matchesSnapshot(snapshot);
    } finally {
      System.clearProperty("panelwire.updateSnapshots");
    }
    assertThat(fake).matchesSnapshot(snapshot);
    assertThat(folder.resolve("new/boiler.actual.png")).doesNotExist();

    lcd.screen().plot(200, 5);
    assertThatThrownBy(() -> assertThat(fake).matchesSnapshot(snapshot))
        .hasMessageContaining("pixels differ");
    assertThat(folder.resolve("new/boiler.diff.png")).exists();
  }
}
