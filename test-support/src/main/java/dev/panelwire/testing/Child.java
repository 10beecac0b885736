package dev.panelwire.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/** A program that a test runs and talks to in lines. It ends when closed, or with the JVM. */
public final class Child implements AutoCloseable {
  private final String name;
  private final Process process;
  private final Thread hook;
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();

  private Child(String name, Process process) {
    this.name = name;
    this.process = process;
    this.hook = new Thread(process::destroyForcibly);
  }

  /** Starts a program, with its errors joined to its output. */
  public static Child start(String... command) {
    Child child;
    try {
      child =
          new Child(
              command[0], new ProcessBuilder(List.of(command)).redirectErrorStream(true).start());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot run " + command[0] + "; run .ci/install-interop", e);
    }
    Runtime.getRuntime().addShutdownHook(child.hook);
    Thread reader = new Thread(child::read, "child-output");
    reader.setDaemon(true);
    reader.start();
    return child;
  }

  private void read() {
    try (BufferedReader output = process.inputReader(UTF_8)) {
      for (String line = output.readLine(); line != null; line = output.readLine()) {
        lines.add(Optional.of(line));
      }
    } catch (IOException e) {
      lines.add(Optional.of(e.toString()));
    } finally {
      lines.add(Optional.empty());
    }
  }

  /** Writes a line to its standard input. */
  public void tell(String line) {
    try {
      process.getOutputStream().write((line + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(name + " has ended", e);
    }
  }

  /**
   * Skips its output up to a line that holds the marker, and returns the rest of that line. Fails,
   * with what was skipped, if the program ends or a minute passes first.
   */
  public String await(String marker) {
    return await(marker, Duration.ofMinutes(1));
  }

  /** Like {@link #await(String)}, with another limit. */
  public String await(String marker, Duration limit) {
    long deadline = System.nanoTime() + limit.toNanos();
    StringBuilder skipped = new StringBuilder();
    try {
      while (true) {
        Optional<String> line = lines.poll(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        if (line == null || line.isEmpty()) {
          String how = line == null ? " went " + limit.toSeconds() + " s" : " ended";
          throw new IllegalStateException(name + how + " without \"" + marker + "\":" + skipped);
        }
        int at = line.get().indexOf(marker);
        if (at >= 0) {
          return line.get().substring(at + marker.length());
        }
        skipped.append('\n').append(line.get());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted while waiting for " + name, e);
    }
  }

  /** Kills the program, and waits until it has gone. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    Runtime.getRuntime().removeShutdownHook(hook);
  }
}
