package dev.panelwire.cli.probe;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.cli.device.Device;
import dev.panelwire.cli.device.Setup;
import dev.panelwire.internal.link.ForwardingLink;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One device's experiments, from a known state to a clean screen. */
public final class Probe {
  private final Device<?, ?> device;
  private volatile Setup setup;
  private boolean drivePins;
  private boolean stopped;
  private @Nullable Link untidy;

  /** Checks the setup, before any port is opened. */
  public Probe(Device<?, ?> device, Setup setup) {
    if (setup.address().isPresent()) {
      throw new IllegalArgumentException(
          "--address does not apply to probe, which needs the chip's own serial line");
    }
    if (setup.choices().containsKey("--transmit-only")) {
      throw new IllegalArgumentException(
          "--transmit-only does not apply to probe, which needs replies");
    }
    if (setup.binary()) {
      throw new IllegalArgumentException(
          "--binary does not apply to probe, which picks the format for each experiment");
    }
    if (device.name().equals("cy327") && (setup.size().columns() < 10 || setup.size().rows() < 4)) {
      throw new IllegalArgumentException(
          "the cy327 probe needs a size of at least 10x4, but it was " + setup.size());
    }
    this.device = device;
    this.setup = setup;
    var unused = device.driver(setup, Recovery.none());
  }

  /** Allows the experiments that drive output pins. */
  public void drivePins() {
    if (!device.name().equals("cy327")) {
      throw new IllegalArgumentException("--drive-pins does not apply to " + device.name());
    }
    drivePins = true;
  }

  /** Runs the experiments, and prints the report as it goes. */
  public void run(Link link, Viewer viewer, PrintWriter out) {
    Report report = new Report(out, viewer, link.clock());
    report.line(
        "Probe of %s, %s, %s, on %s"
            .formatted(
                device.name(),
                setup.size(),
                setup.line(),
                viewer.isFake() ? "its fake: this says nothing about hardware" : link));
    switch (device.name()) {
      case "cy327" -> {
        Cy327Probe probe = new Cy327Probe(wire(link), setup.size(), report);
        directly(
            link,
            () -> {
              probe.queries();
              if (drivePins) {
                probe.asciiKeys();
              } else {
                report.untried("ASCII keys", "--drive-pins tries it; disconnect pins 1 to 8 first");
              }
              probe.patterns();
              probe.powerUp();
            });
        report.finish("Cy327.builder()", "FakeCy327.builder()");
      }
      case "cy308" -> {
        Cy308Probe probe = new Cy308Probe(wire(link), report);
        setup = probe.modules(setup);
        directly(link, probe::run);
        report.finish("Cy308.builder()", "FakeCy308.builder()");
      }
      case "cherry" -> {
        directly(link, () -> Patterns.cherry(wire(link), setup.size().columns(), report));
        report.finish("", "FakeCherry.builder()");
      }
      case "c10607" -> {
        directly(link, () -> Patterns.c10607(wire(link), report));
        report.finish("", "FakeC10607.builder()");
      }
      case "rio-lcd" -> {
        withDriver(
            device,
            link,
            lcd -> {
              Patterns.lcd(lcd, setup, report);
              lcd.clear();
            });
        report.finish("Hd44780.builder()", "");
      }
      default -> throw new IllegalArgumentException("there is no probe for " + device.name());
    }
  }

  /** Ends the experiments from any thread, and leaves the device as their end would. */
  public synchronized void stop() {
    stopped = true;
    tidy();
  }

  private Wire wire(Link link) {
    return new Wire(
        new ForwardingLink(link) {
          @Override
          public void write(byte[] bytes) {
            synchronized (Probe.this) {
              checkRunning();
              super.write(bytes);
            }
          }
        },
        setup.line());
  }

  private void checkRunning() {
    if (stopped) {
      throw new LinkException(LinkException.Reason.CLOSED, "the probe was stopped", null);
    }
  }

  /** The driver knows how to reach a known state from any other, so it goes first and last. */
  private void directly(Link link, Runnable experiments) {
    synchronized (this) {
      checkRunning();
      Link lent = new Lent(link);
      withDriver(device, lent, TextDisplay::clear);
      untidy = lent;
    }
    try {
      experiments.run();
    } catch (RuntimeException e) {
      try {
        tidy();
      } catch (PanelwireException also) {
        e.addSuppressed(also);
      }
      throw e;
    }
    tidy();
  }

  private synchronized void tidy() {
    Link link = untidy;
    untidy = null;
    if (link != null) {
      withDriver(device, link, TextDisplay::clear);
    }
  }

  private <D extends TextDisplay> void withDriver(
      Device<D, ?> kind, Link link, Consumer<TextDisplay> work) {
    D driver = kind.driver(setup, Recovery.none()).apply(link);
    try {
      work.accept(driver);
    } finally {
      kind.close(driver);
    }
  }

  /** A link that a driver can write to, but can neither listen to nor close. */
  private record Lent(Link link) implements Link {
    @Override
    public void write(byte[] bytes) {
      link.write(bytes);
    }

    @Override
    public Optional<LineSettings> settings() {
      return link.settings();
    }

    @Override
    public Clock clock() {
      return link.clock();
    }

    @Override
    public String toString() {
      return link.toString();
    }
  }
}
