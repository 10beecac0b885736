package dev.panelwire.cli;

import dev.panelwire.TextDisplay;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.driver.DemoScene;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.Setup;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Plays each device's scenes. */
@Command(name = "demo", description = "Shows what each device can do, and prints the screens.")
final class DemoCommand implements Runnable {
  private static final Duration HOLD = Duration.ofSeconds(3);

  private static final Duration FRAME = Duration.ofMillis(100);

  private final Streams streams;
  private final Devices devices;
  private final Animation animation = new Animation();

  @Parameters(
      arity = "0..1",
      paramLabel = "DEVICE",
      description = "One of: " + Devices.NAMES + ". Without it, all of them.")
  private @Nullable String name;

  @Option(names = "--png", paramLabel = "DIR", description = "Save each screen as a picture.")
  private @Nullable Path pictures;

  @Option(names = "--gif", paramLabel = "FILE", description = "Record a looping animation.")
  private @Nullable Path gif;

  @Mixin private LinkOptions link = new LinkOptions();
  @Mixin private SetupOptions options = new SetupOptions();

  DemoCommand(Streams streams, Devices devices) {
    this.streams = streams;
    this.devices = devices;
  }

  @Override
  public void run() {
    List<DeviceProvider<?, ?>> chosen = name == null ? devices.all() : List.of(devices.named(name));
    if (chosen.size() > 1 && (link.given() || options.given())) {
      throw new IllegalArgumentException(
          "these options are for one device: name one of " + devices.names());
    }
    UserFiles.checkOutput(gif, link.capture);
    for (DeviceProvider<?, ?> device : chosen) {
      play(device);
    }
    if (gif != null) {
      animation.write(gif);
    }
  }

  private <D extends TextDisplay, F extends FakeDevice> void play(DeviceProvider<D, F> device) {
    Setup setup = options.applyTo(device);
    List<DemoScene<D, F>> scenes = device.demo(setup);
    if (pictures != null) {
      UserFiles.createFolder(pictures);
    }
    try (OpenDevice<D, F> open = new OpenDevice<>(device, setup, link, fake -> {})) {
      F fake = open.fake();
      int number = 0;
      for (DemoScene<D, F> scene : scenes) {
        scene.draw().accept(open.driver());
        if (!open.real()) {
          scene.userAction().accept(fake);
        }
        print(device.name() + ": " + scene.caption(), fake.rows(), fake.pixels());
        if (pictures != null) {
          number++;
          fake.writePng(
              pictures.resolve(device.name() + "-" + number + "-" + scene.name() + ".png"));
        }
        hold(open);
      }
    }
  }

  private void hold(OpenDevice<?, ?> open) {
    if (gif == null) {
      open.pause(HOLD);
      return;
    }
    for (long frame = 0; frame < HOLD.dividedBy(FRAME); frame++) {
      animation.add(open.fake().image(), FRAME);
      open.pause(FRAME);
      if (open.real()) {
        open.fake().advance(FRAME); // Beside a port, nothing else moves the fake's clock.
      }
    }
  }

  private void print(String caption, List<String> rows, List<String> pixels) {
    PrintWriter out = streams.out();
    out.println(caption);
    Drawing.framed(rows).forEach(out::println);
    if (!pixels.isEmpty()) {
      Drawing.framed(Drawing.braille(pixels)).forEach(out::println);
    }
    out.println();
    out.flush();
  }
}
