package dev.panelwire.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelwire.PortInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;

/** What Linux says of a port at this moment. Nothing is cached. */
final class Sysfs {
  private final Path root;

  /** Reads the tree that is mounted at {@code root}, usually {@code /sys}. */
  Sysfs(Path root) {
    this.root = root;
  }

  /** Returns whether a driver for hardware is behind the port, as none is behind a pty. */
  boolean hasDriver(String device) {
    return Files.exists(folder(device).resolve("device"));
  }

  /**
   * Returns whether the port is one of the {@code ttyS} names that Linux keeps for absent UARTs.
   */
  boolean isEmptySlot(String device) {
    return read(folder(device).resolve("type")).equals(Optional.of("0"));
  }

  /** Returns the USB adapter that has this name, if one has. */
  Optional<PortInfo> adapter(String device) {
    Path part;
    try {
      part = folder(device).resolve("device").toRealPath();
    } catch (IOException e) {
      return Optional.empty();
    }
    // Upwards lie the port, its USB interface, the adapter, and then the hubs.
    Optional<String> function = Optional.empty();
    for (; part != null; part = part.getParent()) {
      if (Files.exists(part.resolve("idVendor"))) {
        return describe(device, part, function);
      }
      function = function.isPresent() ? function : read(part.resolve("interface"));
    }
    return Optional.empty();
  }

  private static Optional<PortInfo> describe(String device, Path usb, Optional<String> function) {
    String description = read(usb.resolve("product")).or(() -> function).orElse("");
    Optional<String> serial = read(usb.resolve("serial"));
    // The ids come last, so an adapter that goes meanwhile is not taken for one with no serial.
    Optional<String> vendor = read(usb.resolve("idVendor"));
    Optional<String> product = read(usb.resolve("idProduct"));
    if (vendor.isEmpty() || product.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new PortInfo(
            device,
            description,
            OptionalInt.of(Integer.parseInt(vendor.get(), 16)),
            OptionalInt.of(Integer.parseInt(product.get(), 16)),
            serial));
  }

  /** Goes by the device's number if it has one: in a container, its name may be another port's. */
  private Path folder(String device) {
    Path path = Path.of(device);
    long number;
    try {
      number = (Long) Files.getAttribute(path, "unix:rdev");
    } catch (IOException | UnsupportedOperationException e) {
      number = 0;
    }
    if (number == 0) {
      return root.resolve("class/tty/" + path.getFileName());
    }
    long major = (number >> 8) & 0xFFF;
    long minor = (number & 0xFF) | ((number >> 12) & 0xFFF00);
    return root.resolve("dev/char/" + major + ":" + minor);
  }

  private static Optional<String> read(Path file) {
    try {
      return Optional.of(new String(Files.readAllBytes(file), UTF_8).strip())
          .filter(text -> !text.isEmpty());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
