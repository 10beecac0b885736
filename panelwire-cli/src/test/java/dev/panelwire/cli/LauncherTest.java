package dev.panelwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a scratch checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path folder;
  private Path source;
  private Path builds;
  private String outsideJars = "";

  @BeforeEach
  void checkOut() throws IOException {
    Path root = folder.resolve("a checkout");
    source = Files.createDirectories(root.resolve("core/src/main")).resolve("A.java");
    builds = folder.resolve("builds");
    Files.createFile(source);
    Files.createFile(root.resolve("pom.xml"));
    Files.createFile(root.resolve("core/pom.xml"));
    Files.copy(Path.of("../panelwire"), root.resolve("panelwire"), COPY_ATTRIBUTES);
    Files.createDirectories(folder.resolve("bin"));
    Files.createSymbolicLink(folder.resolve("bin/pw"), Path.of("../a checkout/panelwire"));
    script("jdk/bin/java", "shift 3; printf '[%s]' \"$@\"; cat");
    script(
        "bin/mvn",
        """
        cat; echo noise; echo build >>../builds
        for a; do case $a in -Dpanelwire.jar=*) : >"${a#*=}" ;; esac; done
        """);
  }

  @Test
  void buildsOnceAndQuietlyThenPassesArgumentsAndInput() throws Exception {
    Process first = start();
    Process second = start();

    assertThat(finish(first)).isEqualTo(new Run(0, "[show][two words]input", ""));
    assertThat(finish(second)).isEqualTo(new Run(0, "[show][two words]input", ""));
    assertThat(builds).hasContent("build");
  }

  @Test
  void rebuildsAfterAChangeEvenIfADeadBuildLeftItsLock() throws Exception {
    Process first = start();
    finish(first);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    Files.createSymbolicLink(
        folder.resolve("a checkout/panelwire-cli/target/launcher.lock"), Path.of("" + first.pid()));

    assertThat(finish(start()).status()).isZero();
    assertThat(builds).hasContent("build\nbuild");
  }

  @Test
  void aFailedBuildShowsWhatMavenSaid() throws Exception {
    script("bin/mvn", "echo broken; exit 1");
    assertThat(finish(start())).isEqualTo(new Run(1, "", "broken\npanelwire: the build failed\n"));
  }

  @Test
  void outsideJarsGoOnTheClassPathAfterOurs() throws Exception {
    script("jdk/bin/java", "shift 2; printf '[%s]' \"$@\"");
    outsideJars = "my devices/*:pole.jar";
    assertThat(finish(start()).out())
        .startsWith("[-cp][")
        .endsWith("/panelwire.jar:my devices/*:pole.jar][dev.panelwire.cli.Main][show][two words]");
  }

  private void script(String name, String body) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, "#!/bin/sh\n" + body).toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    var command = new ProcessBuilder(folder.resolve("bin/pw").toString(), "show", "two words");
    command.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    command.environment().put("PANELWIRE_CLASSPATH", outsideJars);
    command.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    return command
        .redirectInput(Files.writeString(Files.createTempFile(folder, "in", ""), "input").toFile())
        .start();
  }

  private static Run finish(Process process) throws Exception {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }
}
