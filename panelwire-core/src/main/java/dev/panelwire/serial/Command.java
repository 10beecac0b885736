package dev.panelwire.serial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a short program, with no shell, for a fact about a port that Java cannot get by itself. */
final class Command {
  private static final Logger LOG = LoggerFactory.getLogger(Command.class);
  private static final Duration LIMIT = Duration.ofSeconds(20);

  /** A second JVM must not start the agents and debuggers of this one. */
  private static final List<String> NOT_INHERITED =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private Command() {}

  /** Returns what it prints, or nothing if it is missing, fails or takes too long. */
  static Optional<String> output(List<String> command) {
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
    builder.environment().put("LC_ALL", "C");
    NOT_INHERITED.forEach(builder.environment()::remove);
    try {
      Process process = builder.start();
      try {
        return Optional.of(await(process));
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException e) {
      LOG.debug("cannot run {}", command, e);
      return Optional.empty();
    }
  }

  /** An interrupt does not cut the wait short, and its status is kept. */
  private static String await(Process process) throws IOException {
    long deadline = System.nanoTime() + LIMIT.toNanos();
    InputStream output = process.getInputStream();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    boolean interrupted = false;
    boolean ended = false;
    try {
      while (!ended && System.nanoTime() - deadline < 0) {
        try {
          ended = process.waitFor(20, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
        text.writeBytes(output.readNBytes(output.available()));
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    if (!ended || process.exitValue() != 0) {
      throw new IOException(ended ? "exit status " + process.exitValue() : "it did not end");
    }
    return text.toString(UTF_8);
  }
}
