package dev.panelwire.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Links;
import dev.panelwire.internal.nativecode.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What takes a JVM of its own to show: shutdown, native code, and another program's lock. */
@DisabledOnOs(OS.WINDOWS)
class HostProcessTest {
  private static final LineSettings LINE = LineSettings.of(9600);

  /** The program that the tests start. */
  static final class Host {
    private Host() {}

    public static void main(String[] args) throws InterruptedException {
      try {
        switch (args[0]) {
          case "bye" -> {
            Link link = Links.open(args[1], LINE);
            link.listen(bytes -> {});
            Links.onShutdown(() -> link.write("By".getBytes(UTF_8)));
            Links.onShutdown(() -> link.write("e".getBytes(UTF_8)));
            System.out.println("ready");
            Thread.sleep(60_000);
          }
          case "fake" -> {
            Link link = new EchoDevice().link();
            link.write(new byte[1]);
            Links.onShutdown(() -> System.out.println("hook ran"));
          }
          case "private" -> {
            NativeLibrary.usePrivateFolder();
            Links.open(args[1], LINE).close();
            System.out.println(System.getProperty("java.io.tmpdir"));
            System.out.println(System.getProperty("user.home"));
          }
          default -> Links.open(args[1], LINE).close();
        }
      } catch (LinkException e) {
        System.out.println(e.reason() + " " + e.getMessage());
      }
    }
  }

  private final Pty pty = Pty.open();
  @TempDir Path folder;
  private Process host;

  @AfterEach
  void stop() {
    host.destroyForcibly();
    pty.close();
  }

  /** Starts a host whose temporary folder and home are both the given path. */
  private void start(String mode, Path home) throws IOException {
    host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + home,
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName(),
                mode,
                pty.port())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  private String run(String mode, Path home) throws IOException {
    start(mode, home);
    return new String(host.getInputStream().readAllBytes(), UTF_8);
  }

  @Test
  void aHooksLastWordsArriveThoughItNeverClosesTheLink() throws Exception {
    start("bye", folder);
    assertThat(host.inputReader(UTF_8).readLine()).isEqualTo("ready");
    host.toHandle().destroy();
    assertThat(host.waitFor()).as("ended by the signal, not by a crash").isEqualTo(143);
    assertThat(pty.readAll()).asString(UTF_8).isEqualTo("Bye");
  }

  @Test
  void fakesAndHooksUnpackNoNativeCode() throws IOException {
    assertThat(run("fake", folder)).isEqualTo("hook ran\n");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aPrivateFolderLeavesTheSharedOnesAloneAndNothingBehind() throws IOException {
    Path shared = Files.createDirectory(folder.resolve("jSerialComm"));
    Path other = Files.createFile(shared.resolve("other"));
    assertThat(run("private", folder).lines())
        .containsExactly(folder.toString(), folder.toString());
    try (var tree = Files.walk(folder)) {
      assertThat(tree).containsExactlyInAnyOrder(folder, shared, other);
    }
  }

  @Test
  void aSignalDuringTheLoadingLeavesNoFolderBehind() throws Exception {
    try (WatchService watcher = folder.getFileSystem().newWatchService()) {
      folder.register(watcher, StandardWatchEventKinds.ENTRY_CREATE);
      start("private", folder);
      watcher.poll(30, TimeUnit.SECONDS); // A watcher that polls may miss it altogether.
    }
    host.toHandle().destroy();
    host.waitFor();
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void nativeCodeThatCannotBeUnpackedIsExplained() throws IOException {
    Path notAFolder = Files.createFile(folder.resolve("file"));
    assertThat(run("open", notAFolder)).startsWith("NATIVE_LIBRARY " + pty.port());
    assertThat(run("private", notAFolder)).startsWith("NATIVE_LIBRARY " + pty.port());
  }

  @Test
  void anotherProgramsPortIsBusy() throws IOException {
    try (Link link = Links.open(pty.port(), LINE)) {
      assertThat(run("open", folder)).startsWith("BUSY " + link).contains("the other program");
    }
  }
}
