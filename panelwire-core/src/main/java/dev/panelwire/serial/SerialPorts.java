package dev.panelwire.serial;

import dev.panelwire.Clock;
import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.LinkException.Reason;
import dev.panelwire.PortInfo;
import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds and opens ports, and says why one cannot be opened. */
public final class SerialPorts {
  static final boolean WINDOWS = File.separatorChar == '\\';

  /** This computer's ports. */
  public static final SerialPorts SYSTEM =
      new SerialPorts(systemLibrary(), WINDOWS ? Platform.WINDOWS : Platform.POSIX);

  /** Whose port names and error codes apply. */
  enum Platform {
    POSIX,
    WINDOWS
  }

  private final Port.Library library;
  private final Platform platform;

  /** The links that hold a port, by the port's real name. */
  private final Map<String, Link> held = new ConcurrentHashMap<>();

  SerialPorts(Port.Library library, Platform platform) {
    this.library = library;
    this.platform = platform;
  }

  private static Port.Library systemLibrary() {
    Port.Library library = new JSerialComm();
    if ("Linux".equals(System.getProperty("os.name"))) {
      return new LinuxPorts(library, new Sysfs(Path.of("/sys")), Stty::report, OtherReaders::find);
    }
    return new RecheckedPorts(
        WINDOWS ? library : new BsdPorts(library), FreshListing::list, RecheckedPorts::deviceFile);
  }

  /** Returns what opens a port, and on later calls the same adapter, wherever it then is. */
  public Function<LineSettings, Link> opener(String name) {
    return new PortFinder(this, name)::open;
  }

  Link open(String name, LineSettings settings) {
    return open(name, device(name), settings);
  }

  /** Returns the system's own name for a port. */
  String device(String name) {
    if (name.isBlank()) {
      throw new IllegalArgumentException(
          "port must be a name such as /dev/ttyUSB0 or COM3, but was blank");
    }
    return platform == Platform.WINDOWS ? comName(name) : realPath(name);
  }

  /** Opens a device as a link that bears the name. */
  synchronized Link open(String name, String device, LineSettings settings) {
    Link holder = held.get(device);
    if (holder != null) {
      throw new LinkException(
          Reason.BUSY,
          name + ": this program already has the port open, as " + holder + "; close that first");
    }
    Port port;
    try {
      port = library.open(device, settings);
    } catch (Port.Refused e) {
      throw platform == Platform.WINDOWS
          ? explainWindows(name, device, settings, e.code)
          : explainPosix(name, device, settings, e);
    } catch (IOException | LinkageError e) {
      throw noNativeCode(name, e);
    }
    Link link =
        new SerialLink(
            name, port, settings, Clock.system(), Limits.DEFAULT, () -> held.remove(device));
    held.put(device, link);
    return link;
  }

  /** Lists the ports, as {@link dev.panelwire.Links#ports} describes. */
  public List<PortInfo> list() {
    return list("cannot list ports");
  }

  /** Lists the ports; an error starts with {@code subject}. */
  List<PortInfo> list(String subject) {
    // Among names that differ only in their number, the shorter comes first: COM9, COM10.
    Comparator<PortInfo> order =
        Comparator.<PortInfo, String>comparing(port -> port.path().replaceFirst("\\d+$", ""))
            .thenComparingInt(port -> port.path().length())
            .thenComparing(PortInfo::path);
    try {
      return library.list().stream().sorted(order).toList();
    } catch (IOException | LinkageError e) {
      throw noNativeCode(subject, e);
    }
  }

  /** Returns whether the last listing could not tell what has this name. */
  boolean isUnidentified(String device) {
    return library.isUnidentified(device);
  }

  List<Link> openLinks() {
    return List.copyOf(held.values());
  }

  private static String comName(String name) {
    return name.substring(name.lastIndexOf('\\') + 1).toUpperCase(Locale.ROOT);
  }

