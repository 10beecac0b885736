package dev.panelwire.serial;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.PortInfo;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Opens a port by its name, and from then on only the adapter that it found there.
 *
 * <p>An adapter is known by its USB vendor, product and serial number. It is followed to another
 * name only if it has a serial number that no other port shared at first: clones, and the ports of
 * one multi-port adapter, cannot be told apart by it.
 */
final class PortFinder {
  private static final String USB = "usb:";
  private static final String UNIDENTIFIED_REMEDY =
      "restart the program, or run it from plain jars on a runtime that has bin/java";

  private final SerialPorts ports;
  private final String name;
  private final @Nullable String serial;
  private boolean opened;
  private @Nullable PortInfo adapter;
  private boolean unique;

  /**
   * Whether the port that was first opened could not be identified, and so cannot be found again.
   */
  private boolean unidentified;

  /** The ports that the last listing could not identify. */
  private List<String> doubtful = List.of();

  PortFinder(SerialPorts ports, String name) {
    this.ports = ports;
    this.name = name;
    boolean usb = name.regionMatches(true, 0, USB, 0, USB.length());
    this.serial = usb ? name.substring(USB.length()).strip() : null;
    if ("".equals(serial)) {
      throw new IllegalArgumentException(
          "port must have a serial number after usb:, as in usb:A50285BI, but was '" + name + "'");
    }
  }

  /** Lists before opening and after, because an adapter can take another's name in between. */
  synchronized Link open(LineSettings settings) {
    if (!opened && serial == null) {
      ports.device(name); // A bad name is reported as such, even where native code cannot load.
    }
    if (unidentified) {
      throw new LinkException(
          Reason.NO_SUCH_PORT,
          name + ": cannot tell whether this is the same adapter; " + UNIDENTIFIED_REMEDY);
    }
    List<PortInfo> all = adapters();
    String device = find(all);
    Link link = ports.open(name, device, settings);
    try {
      at(all, device).ifPresent(this::checkUnchanged);
      if (!opened) {
        // If it was not listed, it may have been plugged in just now.
        remember(device, at(all, device).isPresent() ? all : adapters());
      }
    } catch (RuntimeException e) {
      link.close();
      throw e;
    }
    return link;
  }

  private String find(List<PortInfo> all) {
    if (adapter != null) {
      return findAgain(adapter, all);
    }
    return serial == null ? ports.device(name) : findBySerial(all);
  }

  private void remember(String device, List<PortInfo> all) {
    opened = true;
    adapter = at(all, device).orElse(null);
    unique = adapter != null && hasOwnSerialNumber(adapter, all);
    unidentified = doubtful.contains(device);
  }

  private void checkUnchanged(PortInfo expected) {
    List<PortInfo> all = adapters();
    if (at(alike(all, expected), expected.path()).isEmpty()) {
      throw missing("the adapter was unplugged while it was being opened; try again", all);
    }
  }

  private static boolean hasOwnSerialNumber(PortInfo port, List<PortInfo> all) {
    return port.serialNumber().isPresent() && alike(all, port).size() == 1;
  }

  private String findBySerial(List<PortInfo> all) {
    List<PortInfo> matches =
        all.stream()
            .filter(port -> port.serialNumber().orElse("").equalsIgnoreCase(serial))
            .toList();
    if (matches.isEmpty()) {
      throw missing("no adapter has this serial number; check it, and the cable", all);
    }
    if (matches.size() > 1) {
      throw missing("several ports have this serial number; name one by its path", matches);
    }
    return matches.get(0).path();
  }

  private String findAgain(PortInfo known, List<PortInfo> all) {
    List<PortInfo> matches = alike(all, known);
    if (unique && matches.size() == 1) {
      return matches.get(0).path();
    }
    String device = serial == null ? ports.device(name) : known.path();
    if (at(matches, device).isEmpty()) {
      throw missing("the adapter that was " + known + " is not back; plug it in again", all);
    }
    return device;
  }

  /** Lists the USB ports. macOS has two names for each, of which this keeps the first. */
  private List<PortInfo> adapters() {
    List<PortInfo> all = ports.list(name);
    doubtful = all.stream().map(PortInfo::path).filter(ports::isUnidentified).toList();
    return all.stream()
        .filter(port -> port.vendorId().isPresent())
        .filter(port -> at(all, port.path()).orElseThrow().equals(port))
        .toList();
  }

  private static Optional<PortInfo> at(List<PortInfo> ports, String device) {
    return ports.stream().filter(port -> callOut(port.path()).equals(callOut(device))).findFirst();
  }

  private static String callOut(String path) {
    return path.replace("/dev/tty.", "/dev/cu.");
  }

  private static List<PortInfo> alike(List<PortInfo> ports, PortInfo known) {
    return ports.stream()
        .filter(
            port ->
                port.vendorId().equals(known.vendorId())
                    && port.productId().equals(known.productId())
                    && port.serialNumber().equals(known.serialNumber()))
        .toList();
  }

  private LinkException missing(String problem, List<PortInfo> found) {
    String list =
        found.isEmpty()
            ? "no USB ports found"
            : found.stream()
                .map(PortInfo::toString)
                .collect(Collectors.joining("; ", "found ", ""));
    if (!doubtful.isEmpty()) {
      list += "; cannot identify " + String.join(", ", doubtful) + ": " + UNIDENTIFIED_REMEDY;
    }
    return new LinkException(Reason.NO_SUCH_PORT, name + ": " + problem + " (" + list + ")");
  }
}
