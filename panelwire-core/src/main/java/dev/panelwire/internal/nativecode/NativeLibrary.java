package dev.panelwire.internal.nativecode;

import com.fazecast.jSerialComm.SerialPort;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Loads jSerialComm's native code.
 *
 * <p>As its class initialises, jSerialComm 2.11.4 empties a folder under {@code java.io.tmpdir} and
 * one under {@code user.home}, following symbolic links. It then loads any copy of the library that
 * it finds there, or unpacks a world-writable one. Its {@code jSerialComm.library.path} setting
 * stops the loading but not the emptying, so the only whole remedy is to move both folders.
 */
public final class NativeLibrary {
  private static final Logger LOG = LoggerFactory.getLogger(NativeLibrary.class);
  private static final String TEMP = "java.io.tmpdir";
  private static final String HOME = "user.home";

  private static boolean privateFolder;
  private static boolean loaded;

  private NativeLibrary() {}

  /**
   * Has the library unpacked, if it is ever needed, in a new folder that only this user can enter
   * and that is deleted once the library is loaded. Call it before any port is opened or listed; it
   * loads nothing itself. It changes nothing on Windows, where each user has a temporary folder.
   *
   * <p>Two system properties differ while the library loads, so this is for a program that owns its
   * JVM.
   */
  public static synchronized void usePrivateFolder() {
    privateFolder = FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
  }

  /**
   * Loads the library unless it is loaded.
   *
   * @throws IOException if no private folder can be made
   * @throws LinkageError if the library cannot be loaded
   */
  public static synchronized void load() throws IOException {
    if (loaded) {
      return;
    }
    if (privateFolder) {
      loadPrivately();
    } else {
      initialise();
    }
    loaded = true;
  }

  private static void initialise() {
    String version = SerialPort.getVersion();
    LOG.debug("loaded jSerialComm {}", version);
  }

  /** The folder at home is jSerialComm's second try, for a temporary folder mounted noexec. */
  private static void loadPrivately() throws IOException {
    Runtime.getRuntime().addShutdownHook(new Thread(NativeLibrary::awaitLoad, "panelwire-native"));
    String temp = System.getProperty(TEMP);
    String home = System.getProperty(HOME);
    Path first = newFolder(temp, home);
    Path second = first;
    try {
      second = newFolder(home, temp);
      System.setProperty(TEMP, first.toString());
      System.setProperty(HOME, second.toString());
      initialise();
    } finally {
      System.setProperty(TEMP, temp);
      System.setProperty(HOME, home);
      delete(first);
      delete(second);
    }
  }

  /** Holds up the JVM's end, so that a signal during the loading leaves no folder behind. */
  private static synchronized void awaitLoad() {
    LOG.trace("the private folders are gone");
  }

  /** Makes a folder with an unguessable name and mode 700. */
  private static Path newFolder(String parent, String otherwise) throws IOException {
    try {
      return Files.createTempDirectory(Path.of(parent), ".panelwire-");
    } catch (IOException e) {
      return Files.createTempDirectory(Path.of(otherwise), ".panelwire-");
    }
  }

  /** Deletes a folder that the library was unpacked in, as far as the system allows. */
  public static void delete(Path folder) {
    try (Stream<Path> tree = Files.walk(folder)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      LOG.debug("cannot delete {}", folder, e);
    }
  }
}
