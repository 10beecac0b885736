package dev.panelwire.serial;

import dev.panelwire.LineSettings;
import dev.panelwire.PortInfo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Gets round jSerialComm's cache on systems without sysfs.
 *
 * <p>The library keeps the first identity that it saw under a name, until a listing finds the name
 * absent. A name that was opened before it was listed has no identity. So an entry is believed if:
 *
 * <ul>
 *   <li>its name is new to the library, or is a pseudo-terminal's;
 *   <li>it was identified, and has been open ever since or still has the same device file; or
 *   <li>it was identified as no USB port, such as a built-in one.
 * </ul>
 *
 * <p>Any other is looked up in a fresh listing. If there is none to be had, it is unidentified.
 */
final class RecheckedPorts implements Port.Library {
  private record Identified(PortInfo info, Optional<Object> deviceFile) {}

  private final Port.Library library;
  private final Supplier<Optional<List<PortInfo>>> freshListing;
  private final Function<String, Optional<Object>> deviceFile;

  /** The names that the library has an entry for. */
  private final Set<String> cached = new HashSet<>();

  private final Set<String> open = ConcurrentHashMap.newKeySet();
  private final Map<String, Identified> identified = new HashMap<>();
  private Set<String> unidentified = Set.of();

  /**
   * Creates one.
   *
   * @param freshListing lists the ports without the cache, if it can
   * @param deviceFile does as {@link #deviceFile}
   */
  RecheckedPorts(
      Port.Library library,
      Supplier<Optional<List<PortInfo>>> freshListing,
      Function<String, Optional<Object>> deviceFile) {
    this.library = library;
    this.freshListing = freshListing;
    this.deviceFile = deviceFile;
  }

  /**
   * Returns a value that changes when an adapter is plugged in under this name, if there is one.
   */
  static Optional<Object> deviceFile(String device) {
    try {
      // The system makes a new file in /dev for each adapter, with a new inode number.
      return device.startsWith("/dev/")
          ? Optional.ofNullable(
              Files.readAttributes(Path.of(device), BasicFileAttributes.class).fileKey())
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  @Override
  public synchronized List<PortInfo> list() throws IOException {
    List<PortInfo> listed = library.list();
    Map<String, Identified> sure = new HashMap<>();
    Map<String, Optional<Object>> doubted = new HashMap<>();
    for (PortInfo port : listed) {
      String name = port.path();
      Optional<Object> file = deviceFile.apply(name);
      Identified before = identified.get(name);
      if (!cached.contains(name) || isPseudoTerminal(name)) {
        sure.put(name, new Identified(port, file));
      } else if (before != null && stillHolds(before, file)) {
        sure.put(name, before);
      } else {
        doubted.put(name, file);
      }
    }
    Optional<List<PortInfo>> fresh = doubted.isEmpty() ? Optional.empty() : freshListing.get();
    for (PortInfo port : fresh.orElse(List.of())) {
      Optional<Object> file = doubted.get(port.path());
      if (file != null) {
        sure.put(port.path(), new Identified(port, file));
      }
    }
    // What a fresh listing lacks is no adapter: the library lists any name while it is open.
    unidentified = fresh.isPresent() ? Set.of() : doubted.keySet();
    cached.clear();
    listed.forEach(port -> cached.add(port.path()));
    identified.clear();
    identified.putAll(sure);
    return listed.stream().map(port -> present(port.path())).toList();
  }

  private static boolean isPseudoTerminal(String name) {
    return name.matches("/dev/(ttys|pts/)\\d+");
  }

  private boolean stillHolds(Identified before, Optional<Object> file) {
    return file.isPresent()
        ? file.equals(before.deviceFile())
        : open.contains(before.info().path()) || before.info().vendorId().isEmpty();
  }

  private PortInfo present(String name) {
    Identified port = identified.get(name);
    return port != null
        ? port.info()
        : new PortInfo(name, "", OptionalInt.empty(), OptionalInt.empty(), Optional.empty());
  }

  @Override
  public synchronized boolean isUnidentified(String device) {
    return unidentified.contains(device);
  }

  @Override
  public synchronized Port open(String device, LineSettings settings)
      throws Port.Refused, IOException {
    cached.add(device); // Even a failed open leaves an entry.
    Port port = library.open(device, settings);
    open.add(device);
    return new ForwardingPort(port) {
      @Override
      public void close() {
        open.remove(device);
        super.close();
      }
    };
  }
}
