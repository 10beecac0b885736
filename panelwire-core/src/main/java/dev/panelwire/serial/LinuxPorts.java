package dev.panelwire.serial;

import dev.panelwire.LineSettings;
import dev.panelwire.PortInfo;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** jSerialComm's ports, corrected by what Linux itself says of them. */
final class LinuxPorts implements Port.Library {
  private final Port.Library library;
  private final Sysfs sysfs;
  private final Function<String, Optional<String>> stty;
  private final Function<String, Optional<String>> otherReader;

  /** Creates one; the functions do as {@link Stty#report} and {@link OtherReaders#find}. */
  LinuxPorts(
      Port.Library library,
      Sysfs sysfs,
      Function<String, Optional<String>> stty,
      Function<String, Optional<String>> otherReader) {
    this.library = library;
    this.sysfs = sysfs;
    this.stty = stty;
    this.otherReader = otherReader;
  }

  /** Takes only the names from the library, which remembers the first adapter that had each. */
  @Override
  public List<PortInfo> list() throws IOException {
    return library.list().stream()
        .filter(port -> !sysfs.isEmptySlot(port.path()))
        .map(port -> sysfs.adapter(port.path()).orElseGet(() -> withoutUsb(port)))
        .toList();
  }

  private static PortInfo withoutUsb(PortInfo port) {
    String description = port.vendorId().isPresent() ? "" : port.description();
    return new PortInfo(
        port.path(), description, OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
  }

  @Override
  public Port open(String device, LineSettings settings) throws Port.Refused, IOException {
    boolean hardware = sysfs.hasDriver(device);
    boolean terminal = hardware || device.startsWith("/dev/pts/");
    Optional<String> reader = terminal ? otherReader.apply(device) : Optional.empty();
    if (reader.isPresent()) {
      throw Port.Refused.heldBy(reader.get());
    }
    Port port = library.open(device, settings);
    if (!hardware) {
      return port; // A pseudo-terminal carries the bytes whatever its settings.
    }
    if (!took(device, settings)) {
      port.close();
      throw new Port.Refused(Port.Refused.EINVAL);
    }
    return new ForwardingPort(port) {
      @Override
      public boolean configure(LineSettings wanted) {
        return super.configure(wanted) && took(device, wanted);
      }
    };
  }

  private boolean took(String device, LineSettings settings) {
    return stty.apply(device).filter(report -> Stty.contradicts(report, settings)).isEmpty();
  }
}
