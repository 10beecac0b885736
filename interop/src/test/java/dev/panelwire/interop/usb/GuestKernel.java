package dev.panelwire.interop.usb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.panelwire.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The kernel and BusyBox packages that {@code .ci/install-interop} has unpacked. */
final class GuestKernel {
  private static final Pattern DEPENDS = Pattern.compile("depends=([\\w,-]*)\0");

  private final List<Path> files;

  GuestKernel() throws IOException {
    try (Stream<Path> tree = Files.walk(Tools.get("guest"))) {
      files = tree.filter(Files::isRegularFile).toList();
    }
  }

  Path image() {
    return find("vmlinuz.*").orElseThrow();
  }

  Path busybox() {
    return files.stream().filter(file -> file.endsWith("bin/busybox")).findFirst().orElseThrow();
  }

  /** Returns the code of these modules and all that they need, by name, in the order to load. */
  Map<String, byte[]> modules(String... names) throws IOException {
    Map<String, byte[]> modules = new LinkedHashMap<>();
    for (String name : names) {
      add(name, modules);
    }
    return modules;
  }

  private void add(String name, Map<String, byte[]> modules) throws IOException {
    Optional<Path> file = find(name.replaceAll("[-_]", "[-_]") + "\\.ko(\\.xz|\\.zst)?");
    if (file.isEmpty() || modules.containsKey(name)) {
      return; // One that has no file is built into the kernel.
    }
    byte[] code = unpack(file.get());
    Matcher depends = DEPENDS.matcher(new String(code, ISO_8859_1));
    if (depends.find() && !depends.group(1).isEmpty()) {
      for (String needed : depends.group(1).split(",", -1)) {
        add(needed, modules);
      }
    }
    modules.put(name, code);
  }

  private byte[] unpack(Path file) throws IOException {
    String path = file.toString();
    if (path.endsWith(".ko")) {
      return Files.readAllBytes(file);
    }
    ProcessBuilder tool =
        path.endsWith(".xz")
            ? new ProcessBuilder(busybox().toString(), "xzcat", path)
            : new ProcessBuilder("zstdcat", path);
    return tool.start().getInputStream().readAllBytes();
  }

  private Optional<Path> find(String name) {
    Pattern pattern = Pattern.compile(name);
    return files.stream()
        .filter(f -> pattern.matcher(f.getFileName().toString()).matches())
        .findFirst();
  }
}
