package dev.panelwire.cy327.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.WordFormat;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Cy327Builder;
import dev.panelwire.cy327.Cy327Reading;
import dev.panelwire.cy327.fake.FakeCy327;
import dev.panelwire.driver.DemoScene;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.probe.Experiments;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.probe.Report;
import dev.panelwire.internal.provider.BuiltInProvider;
import dev.panelwire.internal.provider.KeypadLabels;
import dev.panelwire.internal.provider.SharedOptions;
import dev.panelwire.keys.KeySource;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The CY327 graphic LCD controller. */
public final class Cy327Provider implements BuiltInProvider<Cy327, FakeCy327>, Experiments {
  private static final int CELL_WIDTH = 6;
  private static final int CELL_HEIGHT = 8;
  private static final DeviceOption DRIVE_PINS =
      DeviceOption.flag("drive-pins", "Also try what drives pins 1 to 8. Disconnect them first.");

  /** Called by the service loader. */
  public Cy327Provider() {}

  @Override
  public String name() {
    return "cy327";
  }

  @Override
  public int rank() {
    return 1;
  }

  @Override
  public LineSettings line() {
    return LineSettings.of(2400);
  }

  @Override
  public Size size() {
    return new Size(40, 8);
  }

  @Override
  public List<DeviceOption> options() {
    return List.of(
        DeviceOption.CTS,
        SharedOptions.BINARY,
        SharedOptions.ADDRESS,
        SharedOptions.TRANSMIT_ONLY,
        SharedOptions.READING);
  }

  @Override
  public FakeCy327 fake(DeviceSetup setup) {
    checkFormat(setup);
    FakeCy327.Builder builder = FakeCy327.builder();
    KeypadLabels.given(setup).ifPresent(builder::keypadLabels);
    return builder
        .readings(SharedOptions.readings(setup, Cy327Reading.values()))
        .panel(width(setup.size()), height(setup.size()))
        .build();
  }

  @Override
  public Function<Link, Cy327> opener(DeviceSetup setup, Recovery recovery) {
    checkFormat(setup);
    Cy327Builder builder =
        Cy327.builder()
            .recovery(recovery)
            .baud(setup.line().baud())
            .panel(width(setup.size()), height(setup.size()));
    if (setup.has(SharedOptions.READING)) {
      builder.readings(SharedOptions.readings(setup, Cy327Reading.values()));
    }
    if (setup.has(SharedOptions.TRANSMIT_ONLY)) {
      builder.transmitOnly();
    }
    return (setup.has(SharedOptions.BINARY) ? builder.binary() : builder)::open;
  }

  @Override
  public List<CommandOption> commandOptions() {
    return List.of(
        new CommandOption("probe", DRIVE_PINS, other -> "--drive-pins does not apply to " + other),
        KeypadLabels.OPTION);
  }

  @Override
  public void checkProbe(DeviceSetup setup) {
    if (setup.size().columns() < 10 || setup.size().rows() < 4) {
      throw new IllegalArgumentException(
          "the cy327 probe needs a size of at least 10x4, but it was " + setup.size());
    }
  }

  @Override
  public void probe(Probe.Run run) {
    Report report = run.report();
    Cy327Probe probe = new Cy327Probe(run.rawLink(), run.setup().size(), report);
    run.directly(
        () -> {
          probe.queries();
          if (run.setup().has(DRIVE_PINS)) {
            probe.asciiKeys();
          } else {
            report.untried("ASCII keys", "--drive-pins tries it; disconnect pins 1 to 8 first");
          }
          probe.patterns();
          probe.powerUp();
        });
    report.finish("Cy327.builder()", "FakeCy327.builder()");
  }

  @Override
  public Optional<KeySource> keySource(Cy327 lcd, String mode) {
    return switch (mode) {
      case "soft" -> Optional.of(lcd.softKeys().keySource());
      case "cursor" -> Optional.of(lcd.cursorKeys().keySource());
      case "ascii" -> Optional.of(lcd.asciiKeys().keySource());
      case "matrix" -> Optional.of(lcd.matrixKeys().keySource());
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<FakeKeyboard> keyboard(FakeCy327 fake, DeviceSetup setup) {
    return Optional.of(new Cy327Keyboard(fake));
  }

  @Override
  public Optional<Controls> controls(FakeDevice fake) {
    return fake instanceof FakeCy327 lcd ? Optional.of(Cy327Controls.of(lcd)) : Optional.empty();
  }

  @Override
  public List<DemoScene<Cy327, FakeCy327>> demo(DeviceSetup setup) {
    if (setup.size().columns() < 40 || setup.size().rows() < 8) {
      throw new IllegalArgumentException(
          "the cy327 demo needs a size of at least 40x8, but it was " + setup.size());
    }
    return Cy327Demo.scenes();
  }

  @Override
  public Optional<Painter<Cy327>> painter() {
    return Optional.of((lcd, image, dithering) -> lcd.screen().picture(image, dithering));
  }

  /** A panel is a whole number of bytes wide, which leaves out every fourth column count. */
  private static int width(Size size) {
    if (size.columns() > 42 || size.rows() > 16) {
      throw new IllegalArgumentException("size must be at most 42x16 on cy327, but was " + size);
    }
    int dots = (size.columns() * CELL_WIDTH + 7) / 8 * 8;
    if (dots / CELL_WIDTH != size.columns()) {
      throw new IllegalArgumentException(
          "no cy327 panel is %s, since its width is whole bytes; the next is %s"
              .formatted(size, new Size(dots / CELL_WIDTH, size.rows())));
    }
    return dots;
  }

  private static int height(Size size) {
    return size.rows() * CELL_HEIGHT;
  }

  private static void checkFormat(DeviceSetup setup) {
    WordFormat format = setup.line().format();
    if (!format.equals(WordFormat.EIGHT_N_ONE)) {
      throw new IllegalArgumentException("word format must be 8N1 on cy327, but was " + format);
    }
  }
}