  /** Given a missing path, jSerialComm would open the file of that name in /dev instead. */
  private String realPath(String name) {
    Path path;
    try {
      path = Path.of(name).toRealPath();
    } catch (AccessDeniedException e) {
      throw noPermission(name);
    } catch (IOException e) {
      throw noSuchPort(name, name, "no such port");
    }
    if (Files.isRegularFile(path) || Files.isDirectory(path)) {
      throw noSuchPort(name, name, "not a serial port");
    }
    return path.toString();
  }

  private LinkException explainPosix(
      String name, String device, LineSettings settings, Port.Refused refusal) {
    return switch (refusal.code) {
      case 1, 13 -> noPermission(name); // EPERM, EACCES
      case 11, 16, 35 -> busy(name, refusal.holder); // EAGAIN, EBUSY, and EAGAIN on macOS
      case 2 -> // ENOENT, which jSerialComm also gives for a port that it has open
          Files.exists(Path.of(device))
              ? busyInThisProgram(name)
              : noSuchPort(name, device, "no such port");
      case 5, 6, 19 ->
          noSuchPort(name, device, "no hardware behind this port"); // EIO, ENXIO, ENODEV
      case 25 -> noSuchPort(name, device, "not a serial port"); // ENOTTY
      case 22 -> unsupported(name, settings, Port.Advice.ADAPTER); // EINVAL
      default -> other(name, refusal.code);
    };
  }

  private LinkException explainWindows(
      String name, String device, LineSettings settings, int code) {
    return switch (code) {
      case 2 -> // file not found, which jSerialComm also gives for a port that it has open
          paths().contains(device)
              ? busyInThisProgram(name)
              : noSuchPort(name, device, "no such port");
      case 3, 123 -> noSuchPort(name, device, "no such port"); // path not found, invalid name
      case 5, 32 -> busy(name, null); // access denied, sharing violation
      case 87 -> unsupported(name, settings, Port.Advice.ADAPTER); // invalid parameter
      default -> other(name, code);
    };
  }

  private List<String> paths() {
    return list().stream().map(PortInfo::path).toList();
  }

  private LinkException noSuchPort(String name, String device, String cause) {
    String known;
    try {
      List<String> paths = paths().stream().filter(path -> !path.equals(device)).toList();
      known = paths.isEmpty() ? " (no ports found)" : " (found " + String.join(", ", paths) + ")";
    } catch (LinkException e) {
      known = "";
    }
    return new LinkException(
        Reason.NO_SUCH_PORT,
        name + ": " + cause + "; check the name and that the adapter is plugged in" + known);
  }

  private static LinkException noPermission(String name) {
    return new LinkException(
        Reason.NO_PERMISSION,
        name
            + ": no permission to open the port; join the group that owns it"
            + " (often dialout or uucp), then log in again");
  }

  private static LinkException busy(String name, @Nullable String holder) {
    return new LinkException(
        Reason.BUSY,
        name
            + ": the port is busy; stop the other program that has it open, "
            + (holder == null ? "such as a serial terminal or ModemManager" : holder));
  }

  private static LinkException busyInThisProgram(String name) {
    return new LinkException(
        Reason.BUSY, name + ": other code in this program has the port open; close it there first");
  }

  static LinkException unsupported(String name, LineSettings settings, Port.Advice advice) {
    return new LinkException(
        Reason.UNSUPPORTED_SETTINGS,
        name + ": the port refused " + settings + "; " + advice.refused());
  }

  private static LinkException other(String name, int code) {
    return new LinkException(
        Reason.OTHER,
        name + ": cannot open the port (system error " + code + "); plug the adapter in again");
  }

  private static LinkException noNativeCode(String subject, Throwable cause) {
    return new LinkException(
        Reason.NATIVE_LIBRARY,
        subject
            + ": jSerialComm's native library cannot be loaded; set java.io.tmpdir to a folder"
            + " that is writable and not mounted noexec, or jSerialComm.library.path to a copy",
        cause);
  }
}
