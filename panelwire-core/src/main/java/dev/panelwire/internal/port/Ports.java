package dev.panelwire.internal.port;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Recovery;
import dev.panelwire.internal.link.ReopeningLink;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import dev.panelwire.serial.SerialPorts;
import dev.panelwire.tcp.TcpLinks;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Opens a serial or TCP port by its name. */
public final class Ports {
  private Ports() {}

  /**
   * Does what {@link dev.panelwire.Links#open} describes. If the port is missing and the recovery
   * waits for it, returns a link that is lost from the start and can be reconnected.
   */
  public static Link open(String port, LineSettings settings, Recovery recovery) {
    Objects.requireNonNull(port, "port");
    Objects.requireNonNull(settings, "settings");
    Function<LineSettings, Link> opener =
        TcpLinks.isAddress(port) ? TcpLinks.opener(port) : SerialPorts.SYSTEM.opener(port);
    try {
      return new ReopeningLink(opener, settings);
    } catch (LinkException e) {
      if (!((RecoveryPolicy) recovery).opensDespite(e)) {
        throw e;
      }
      return new ReopeningLink(opener, settings, new MissingPort(port, settings, e));
    }
  }

  /** Stands in for a port until it has been opened for the first time. */
  private record MissingPort(String name, LineSettings line, LinkException cause) implements Link {
    @Override
    public void write(byte[] bytes) {
      throw new LinkException(cause.reason(), String.valueOf(cause.getMessage()), cause);
    }

    @Override
    public boolean listen(Receiver receiver) {
      receiver.lost(cause);
      return true;
    }

    @Override
    public Optional<LineSettings> settings() {
      return Optional.of(line);
    }

    @Override
    public String toString() {
      return name;
    }
  }
}
