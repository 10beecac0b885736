package org.example.pole;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.DeviceSetup;
import java.util.function.Function;

/** Offers the display to {@code Displays.open} and the command line, as {@code pole}. */
public final class PoleProvider implements DeviceProvider<Pole, FakePole> {
  @Override
  public String name() {
    return "pole";
  }

  @Override
  public LineSettings line() {
    return Pole.LINE;
  }

  @Override
  public Size size() {
    return Pole.SIZE;
  }

  @Override
  public Function<Link, Pole> opener(DeviceSetup setup, Recovery recovery) {
    checkSize(setup);
    return link -> Pole.open(link, recovery, false);
  }

  @Override
  public FakePole fake(DeviceSetup setup) {
    checkSize(setup);
    return new FakePole();
  }

  private static void checkSize(DeviceSetup setup) {
    if (!setup.size().equals(Pole.SIZE)) {
      throw new IllegalArgumentException("pole is 20x2, not " + setup.size() + "; leave size out");
    }
  }
}
