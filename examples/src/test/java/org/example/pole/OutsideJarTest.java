package org.example.pole;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.panelwire.Display;
import dev.panelwire.Displays;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Panelwire finds the display on the class path. A local socket stands in for a serial server. */
@Timeout(120)
class OutsideJarTest {
  private static final Path CLASSES = Path.of("target/classes").toAbsolutePath();

  @TempDir Path folder;

  private record Result(int status, String output) {}

  @Test
  void displaysOpenFindsIt() throws Exception {
    try (ServerSocket server = listen()) {
      Future<FakePole> fake = fakeBehind(server);
      try (Display display = Displays.open("pole:" + portOf(server) + "?baud=9600")) {
        display.show("Total\n4.20");
      }
      assertThat(fake.get().text()).isEqualTo("Total\n4.20");
      assertThat(fake.get().violations()).isEmpty();
    }
  }

  @Test
  void showWorksOnceItsJarIsOnTheClassPath() throws Exception {
    try (ServerSocket server = listen()) {
      String[] show = {"show", "pole", "--port", portOf(server), "Thank you"};
      Result without = panelwire(List.of(), show);
      assertThat(without.status()).as(without.output()).isEqualTo(2);
      assertThat(without.output()).contains("pole", "cy327");

      Future<FakePole> fake = fakeBehind(server);
      Result with = panelwire(List.of(poleJar()), show);
      assertThat(with.status()).as(with.output()).isZero();
      assertThat(fake.get().text()).isEqualTo("Thank you");
      assertThat(fake.get().violations()).isEmpty();
    }
  }

  private static ServerSocket listen() throws IOException {
    return new ServerSocket(0, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
  }

  private static String portOf(ServerSocket server) {
    return "tcp://127.0.0.1:" + server.getLocalPort();
  }

  /** Returns a fake that has been fed all that the next client sends. */
  private static Future<FakePole> fakeBehind(ServerSocket server) {
    FutureTask<FakePole> task =
        new FutureTask<>(
            () -> {
              try (Socket client = server.accept()) {
                FakePole fake = new FakePole();
                fake.feed(client.getInputStream().readAllBytes());
                return fake;
              }
            });
    new Thread(task).start();
    return task;
  }

  private String poleJar() {
    String jar = folder.resolve("pole.jar").toString();
    String from = CLASSES.toString();
    String[] arguments = {"-cf", jar, "-C", from, "org", "-C", from, "META-INF/services"};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
        .isZero();
    return jar;
  }

  /** Runs the command line in a new JVM, with none of this module's classes but the given jars. */
  private Result panelwire(List<String> jars, String... arguments) throws Exception {
    List<String> path = new ArrayList<>(jars);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      boolean ours = Path.of(entry).toAbsolutePath().startsWith(CLASSES.getParent());
      if (!ours && !entry.contains("slf4j-simple")) { // The command line has its own logger.
        path.add(entry);
      }
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "dev.panelwire.cli.Main"));
    command.addAll(List.of(arguments));
    Path output = Files.createTempFile(folder, "output", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().put("CLASSPATH", String.join(File.pathSeparator, path));
    Process child = builder.redirectOutput(output.toFile()).start();
    try {
      assertThat(child.waitFor(1, TimeUnit.MINUTES)).as("the command ended").isTrue();
      return new Result(child.exitValue(), new String(Files.readAllBytes(output), UTF_8));
    } finally {
      child.destroyForcibly();
    }
  }
}
