package dev.panelwire.cli;

import dev.panelwire.LineSettings;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.fake.FakeKeyboard;
import dev.panelwire.internal.provider.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** One emulated device, on a cable of its own or behind a CY233. */
record EmulatedDevice(
    String name,
    LineSettings line,
    FakeDevice shown,
    FakeDevice farEnd,
    Optional<FakeKeyboard> keyboard)
    implements Emulated {
  static <F extends FakeDevice> EmulatedDevice of(DeviceProvider<?, F> device, Setup setup) {
    F fake = device.fake(setup);
    FakeDevice farEnd = Wiring.farEnd(fake, setup);
    return new EmulatedDevice(
        device.name(), setup.line(), fake, farEnd, device.keyboard(fake, setup));
  }

  @Override
  public List<String> draw(int columns, int lines) {
    return draw(shown, columns, lines);
  }

  /** Returns the text and the dots; where both do not fit, the dots; failing that, the text. */
  static List<String> draw(FakeDevice fake, int columns, int lines) {
    List<String> screen = new ArrayList<>(Drawing.framed(fake.rows()));
    List<String> pixels = fake.pixels();
    if (!pixels.isEmpty()) {
      List<String> dots = Drawing.framed(Drawing.braille(pixels));
      if (dots.size() <= lines && dots.get(0).length() <= columns) {
        if (screen.size() + dots.size() > lines) {
          screen.clear();
        }
        screen.addAll(dots);
      }
    }
    return screen.subList(0, Math.min(screen.size(), lines));
  }

  @Override
  public Runnable traceTo(Consumer<String> out) {
    Trace trace = new Trace(out);
    shown.onTrace(trace);
    return trace::flush;
  }
}
