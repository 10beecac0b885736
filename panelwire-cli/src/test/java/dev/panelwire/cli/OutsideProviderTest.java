package dev.panelwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.cherry.Cherry;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.DeviceSetup;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A device that the commands know only from a service file. */
public class OutsideProviderTest {
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
  @TempDir Path jar;

  /** Two of its options have names that mean something else on other devices. */
  public static final class Pole implements DeviceProvider<Cherry, FakeCherry> {
    static final DeviceOption TAG = DeviceOption.values("tag", "WORD", "100% ${mine}.");
    static final DeviceOption ROM = DeviceOption.flag("rom", "A flag here.");
    static final DeviceOption ADDRESS = DeviceOption.value("address", "NAME", "Not a CY233's.");
    static volatile DeviceSetup seen;

    @Override
    public String name() {
      return "pole";
    }

    @Override
    public LineSettings line() {
      return LineSettings.of(2400);
    }

    @Override
    public Size size() {
      return new Size(20, 1);
    }

    @Override
    public List<DeviceOption> options() {
      return List.of(TAG, ROM, ADDRESS);
    }

    @Override
    public Function<Link, Cherry> opener(DeviceSetup setup, Recovery recovery) {
      seen = setup;
      return Cherry.builder().recovery(recovery)::open;
    }

    @Override
    public FakeCherry fake(DeviceSetup setup) {
      return new FakeCherry();
    }
  }

  @BeforeEach
  void install() throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.writeString(services.resolve(DeviceProvider.class.getName()), Pole.class.getName());
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual));
  }

  @AfterEach
  void uninstall() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  @Test
  void showGivesItItsOwnOptions() {
    Run run =
        Run.of("show", "--rom", "POLE", "--tag", "a,b", "--TAG=c", "--address", "till", "TOTAL");
    assertThat(run.rows()).containsExactly("TOTAL");
    assertThat(Pole.seen.values(Pole.TAG)).containsExactly("a,b", "c");
    assertThat(Pole.seen.has(Pole.ROM)).isTrue();
    assertThat(Pole.seen.value(Pole.ADDRESS)).contains("till");
  }

  @Test
  void aFlagMayBeTurnedOnOrOffByItsValue() {
    Run.of("show", "pole", "A", "--rom=true").rows();
    assertThat(Pole.seen.has(Pole.ROM)).isTrue();
    Run.of("show", "pole", "A", "--rom=false").rows();
    assertThat(Pole.seen.has(Pole.ROM)).isFalse();
  }

  @Test
  void optionsStayWithTheirDevices() {
    assertThat(Run.of("show", "rio-lcd", "--rom", "a02", "pole").rows()).startsWith("pole");
    Run.of("show", "cy308", "A", "--tag", "a").failsWith(2, "--tag does not apply to cy308");
    Run.of("show", "pole", "A", "--binary").failsWith(2, "--binary does not apply to pole");
  }

  @Test
  void helpAndErrorsListIt() {
    assertThat(Run.of("show", "--help").out().replaceAll("\\s+", " "))
        .contains("rio-lcd, pole.", "--tag=WORD 100% ${mine} (pole).");
    Run.of("show", "pale", "A").failsWith(2, "rio-lcd, pole");
  }

  @Test
  void theDefaultsServeTheOtherCommands() {
    assertThat(Run.of("demo", "pole").rows())
        .contains("pole: text")
        .anyMatch(row -> row.contains("POLE"));
    assertThat(Run.of("probe", "pole", "--address", "till").rows())
        .contains(
            "  a) It reads \"1------------------1\": as assumed",
            "  Seen: a",
            "No options are needed.");
    Run.of("image", "pole", "any.png").failsWith(2, "pole shows no pictures: use cy327");
  }
}
