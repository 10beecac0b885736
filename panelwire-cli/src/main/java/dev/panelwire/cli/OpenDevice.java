package dev.panelwire.cli;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Links;
import dev.panelwire.TextDisplay;
import dev.panelwire.cli.text.UserFiles;
import dev.panelwire.cy233.Cy233Network;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.fake.FakeDevice;
import dev.panelwire.internal.nativecode.NativeLibrary;
import dev.panelwire.internal.port.Ports;
import dev.panelwire.internal.provider.Providers;
import dev.panelwire.internal.provider.Setup;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * An open driver, on a port or on its fake. Beside a port, the fake is sent a copy of every byte,
 * so it shows what the device should. Ctrl-C closes it as its end would.
 */
final class OpenDevice<D extends TextDisplay, F extends FakeDevice> implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OpenDevice.class);

  private final D driver;
  private final F fake;
  private final FakeDevice farEnd;
  private final Runnable closeNetwork;
  private final Link link;
  private final OutageTracker outages;
  private final StoppableLink stoppable;
  private final boolean real;
  private final Consumer<F> afterClose;
  private boolean closed;

  /** Opens the driver. {@code afterClose} is given the fake once the last byte has gone. */
  OpenDevice(
      DeviceProvider<D, F> device, Setup setup, LinkOptions options, Consumer<F> afterClose) {
    outages =
        new OutageTracker(
            Objects.requireNonNullElse(options.port, device.name()), options.recovery());
    Function<Link, D> opener = device.opener(setup, outages.recovery());
    UserFiles.checkOutput(options.capture);
    this.afterClose = afterClose;
    fake = device.fake(setup);
    real = options.port != null;
    farEnd = Wiring.farEnd(fake, setup);
    Link opened = farEnd.link();
    opened.configure(setup.line());
    if (options.port != null) {
      NativeLibrary.usePrivateFolder();
      stoppable =
          new StoppableLink(
              outages.watch(Ports.open(options.port, setup.line(), outages.recovery())));
      opened = new TappedLink(stoppable, new FakeFeed(farEnd, opened));
    } else {
      stoppable = new StoppableLink(opened);
      opened = stoppable;
    }
    Runnable closer = () -> {};
    try {
      if (options.capture != null) {
        opened = new TappedLink(opened, new CaptureFile(options.capture));
      }
      if (setup.address().isPresent()) {
        Cy233Network network = Cy233Network.builder().recovery(outages.ringRecovery()).open(opened);
        closer = network::close;
        opened = network.node(setup.address().getAsInt());
      }
      driver = opener.apply(opened);
    } catch (RuntimeException e) {
      opened.close();
      closer.run();
      throw e;
    }
    closeNetwork = closer;
    link = opened;
    Links.onShutdown(this::closeAtShutdown);
  }

  D driver() {
    return driver;
  }

  F fake() {
    return fake;
  }

  /** Returns whether the driver is on a port. */
  boolean real() {
    return real;
  }

  /** Waits on the link's clock, which takes no time on a fake. */
  void pause(Duration time) {
    link.clock().sleep(time);
  }

  /** Returns the time on the link's clock. */
  long nanoTime() {
    return link.clock().nanoTime();
  }

  /** Throws if the link is lost and is not being reconnected. */
  void checkLink() {
    if (!outages.recovery().reconnects()) {
      outages.check();
    }
  }

  private void closeAtShutdown() {
    stoppable.stopSoon();
    try {
      release();
    } catch (RuntimeException e) {
      LOG.warn("{}", e.getMessage());
    }
  }

  /** Waits for a link that is being reconnected, and fails if the last screen may not be shown. */
  @Override
  public void close() {
    driver
        .ability(ScreenSupport.class)
        .map(ScreenSupport::connection)
        .filter(connection -> connection.recovery().reconnects())
        .ifPresent(outages::noteIfDown);
    outages.awaitRecovery();
    release();
    outages.check();
  }

  private synchronized void release() {
    if (closed) {
      return;
    }
    closed = true;
    stoppable.exemptThisThread();
    try {
      Providers.close(driver, link);
    } finally {
      closeNetwork.run();
    }
    if (!real) {
      Violations.warnOf(farEnd);
    }
    afterClose.accept(fake);
  }

  /** Feeds a fake as slowly as it needs: the driver's pauses pass on another clock. */
  private record FakeFeed(FakeDevice fake, Link cable) implements Link {
    @Override
    public void write(byte[] bytes) {
      fake.feed(bytes);
    }

    @Override
    public void configure(LineSettings settings) {
      cable.configure(settings);
    }
  }
}
