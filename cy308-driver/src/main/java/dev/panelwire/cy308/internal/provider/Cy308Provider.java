package dev.panelwire.cy308.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.WordFormat;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.Cy308Builder;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.fake.FakeCy308;
import dev.panelwire.driver.DemoScene;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.fake.Control;
import dev.panelwire.fake.Controls;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.probe.Experiments;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.provider.BuiltInProvider;
import dev.panelwire.internal.provider.SharedOptions;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The CY308 LED controller. */
public final class Cy308Provider implements BuiltInProvider<Cy308, FakeCy308>, Experiments {
  /** Called by the service loader. */
  public Cy308Provider() {}

  @Override
  public String name() {
    return "cy308";
  }

  @Override
  public int rank() {
    return 2;
  }

  @Override
  public LineSettings line() {
    return LineSettings.of(2400);
  }

  @Override
  public Size size() {
    return new Size(32, 1);
  }

  @Override
  public List<DeviceOption> options() {
    return List.of(
        SharedOptions.BINARY,
        SharedOptions.ADDRESS,
        SharedOptions.TRANSMIT_ONLY,
        SharedOptions.READING,
        Cy308Modules.OPTION);
  }

  @Override
  public FakeCy308 fake(DeviceSetup setup) {
    checkFormat(setup);
    return Cy308Modules.of(setup)
        .fit(FakeCy308.builder())
        .readings(SharedOptions.readings(setup, Cy308Reading.values()))
        .rows(setup.size().rows())
        .build();
  }

  @Override
  public Function<Link, Cy308> opener(DeviceSetup setup, Recovery recovery) {
    checkFormat(setup);
    Cy308Builder builder =
        Cy308Modules.of(setup)
            .fit(Cy308.builder())
            .recovery(recovery)
            .baud(setup.line().baud())
            .rows(setup.size().rows());
    if (setup.has(SharedOptions.READING)) {
      builder.readings(SharedOptions.readings(setup, Cy308Reading.values()));
    }
    if (setup.has(SharedOptions.TRANSMIT_ONLY)) {
      builder.transmitOnly();
    }
    return (setup.has(SharedOptions.BINARY) ? builder.binary() : builder)::open;
  }

  @Override
  public void probe(Probe.Run run) {
    Cy308Probe probe = new Cy308Probe(run.rawLink(), run.report());
    probe.modules(run.setup()).ifPresent(type -> run.assume(Cy308Modules.OPTION, type));
    run.directly(probe::run);
    run.report().finish("Cy308.builder()", "FakeCy308.builder()");
  }

  @Override
  public Optional<Controls> controls(FakeDevice fake) {
    return fake instanceof FakeCy308 sign
        ? Optional.of(new Controls("CY308", clockPins(sign)))
        : Optional.empty();
  }

  /** Both pins rest high, so the lamps light when they are low. */
  private static List<Control.Group> clockPins(FakeCy308 fake) {
    return List.of(
        new Control.Group(
            "Clock gate",
            3,
            List.of(
                new Control.Key("Hold low", () -> fake.driveGate(false)),
                new Control.Key("Let go", () -> fake.driveGate(true)),
                new Control.Lamp("Low", !fake.gatePin()))),
        new Control.Group("Alarm", 1, List.of(new Control.Lamp("Low", !fake.alarmPin()))));
  }

  @Override
  public List<DemoScene<Cy308, FakeCy308>> demo(DeviceSetup setup) {
    if (setup.size().columns() < Cy308Demo.COLUMNS) {
      throw new IllegalArgumentException(
          "the cy308 demo needs at least %d columns, but the size was %s"
              .formatted(Cy308Demo.COLUMNS, setup.size()));
    }
    return Cy308Demo.scenes(setup.size());
  }

  private static void checkFormat(DeviceSetup setup) {
    WordFormat format = setup.line().format();
    if (!format.equals(WordFormat.EIGHT_N_ONE)) {
      throw new IllegalArgumentException("word format must be 8N1 on cy308, but was " + format);
    }
  }
}
