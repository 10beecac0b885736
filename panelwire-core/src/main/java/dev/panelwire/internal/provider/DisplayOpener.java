package dev.panelwire.internal.provider;

import dev.panelwire.Display;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.TextDisplay;
import dev.panelwire.driver.DeviceProvider;
import dev.panelwire.internal.port.Ports;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a display's name, checks all of it, and then opens the port and the driver. */
public final class DisplayOpener {
  /** The one that opens real ports. */
  public static final DisplayOpener SYSTEM = new DisplayOpener(Ports::open);

  private static final Pattern NAME = Pattern.compile("(?s)([^:?]*):([^?]*)(?:\\?(.*))?");

  /** Opens a port, as {@link Ports#open} does. */
  public interface PortOpener {
    Link open(String port, LineSettings line, Recovery recovery);
  }

  private final PortOpener ports;
  private final SharedRings rings = new SharedRings();

  public DisplayOpener(PortOpener ports) {
    this.ports = ports;
  }

  /** Does what {@link dev.panelwire.Displays#open(String, Recovery)} describes. */
  public Display open(String name, Recovery recovery) {
    List<DeviceProvider<?, ?>> devices = Providers.devices();
    Matcher parts = NAME.matcher(name);
    if (!parts.matches() || parts.group(2).isBlank()) {
      throw new IllegalArgumentException(
          "a display's name must be DEVICE:PORT?option=value&..., such as cy308:COM3?baud=9600, but was '%s'; the devices are %s"
              .formatted(name, Providers.names(devices)));
    }
    DeviceProvider<?, ?> device = Providers.named(parts.group(1).strip(), devices);
    GivenOptions given = GivenOptions.parse(Objects.requireNonNullElse(parts.group(3), ""), device);
    return open(
        name.strip(),
        device,
        parts.group(2).strip(),
        Setup.of(device, given),
        given.addTo(recovery));
  }

  private <D extends TextDisplay> Display open(
      String name, DeviceProvider<D, ?> device, String port, Setup setup, Recovery recovery) {
    Function<Link, D> opener = device.opener(setup, recovery);
    LineSettings line = setup.line();
    Link link;
    Runnable release;
    if (setup.address().isPresent()) {
      Recovery shared = SharedRings.ringPart(recovery);
      Function<Link, RingProvider.Ring> ringOpener = ringProvider().opener(line, shared);
      SharedRings.Lease lease =
          rings.lease(
              port,
              new SharedRings.Settings(line, shared.reconnects(), shared.waitsForDevice()),
              setup.address().getAsInt(),
              () -> ringOpener.apply(ports.open(port, line, shared)));
      link = lease.link();
      release = lease.release();
    } else {
      rings.refuseIfRingOn(port);
      link = ports.open(port, line, recovery);
      release = link::close;
    }
    try {
      return new NamedDisplay(name, opener.apply(link), link, release);
    } catch (RuntimeException | Error e) {
      try {
        release.run();
      } catch (RuntimeException also) {
        if (!also.equals(e)) {
          e.addSuppressed(also);
        }
      }
      throw e;
    }
  }

  private static RingProvider ringProvider() {
    return Providers.ring()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the option address goes through a CY233, whose jar is missing; add"
                        + " dev.panelwire:cy233-net to the class path or module path"));
  }
}
