package dev.panelwire.cli.device;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.WordFormat;
import dev.panelwire.cy308.Cy308;
import dev.panelwire.cy308.Cy308Builder;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.fake.FakeCy308;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The CY308 LED controller. */
final class Cy308Device implements Device<Cy308, FakeCy308> {
  @Override
  public String name() {
    return "cy308";
  }

  @Override
  public LineSettings defaultLine() {
    return LineSettings.of(2400);
  }

  @Override
  public Size defaultSize() {
    return new Size(32, 1);
  }

  @Override
  public Set<String> options() {
    return Set.of("--reading", "--binary", "--address", "--transmit-only", "--module");
  }

  @Override
  public FakeCy308 newFake(Setup setup) {
    WordFormat format = setup.line().format();
    if (!format.equals(WordFormat.EIGHT_N_ONE)) {
      throw new IllegalArgumentException("word format must be 8N1 on cy308, but was " + format);
    }
    return Cy308Modules.of(setup)
        .fit(FakeCy308.builder())
        .readings(setup.readings(Cy308Reading.values()))
        .rows(setup.size().rows())
        .build();
  }

  @Override
  public Function<Link, Cy308> driver(Setup setup, Recovery recovery) {
    Cy308Builder builder =
        Cy308Modules.of(setup)
            .fit(Cy308.builder())
            .recovery(recovery)
            .baud(setup.line().baud())
            .rows(setup.size().rows());
    if (setup.choices().containsKey("--reading")) {
      builder.readings(setup.readings(Cy308Reading.values()));
    }
    if (setup.choices().containsKey("--transmit-only")) {
      builder.transmitOnly();
    }
    return (setup.binary() ? builder.binary() : builder)::open;
  }

  @Override
  public void close(Cy308 driver) {
    driver.close();
  }

  @Override
  public List<Scene<Cy308, FakeCy308>> demo(Setup setup) {
    if (setup.size().columns() < Cy308Demo.COLUMNS) {
      throw new IllegalArgumentException(
          "the cy308 demo needs at least %d columns, but the size was %s"
              .formatted(Cy308Demo.COLUMNS, setup.size()));
    }
    return Cy308Demo.scenes(setup.size());
  }
}
