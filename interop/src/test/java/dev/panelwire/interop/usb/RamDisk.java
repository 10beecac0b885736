package dev.panelwire.interop.usb;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static org.assertj.core.api.Assertions.assertThat;

import com.fazecast.jSerialComm.SerialPort;
import dev.panelwire.Links;
import dev.panelwire.cy327.Cy327;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.slf4j.LoggerFactory;

/** The guest's root file system. It mounts this machine's JDK and runs {@link GuestProgram}. */
final class RamDisk {
  /** The folders that the guest mounts, read-only and under their own names, by their 9P tags. */
  static final Map<String, String> MOUNTS =
      Map.of("jdk", System.getProperty("java.home"), "lib", "/usr/lib");

  private static final String LOADER = "lib64/ld-linux-x86-64.so.2";
  private static final String INIT =
      """
      #!/bin/busybox sh
      /bin/busybox --install -s /bin
      export PATH=/bin LANG=C.UTF-8
      mount -t proc proc /proc
      mount -t sysfs sysfs /sys
      mount -t devtmpfs dev /dev
      for module in %s; do insmod /modules/$module; done
      options=ro,trans=virtio,cache=loose,msize=512000
      mount -t 9p -o $options lib /usr/lib
      mount -t 9p -o $options jdk '%2$s'
      busybox stty -echo -onlcr
      '%2$s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Duser.home=/tmp \\
        -cp '/app:/app/*' %3$s
      """;

  private final Path root;

  private RamDisk(Path root) {
    this.root = root;
  }

  /** Builds it in a folder, with further classes from another, and returns the archive. */
  static Path build(Path folder, GuestKernel kernel, Path classes) throws Exception {
    RamDisk disk = new RamDisk(folder.resolve("root"));
    disk.addSystem(kernel);
    disk.addJava(classes);
    Path archive = folder.resolve("initrd");
    Process cpio =
        new ProcessBuilder(
                "sh", "-c", "find . | \"$0\" cpio -o -H newc", kernel.busybox().toString())
            .directory(disk.root.toFile())
            .redirectOutput(archive.toFile())
            .start();
    assertThat(cpio.waitFor()).as("cpio's exit status").isZero();
    return archive;
  }

  private void addSystem(GuestKernel kernel) throws IOException {
    for (String name : List.of("bin", "modules", "proc", "sys", "dev", "tmp", "app")) {
      Files.createDirectories(root.resolve(name));
    }
    for (String mount : MOUNTS.values()) {
      Files.createDirectories(root.resolve(mount.substring(1)));
    }
    copy(kernel.busybox(), root.resolve("bin/busybox"));
    copy(Path.of("/bin/stty").toRealPath(), root.resolve("bin/stty")); // The one most users have.
    Files.createSymbolicLink(root.resolve("lib"), Path.of("usr/lib"));
    copy(Path.of("/" + LOADER).toRealPath(), root.resolve(LOADER));

    Map<String, byte[]> modules =
        kernel.modules("xhci-pci", "ftdi_sio", "virtio_pci", "9pnet_virtio", "9p");
    for (Map.Entry<String, byte[]> module : modules.entrySet()) {
      Files.write(root.resolve("modules").resolve(module.getKey()), module.getValue());
    }
    String init =
        INIT.formatted(
            String.join(" ", modules.keySet()), MOUNTS.get("jdk"), GuestProgram.class.getName());
    Files.setPosixFilePermissions(
        Files.writeString(root.resolve("init"), init),
        PosixFilePermissions.fromString("rwx------"));
  }

  private void addJava(Path classes) throws IOException, URISyntaxException {
    // Debian's JDK keeps its settings in /etc.
    try (DirectoryStream<Path> settings = Files.newDirectoryStream(Path.of("/etc"), "java-*")) {
      for (Path folder : settings) {
        copy(folder, root.resolve("etc").resolve(folder.getFileName()));
      }
    }
    Path app = root.resolve("app");
    copy(classes, app);
    for (Class<?> type :
        List.of(
            GuestProgram.class, Links.class, Cy327.class, SerialPort.class, LoggerFactory.class)) {
      Path source = Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
      copy(source, Files.isDirectory(source) ? app : app.resolve(source.getFileName()));
    }
  }

  /** Copies a file or merges a tree, leaving out what is there already or is not ours to read. */
  private static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> tree = Files.walk(from)) {
      for (Path file : tree.filter(Files::isRegularFile).filter(Files::isReadable).toList()) {
        Path target = to.resolve(from.relativize(file));
        if (!Files.exists(target, NOFOLLOW_LINKS)) {
          Files.createDirectories(target.getParent());
          Files.copy(file, target);
        }
      }
    }
  }
}
