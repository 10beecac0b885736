package dev.panelwire.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fazecast.jSerialComm.SerialPort;
import dev.panelwire.PortInfo;
import dev.panelwire.internal.nativecode.NativeLibrary;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Lists the ports in a second, short-lived JVM, where jSerialComm's cache is empty. */
final class FreshListing {
  private static final Logger LOG = LoggerFactory.getLogger(FreshListing.class);
  private static final List<String> INHERITED = List.of("jSerialComm.library.path", "os.arch_full");

  private FreshListing() {}

  /** Returns the ports, or nothing if this runtime cannot start another. */
  static Optional<List<PortInfo>> list() {
    try {
      // As it starts, the library deletes and unpacks files: keep it away from this JVM's.
      Path folder = Files.createTempDirectory(".panelwire-");
      try {
        return Command.output(command(folder)).map(FreshListing::parse);
      } finally {
        NativeLibrary.delete(folder);
      }
    } catch (IOException
        | URISyntaxException
        | IllegalArgumentException
        | FileSystemNotFoundException e) {
      LOG.debug("cannot list the ports in a second JVM", e);
      return Optional.empty();
    }
  }

  private static List<String> command(Path folder) throws IOException, URISyntaxException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx32m", "-Djava.io.tmpdir=" + folder, "-Duser.home=" + folder));
    for (String property : INHERITED) {
      Optional.ofNullable(System.getProperty(property))
          .ifPresent(value -> command.add("-D" + property + "=" + value));
    }
    Class<?> main = PortPrinter.class;
    if (source(main).getLocation().getProtocol().equals("jrt")) { // A runtime made by jlink.
      command.addAll(List.of("-m", main.getModule().getName() + "/" + main.getName()));
    } else {
      String classPath = path(main) + File.pathSeparator + path(SerialPort.class);
      command.addAll(List.of("-cp", classPath, main.getName()));
    }
    return command;
  }

  private static Path path(Class<?> type) throws IOException, URISyntaxException {
    return Path.of(source(type).getLocation().toURI());
  }

  private static CodeSource source(Class<?> type) throws IOException {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      throw new IOException(type + " was not loaded from a file");
    }
    return source;
  }

  /** Reads {@link PortPrinter}'s lines, and skips any others that the JVM printed. */
  static List<PortInfo> parse(String output) {
    return output
        .lines()
        .filter(line -> line.startsWith(PortPrinter.MARK + " "))
        .map(line -> Arrays.stream(line.split(" ", -1)).map(f -> URLDecoder.decode(f, UTF_8)))
        .map(fields -> describe(fields.toList()))
        .toList();
  }

  private static PortInfo describe(List<String> fields) {
    return JSerialComm.describe(
        fields.get(1),
        fields.get(2),
        Integer.parseInt(fields.get(3)),
        Integer.parseInt(fields.get(4)),
        fields.get(5));
  }
}
