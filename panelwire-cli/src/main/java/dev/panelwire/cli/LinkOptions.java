package dev.panelwire.cli;

import dev.panelwire.Recovery;
import dev.panelwire.internal.provider.GivenOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a driver's bytes go. */
final class LinkOptions {
  @Option(
      names = "--port",
      paramLabel = "PORT",
      description =
          "Such as /dev/ttyUSB0, COM3, usb:SERIAL or tcp://host:port. Without it, the fake is driven.")
  @Nullable String port;

  @Option(names = "--capture", paramLabel = "FILE", description = "Save every byte sent, raw.")
  @Nullable Path capture;

  @Option(
      names = "--reconnect",
      description = "After a loss, connect again and restore the screen.")
  private boolean reconnect;

  @Option(
      names = "--refresh",
      paramLabel = "SECONDS",
      description = "Send everything again this often.")
  private @Nullable Double refresh;

  @Option(
      names = "--wait",
      description = "Wait for a port, device or node that is missing at first, and reconnect.")
  boolean waits;

  Recovery recovery() {
    Map<String, List<String>> given = new HashMap<>();
    if (reconnect) {
      given.put("reconnect", List.of(""));
    }
    if (waits) {
      given.put("wait", List.of(""));
    }
    if (refresh != null) {
      given.put("refresh", List.of(refresh.toString()));
    }
    return new GivenOptions(given, true).addTo(Recovery.none());
  }

  /** Returns whether a driver is to send things again. */
  boolean recovers() {
    return reconnect || waits || refresh != null;
  }

  /** Returns whether any was given. */
  boolean given() {
    return port != null || capture != null || recovers();
  }
}
