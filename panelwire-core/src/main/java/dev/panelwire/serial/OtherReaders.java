package dev.panelwire.serial;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds, in Linux's {@code /proc}, a program that has a port open for reading and so would take its
 * replies. jSerialComm's lock stops only programs that take the same lock.
 */
final class OtherReaders {
  private static final Path PROC = Path.of("/proc");

  private OtherReaders() {}

  /** Returns one such as {@code cat (process 812)}. Only root sees other users' programs. */
  static Optional<String> find(String device) {
    Path port = Path.of(device);
    String self = Long.toString(ProcessHandle.current().pid());
    for (String process : names(PROC)) {
      if (Character.isDigit(process.charAt(0)) && !process.equals(self)) {
        Path files = PROC.resolve(process).resolve("fd");
        if (names(files).stream().anyMatch(file -> reads(files.resolve(file), port))) {
          return Optional.of(command(process) + " (process " + process + ")");
        }
      }
    }
    return Optional.empty();
  }

  private static boolean reads(Path descriptor, Path port) {
    try {
      // The name comes first, because looking at a file on a dead network mount would hang.
      if (!Files.readSymbolicLink(descriptor).equals(port) || !Files.isSameFile(descriptor, port)) {
        return false;
      }
      Set<PosixFilePermission> mode = Files.getPosixFilePermissions(descriptor, NOFOLLOW_LINKS);
      // Whoever makes a pseudo-terminal, such as socat, keeps it open both ways and never reads it.
      boolean maker = port.startsWith("/dev/pts") && mode.contains(OWNER_WRITE);
      return mode.contains(OWNER_READ) && !maker;
    } catch (IOException e) {
      return false; // It has just been closed, or is not ours to see.
    }
  }

  private static List<String> names(Path folder) {
    String[] names = new File(folder.toString()).list();
    return names == null ? List.of() : List.of(names);
  }

  private static String command(String process) {
    try {
      return new String(Files.readAllBytes(PROC.resolve(process).resolve("comm")), UTF_8).strip();
    } catch (IOException e) {
      return "a program";
    }
  }
}
