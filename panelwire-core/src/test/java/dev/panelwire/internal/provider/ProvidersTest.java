package dev.panelwire.internal.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.api.Assertions.fail;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.FakeDevice;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Core alone, where there is neither a device's jar nor the ring's. */
public class ProvidersTest {
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
  private final DisplayOpener displays =
      new DisplayOpener((port, line, recovery) -> fail("the port was opened"));
  @TempDir Path jar;

  public static class Sign implements DeviceProvider<TextDisplay, FakeDevice> {
    @Override
    public String name() {
      return "sign";
    }

    @Override
    public LineSettings line() {
      return LineSettings.of(2400);
    }

    @Override
    public Size size() {
      return new Size(8, 1);
    }

    @Override
    public List<DeviceOption> options() {
      return List.of(SharedOptions.ADDRESS);
    }

    @Override
    public Function<Link, TextDisplay> opener(DeviceSetup setup, Recovery recovery) {
      return link -> fail("the driver was opened");
    }

    @Override
    public FakeDevice fake(DeviceSetup setup) {
      return fail("a fake was made");
    }
  }

  public static class Namesake extends Sign {}

  public static class BadlyNamed extends Sign {
    @Override
    public String name() {
      return "my:sign";
    }
  }

  private void install(String... classes) throws IOException {
    Path services = Files.createDirectories(jar.resolve("META-INF/services"));
    Files.write(services.resolve(DeviceProvider.class.getName()), List.of(classes));
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {jar.toUri().toURL()}, usual));
  }

  @AfterEach
  void uninstall() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  @Test
  void withoutAnyDeviceItSaysWhatToAdd() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> displays.open("cy308:COM3", Recovery.none()))
        .withMessageContainingAll("unknown device 'cy308'", "cy308-driver", "class path");
  }

  @Test
  void anAddressNeedsTheRingsJar() throws IOException {
    install(Sign.class.getName());
    assertThatIllegalStateException()
        .isThrownBy(() -> displays.open("sign:COM3?address=3", Recovery.none()))
        .withMessageContaining("dev.panelwire:cy233-net");
  }

  @Test
  void aBrokenProviderHidesNoOther() throws IOException {
    install(
        "no.such.Provider", "java.lang.String", BadlyNamed.class.getName(), Sign.class.getName());
    assertThat(Providers.names(Providers.devices())).containsExactly("sign");
  }

  @Test
  void twoOfOneNameAreBothNamed() throws IOException {
    install(Sign.class.getName(), Namesake.class.getName());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> displays.open("sign:COM3", Recovery.none()))
        .withMessageContainingAll("$Sign", "$Namesake");
  }

  @Test
  void anOptionCannotTakeACommonName() {
    assertThatIllegalArgumentException().isThrownBy(() -> DeviceOption.flag("wait", ""));
    assertThatIllegalArgumentException().isThrownBy(() -> DeviceOption.flag("--dim", ""));
  }
}
