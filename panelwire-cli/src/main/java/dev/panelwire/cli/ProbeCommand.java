package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelwire.Link;
import dev.panelwire.Links;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.nativecode.NativeLibrary;
import dev.panelwire.internal.probe.Probe;
import dev.panelwire.internal.probe.Viewer;
import dev.panelwire.internal.provider.Setup;
import java.io.BufferedReader;
import java.io.Console;
import java.io.InputStreamReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Tries our assumptions on a device. */
@Command(
    name = "probe",
    description =
        "Tries our assumptions on a device, and prints the options to set. Clears its screen.")
final class ProbeCommand implements Runnable {
  private final Streams streams;
  private final Devices devices;

  @Parameters(paramLabel = "DEVICE", description = "One of: " + Devices.NAMES + ".")
  private String name = "";

  @Mixin private LinkOptions link = new LinkOptions();
  @Mixin private SetupOptions options = new SetupOptions();

  ProbeCommand(Streams streams, Devices devices) {
    this.streams = streams;
    this.devices = devices;
  }

  @Override
  public void run() {
    DeviceProvider<?, ?> device = devices.named(name);
    Setup setup = options.applyTo(device);
    Probe probe = new Probe(device, setup);
    if (link.waits) {
      throw new IllegalArgumentException("--wait does not apply to probe");
    }
    if (link.recovers()) {
      throw new IllegalArgumentException("--reconnect and --refresh do not apply to probe");
    }
    FakeDevice fake = device.fake(setup);
    UserFiles.checkOutput(link.capture);
    Link opened;
    Viewer viewer;
    if (link.port == null) {
      opened = fake.link();
      opened.configure(setup.line());
      viewer = Viewer.of(fake);
    } else {
      NativeLibrary.usePrivateFolder();
      opened = Links.open(link.port, setup.line());
      Links.onShutdown(probe::stop);
      viewer =
          onTerminal()
              ? Viewer.at(
                  new BufferedReader(new InputStreamReader(streams.in(), UTF_8)), streams.err())
              : Viewer.unasked();
    }
    try {
      if (link.capture != null) {
        opened = new TappedLink(opened, new CaptureFile(link.capture));
      }
      probe.run(opened, viewer, streams.out());
    } finally {
      opened.close();
    }
  }

  /** From JDK 22 to 24 there is a console even without a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Both cases are handled.
  private static boolean onTerminal() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }
}
