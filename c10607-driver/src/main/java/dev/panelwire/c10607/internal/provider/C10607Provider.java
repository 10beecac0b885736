package dev.panelwire.c10607.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.c10607.C10607;
import dev.panelwire.c10607.C10607Builder;
import dev.panelwire.c10607.C10607Reading;
import dev.panelwire.c10607.NumberStyle;
import dev.panelwire.c10607.fake.FakeC10607;
import dev.panelwire.driver.DemoScene;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.internal.probe.Experiments;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.provider.BuiltInProvider;
import dev.panelwire.internal.provider.Setup;
import dev.panelwire.internal.provider.SharedOptions;
import java.util.List;
import java.util.function.Function;

/** The C10607 seven-segment display. */
public final class C10607Provider implements BuiltInProvider<C10607, FakeC10607>, Experiments {
  /** Called by the service loader. */
  public C10607Provider() {}

  @Override
  public String name() {
    return "c10607";
  }

  @Override
  public int rank() {
    return 4;
  }

  @Override
  public LineSettings line() {
    return LineSettings.of(2400);
  }

  @Override
  public Size size() {
    return new Size(5, 1);
  }

  @Override
  public List<DeviceOption> options() {
    return List.of(SharedOptions.READING);
  }

  @Override
  public FakeC10607 fake(DeviceSetup setup) {
    check(setup);
    return FakeC10607.builder()
        .readings(SharedOptions.readings(setup, C10607Reading.values()))
        .build();
  }

  @Override
  public Function<Link, C10607> opener(DeviceSetup setup, Recovery recovery) {
    check(setup);
    var unused = SharedOptions.readings(setup, C10607Reading.values()); // Checked, but the fake's.
    C10607Builder builder = C10607.builder().recovery(recovery);
    // A command shows every screen that it is given; a program wants only the newest.
    return (((Setup) setup).onCommandLine() ? builder.everyFrame() : builder)::open;
  }

  @Override
  public void probe(Probe.Run run) {
    run.directly(() -> C10607Patterns.show(run.rawLink(), run.report()));
    run.report().finish("", "FakeC10607.builder()");
  }

  @Override
  public List<DemoScene<C10607, FakeC10607>> demo(DeviceSetup setup) {
    check(setup);
    NumberStyle fit = NumberStyle.bestFit();
    return List.of(
        new DemoScene<>("temperature", "21.46 with a unit", d -> d.show(21.46, fit.suffix("°C"))),
        new DemoScene<>("best-fit", "as much of pi as fits", d -> d.show(Math.PI)),
        new DemoScene<>("zero-padded", "-7, padded with zeros", d -> d.show(-7, fit.zeroPadded())),
        new DemoScene<>("hex", "a number in hex", d -> d.showHex(0xC0FFE)),
        new DemoScene<>("text", "letters, in the case that the board draws", d -> d.show("Ready")),
        new DemoScene<>("overflow", "123456 is too high", d -> d.show(123456)));
  }

  private void check(DeviceSetup setup) {
    if (!setup.line().equals(line())) {
      throw new IllegalArgumentException(
          "the line must be " + line() + " on c10607, but was " + setup.line());
    }
    if (!setup.size().equals(size())) {
      throw new IllegalArgumentException(
          "size must be " + size() + " on c10607, but was " + setup.size());
    }
  }
}
