package dev.panelwire.cli;

import dev.panelwire.Dithering;
import dev.panelwire.Pictures;
import dev.panelwire.TextDisplay;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.Setup;
import dev.panelwire.internal.provider.SharedOptions;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows a picture file on a graphic display. */
@Command(name = "image", description = "Fits, dithers and sends a picture, and leaves it there.")
final class ImageCommand implements Runnable {
  private final Streams streams;
  private final Devices devices;

  @Parameters(index = "0", paramLabel = "DEVICE", description = Devices.PICTURE_NAMES + ".")
  private String name = "";

  @Parameters(index = "1", paramLabel = "PICTURE", description = "PNG, JPEG, GIF, BMP or TIFF.")
  private Path picture = Path.of("");

  @Option(
      names = "--dither",
      paramLabel = "KIND",
      description = "threshold, ordered, or floyd-steinberg (the default).")
  private String dither = "floyd-steinberg";

  @Option(names = "--png", paramLabel = "FILE", description = "Save the screen as a picture.")
  private @Nullable Path png;

  @Mixin private LinkOptions link = new LinkOptions();
  @Mixin private SetupOptions options = new SetupOptions();

  ImageCommand(Streams streams, Devices devices) {
    this.streams = streams;
    this.devices = devices;
  }

  @Override
  public void run() {
    show(devices.named(name));
  }

  private <D extends TextDisplay, F extends FakeDevice> void show(DeviceProvider<D, F> device) {
    DeviceProvider.Painter<D> painter =
        device
            .painter()
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        device.name() + " shows no pictures: use " + devices.pictureNames()));
    Dithering dithering = dithering();
    Setup given = options.applyTo(device);
    // Behind a CY233, a driver does without the binary format.
    Setup setup =
        device.options().contains(SharedOptions.BINARY)
            ? given.with(SharedOptions.BINARY, "")
            : given;
    UserFiles.checkOutput(png, picture, link.capture);
    UserFiles.checkOutput(link.capture, picture);
    BufferedImage image = read();
    try (OpenDevice<D, F> open = new OpenDevice<>(device, setup, link, this::report)) {
      Consumer<D> paint = driver -> painter.paint(driver, image, dithering);
      Progress.during(
          streams,
          "bytes",
          open.fake()::receivedCount,
          () -> rehearse(device, setup, paint),
          () -> paint.accept(open.driver()));
    }
  }

  /** Returns how many bytes a fake is sent for the same work. */
  private static <D extends TextDisplay, F extends FakeDevice> long rehearse(
      DeviceProvider<D, F> device, Setup setup, Consumer<D> work) {
    try (OpenDevice<D, F> open = new OpenDevice<>(device, setup, new LinkOptions(), fake -> {})) {
      work.accept(open.driver());
      return open.fake().receivedCount();
    }
  }

  private Dithering dithering() {
    return switch (dither.toLowerCase(Locale.ROOT).replace('_', '-')) {
      case "threshold" -> Dithering.THRESHOLD;
      case "ordered" -> Dithering.ORDERED;
      case "floyd-steinberg" -> Dithering.FLOYD_STEINBERG;
      default ->
          throw new IllegalArgumentException(
              "--dither must be threshold, ordered or floyd-steinberg, but was '" + dither + "'");
    };
  }

  private BufferedImage read() {
    try {
      return Pictures.read(picture);
    } catch (IOException e) {
      throw new IllegalArgumentException("cannot read " + e.getMessage(), e);
    }
  }

  private void report(FakeDevice fake) {
    if (link.port == null) {
      Drawing.framed(Drawing.braille(fake.pixels())).forEach(streams.out()::println);
      streams.out().flush();
    }
    if (png != null) {
      fake.writePng(png);
    }
  }
}
