package dev.panelwire.cli;

import dev.panelwire.Link;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.provider.Setup;
import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Feeds raw bytes to a fake. */
@Command(
    name = "replay",
    description = "Feeds raw bytes to a fake at power-on, and prints its screen.")
final class ReplayCommand implements Runnable {
  private final Streams streams;
  private final Devices devices;

  @Parameters(index = "0", paramLabel = "DEVICE", description = "One of: " + Devices.NAMES + ".")
  private String name = "";

  @Parameters(index = "1", paramLabel = "FILE", description = "The bytes; - is standard input.")
  private Path file = Path.of("-");

  @Option(names = "--png", paramLabel = "FILE", description = "Save the screen as a picture.")
  private @Nullable Path png;

  @Option(names = "--trace", description = "Print each decoded command on a line.")
  private boolean trace;

  @Option(names = "--json", description = "Print rows, pixels, replies and violations as JSON.")
  private boolean json;

  @Mixin private SetupOptions options = new SetupOptions();

  ReplayCommand(Streams streams, Devices devices) {
    this.streams = streams;
    this.devices = devices;
  }

  @Override
  public void run() {
    replay(devices.named(name));
  }

  private <F extends FakeDevice> void replay(DeviceProvider<?, F> device) {
    Setup setup = options.applyTo(device);
    F fake = device.fake(setup);
    FakeDevice farEnd = Wiring.farEnd(fake, setup);
    UserFiles.checkOutput(png, file);
    byte[] bytes = UserFiles.read(file, streams.in());
    Trace lines = new Trace((json ? streams.err() : streams.out())::println);
    if (trace) {
      fake.onTrace(lines);
    }
    // The fake's own record of replies keeps only the latest.
    ByteArrayOutputStream replies = new ByteArrayOutputStream();
    try (Link link = farEnd.link()) {
      link.configure(setup.line());
      link.listen(replies::writeBytes);
      farEnd.feed(bytes);
    }
    lines.flush();
    if (png != null) {
      fake.writePng(png);
    }
    if (json) {
      printJson(farEnd, fake.pixels(), replies.toByteArray());
    } else {
      fake.rows().forEach(streams.out()::println);
      streams.out().flush();
      Violations.warnOf(farEnd);
    }
  }

  private void printJson(FakeDevice fake, List<String> pixels, byte[] replies) {
    PrintWriter out = streams.out();
    out.println("{");
    out.println("  \"rows\": " + Json.array(fake.rows()) + ",");
    if (!pixels.isEmpty()) {
      out.println("  \"pixels\": " + Json.array(pixels) + ",");
    }
    out.println("  \"replies\": \"" + HexFormat.of().formatHex(replies) + "\",");
    out.println("  \"violations\": " + Json.array(fake.violations()));
    out.println("}");
  }
}
