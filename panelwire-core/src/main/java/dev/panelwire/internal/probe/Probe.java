package dev.panelwire.internal.probe;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.PanelwireException;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.DeviceOption;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.DeviceSetup;
import dev.panelwire.internal.link.ForwardingLink;
import dev.panelwire.internal.provider.Providers;
import dev.panelwire.internal.provider.Setup;
import dev.panelwire.internal.provider.SharedOptions;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One device's experiments, from a known state to a clean screen. */
public final class Probe {
  private final DeviceProvider<?, ?> device;
  private volatile Setup setup;
  private boolean stopped;
  private @Nullable Link untidy;

  /** Checks the setup, before any port is opened. */
  public Probe(DeviceProvider<?, ?> device, DeviceSetup setup) {
    this.device = device;
    this.setup = (Setup) setup;
    refuse(SharedOptions.ADDRESS, "needs the chip's own serial line");
    refuse(SharedOptions.TRANSMIT_ONLY, "needs replies");
    refuse(SharedOptions.BINARY, "picks the format for each experiment");
    if (device instanceof Experiments experiments) {
      experiments.checkProbe(setup);
    }
    var unused = device.opener(setup, Recovery.none());
  }

  private void refuse(DeviceOption option, String because) {
    if (device.options().contains(option) && setup.has(option)) {
      throw new IllegalArgumentException(
          setup.nameOf(option) + " does not apply to probe, which " + because);
    }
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
    if (device instanceof Experiments experiments) {
      experiments.probe(new Run(link, report));
    } else {
      withDriver(device, link, display -> showScreens(display, report));
      report.finish("", "");
    }
  }

  private void showScreens(TextDisplay display, Report report) {
    for (String text : device.probeScreens(setup)) {
      display.show(text);
      List<String> rows = text.lines().map(String::stripTrailing).toList();
      String shown = String.join("\n", rows).stripTrailing();
      report.pattern(
          "a screen of text",
          new Appearance(
              "It reads \"" + String.join("\" over \"", rows) + "\"",
              fake -> fake.text().equals(shown)),
          Appearance.onlyReal("It is blank or garbled, as with a wrong --baud or --size"));
    }
    display.clear();
  }

  /** What a device's experiments work with. */
  public final class Run {
    private final Link link;
    private final Report report;

    private Run(Link link, Report report) {
      this.link = link;
      this.report = report;
    }

    public DeviceSetup setup() {
      return setup;
    }

    public Report report() {
      return report;
    }

    /** Returns a new way to send and receive raw bytes, which fails once the probe is stopped. */
    public RawLink rawLink() {
      return Probe.this.rawLink(link);
    }

    /** Gives the drivers that are opened from here on an option that an experiment has found. */
    public void assume(DeviceOption option, String value) {
      setup = setup.with(option, value);
    }

    /** Runs experiments that send raw bytes. The screen is cleared before and after. */
    public void directly(Runnable experiments) {
      Probe.this.directly(link, experiments);
    }

    /** Runs experiments through the driver, then closes it and the link. */
    public void withDriver(Consumer<TextDisplay> experiments) {
      Probe.this.withDriver(device, link, experiments);
    }
  }

  /** Ends the experiments from any thread, and leaves the device as their end would. */
  public synchronized void stop() {
    stopped = true;
    tidy();
  }

  private RawLink rawLink(Link link) {
    return new RawLink(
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
      Link borrowed = new WriteOnlyLink(link);
      withDriver(device, borrowed, TextDisplay::clear);
      untidy = borrowed;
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
      DeviceProvider<D, ?> kind, Link link, Consumer<TextDisplay> work) {
    D driver = kind.opener(setup, Recovery.none()).apply(link);
    try {
      work.accept(driver);
    } finally {
      Providers.close(driver, link);
    }
  }

  /** A link that a driver can write to, but can neither listen to nor close. */
  private record WriteOnlyLink(Link link) implements Link {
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
