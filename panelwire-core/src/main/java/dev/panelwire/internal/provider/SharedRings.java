package dev.panelwire.internal.provider;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.Recovery;
import dev.panelwire.internal.recovery.RecoveryPolicy;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rings that displays have opened by name: one for each port, closed with its last display.
 *
 * <p>A port's lock is held while its ring opens or closes, so that a slow port delays no other. The
 * lock of this object only guards the list, and no other is taken under it.
 */
public final class SharedRings {
  private final List<Port> ports = new ArrayList<>();

  SharedRings() {}

  /** What all displays on a port must agree on, since nodes inherit the ring's recovery. */
  record Settings(LineSettings line, boolean reconnects, boolean waits) {
    @Override
    public String toString() {
      return line + (waits ? " with wait" : reconnects ? " with reconnect" : " without reconnect");
    }
  }

  /** A node's link, and what gives it up; that is to be run once. */
  record Lease(Link link, Runnable release) {}

  /** Returns what a ring takes of a display's recovery. Refresh and listeners are the driver's. */
  public static Recovery ringPart(Recovery recovery) {
    RecoveryPolicy policy = (RecoveryPolicy) recovery;
    return new RecoveryPolicy(
        policy.reconnects(), policy.waitsForDevice(), policy.waits(), null, null, null);
  }

  /** Takes a node of the ring on a port, which is opened if no other display has it open. */
  Lease lease(String name, Settings settings, int address, Supplier<RingProvider.Ring> opener) {
    Port port = enter(name);
    Link link;
    try {
      link = port.openNode(settings, address, opener);
    } catch (RuntimeException | Error e) {
      leave(port);
      throw e;
    }
    return new Lease(
        link,
        () -> {
          try {
            port.closeNode(address, link);
          } finally {
            leave(port);
          }
        });
  }

  /** Refuses a display without an address on a port that has a ring. */
  synchronized void refuseIfRingOn(String name) {
    if (find(name).isPresent()) {
      throw new IllegalStateException(
          name + " is open as a CY233 ring; give this display an address, or close the others");
    }
  }

  private synchronized Port enter(String name) {
    Port port = find(name).orElseGet(() -> new Port(name));
    ports.add(port); // Once for each display that has it open, or is opening or closing it.
    return port;
  }

  private synchronized void leave(Port port) {
    ports.remove(port);
  }

  /** Both names are resolved afresh: a symbolic link may have appeared or moved since. */
  private Optional<Port> find(String name) {
    String wanted = resolved(name);
    return ports.stream().distinct().filter(port -> resolved(port.name).equals(wanted)).findFirst();
  }

  private static String resolved(String name) {
    if (name.matches("(?i)tcp://.*|usb:.*|(\\\\\\\\\\.\\\\)?COM\\d+")) {
      return name.toLowerCase(Locale.ROOT).replaceAll("^\\\\\\\\\\.\\\\|/$", "");
    }
    try {
      return Path.of(name).toRealPath().toString();
    } catch (IOException | InvalidPathException e) {
      return name;
    }
  }

  private static final class Port {
    private final String name;
    private final Set<Integer> addresses = new HashSet<>();
    private RingProvider.@Nullable Ring ring;
    private @Nullable Settings settings;

    Port(String name) {
      this.name = name;
    }

    synchronized Link openNode(Settings wanted, int address, Supplier<RingProvider.Ring> opener) {
      if (ring == null) {
        ring = opener.get();
        settings = wanted;
      } else if (!wanted.equals(settings)) {
        throw new IllegalStateException(
            "%s is open at %s, but address %d asks for %s; give all displays on a port the same baud, reconnect and wait"
                .formatted(name, settings, address, wanted));
      } else if (addresses.contains(address)) {
        throw new IllegalStateException(
            "address %d on %s is open already; share that Display, or close it first"
                .formatted(address, name));
      }
      try {
        Link link = ring.node(address);
        addresses.add(address);
        return link;
      } finally {
        closeIfUnused();
      }
    }

    synchronized void closeNode(int address, Link link) {
      try {
        link.close();
      } finally {
        addresses.remove(address);
        closeIfUnused();
      }
    }

    private void closeIfUnused() {
      RingProvider.Ring open = ring;
      if (open != null && addresses.isEmpty()) {
        ring = null;
        open.close();
      }
    }
  }
}
