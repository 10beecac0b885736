package dev.panelwire.cherry.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.Size;
import dev.panelwire.cherry.Cherry;
import dev.panelwire.cherry.CherryModel;
import dev.panelwire.cherry.CherryReading;
import dev.panelwire.cherry.CursorStyle;
import dev.panelwire.cherry.EndOfLine;
import dev.panelwire.cherry.fake.FakeCherry;
import dev.panelwire.driver.DemoScene;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.internal.probe.Experiments;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.provider.BuiltInProvider;
import dev.panelwire.internal.provider.SharedOptions;
import java.util.List;
import java.util.function.Function;

/** The Cherry W416, W420 and W424; the size picks the model. */
public final class CherryProvider implements BuiltInProvider<Cherry, FakeCherry>, Experiments {
  /** Called by the service loader. */
  public CherryProvider() {}

  @Override
  public String name() {
    return "cherry";
  }

  @Override
  public int rank() {
    return 3;
  }

  @Override
  public LineSettings line() {
    return LineSettings.of(2400);
  }

  @Override
  public Size size() {
    return new Size(CherryModel.W420.frames(), 1);
  }

  @Override
  public List<DeviceOption> options() {
    return List.of(SharedOptions.READING);
  }

  @Override
  public FakeCherry fake(DeviceSetup setup) {
    return FakeCherry.builder()
        .readings(SharedOptions.readings(setup, CherryReading.values()))
        .frames(model(setup.size()).frames())
        .baud(setup.line().baud())
        .format(setup.line().format())
        .build();
  }

  @Override
  public Function<Link, Cherry> opener(DeviceSetup setup, Recovery recovery) {
    var unused = SharedOptions.readings(setup, CherryReading.values()); // Checked, but the fake's.
    LineSettings line = setup.line();
    return Cherry.builder()
            .recovery(recovery)
            .model(model(setup.size()))
            .baud(line.baud())
            .format(line.format())
        ::open;
  }

  @Override
  public void probe(Probe.Run run) {
    int frames = run.setup().size().columns();
    run.directly(() -> CherryPatterns.show(run.rawLink(), frames, run.report()));
    run.report().finish("", "FakeCherry.builder()");
  }

  @Override
  public List<DemoScene<Cherry, FakeCherry>> demo(DeviceSetup setup) {
    return List.of(
        new DemoScene<>(
            "marks",
            "periods and commas take no frame",
            display -> display.brightnessLevel(5).show("Total $1,234,567.89")),
        new DemoScene<>(
            "scroll",
            "horizontal scroll, a byte a step",
            display ->
                display
                    .clear()
                    .endOfLine(EndOfLine.SCROLL)
                    .print("The quick brown fox jumps over the lazy dog")),
        new DemoScene<>(
            "cursor",
            "the cursor, at low brightness",
            display -> display.brightnessLevel(2).show("Code? 47").cursor(CursorStyle.BLINKING)),
        new DemoScene<>(
            "flash",
            "the whole panel flashing",
            display -> display.brightnessLevel(5).show("** Door open **").blink(true)));
  }

  private static CherryModel model(Size size) {
    for (CherryModel model : CherryModel.values()) {
      if (size.equals(new Size(model.frames(), 1))) {
        return model;
      }
    }
    throw new IllegalArgumentException(
        "size must be 16x1, 20x1 or 24x1 on cherry, but was " + size);
  }
}
