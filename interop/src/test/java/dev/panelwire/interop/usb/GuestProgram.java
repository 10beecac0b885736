package dev.panelwire.interop.usb;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.panelwire.LineSettings;
import dev.panelwire.Link;
import dev.panelwire.LinkException;
import dev.panelwire.Links;
import dev.panelwire.Recovery;
import dev.panelwire.cy327.Cy327;
import dev.panelwire.cy327.Cy327Builder;
import dev.panelwire.cy327.Register;
import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

/**
 * The one JVM in the guest. It reads a command from each line of the console, and answers with a
 * line: a value, {@code ok}, or a {@link LinkException}'s reason and message.
 */
public final class GuestProgram {
  static final String REPLY = "reply: ";

  private final BufferedReader console =
      new BufferedReader(new InputStreamReader(System.in, UTF_8));
  private final BlockingQueue<String> events = new LinkedBlockingQueue<>();
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private Link link;
  private Cy327 lcd;

  private GuestProgram() {}

  public static void main(String[] args) throws Exception {
    new GuestProgram().serve("ready");
  }

  /** Says something, then obeys commands until one is {@code return}. */
  private void serve(String first) throws Exception {
    System.out.println(REPLY + first);
    for (String line = console.readLine(); !line.equals("return"); line = console.readLine()) {
      String answer;
      try {
        answer = run(line.split(" ", -1));
      } catch (LinkException e) {
        answer = e.reason() + " " + e.getMessage();
      } catch (RuntimeException e) {
        answer = e.toString();
      }
      System.out.println(REPLY + answer);
    }
  }

  private String run(String[] words) throws Exception {
    switch (words[0]) {
      case "ports" -> {
        return Links.ports().toString();
      }
      case "nextEvent" -> {
        return Objects.toString(events.poll(3, TimeUnit.MINUTES), "no event");
      }
      case "events" -> {
        List<String> all = new ArrayList<>();
        events.drainTo(all);
        return all.toString();
      }
      case "awaitAdapters" -> awaitAdapters(Integer.parseInt(words[1]));
      case "open" -> link = keep(Links.open(words[1], line(words[2])));
      case "configure" -> link.configure(line(words[1]));
      case "write" -> link.write(words[1].getBytes(UTF_8));
      case "reconnect" -> link.reconnect();
      case "openDisplay" -> lcd = keep(builder().recovery(recovery()).open(words[1]));
      case "show" -> lcd.show(words[1]);
      case "query" -> lcd.registers().read(Register.KEY_IMAGE);
      case "cat" -> cat(words[1]);
      case "readme" -> runReadme();
      case "close" -> close();
      default -> throw new IllegalArgumentException("no such command: " + words[0]);
    }
    return "ok";
  }

  private static LineSettings line(String baud) {
    return LineSettings.of(Integer.parseInt(baud));
  }

  /** The defaults, but for the timeout: a busy machine can stop the guest for seconds. */
  private static Cy327Builder builder() {
    return Cy327.builder().queryTimeout(Duration.ofSeconds(30));
  }

  private Recovery recovery() {
    return Recovery.reconnect()
        .onLoss(e -> events.add("lost: " + e.getMessage()))
        .onRecovery(() -> events.add("back"));
  }

  private void runReadme() throws Exception {
    ReadmeExample.load(GuestProgram.class.getClassLoader())
        .run(
            port -> lcd = builder().open(port),
            key -> events.add("key " + key),
            () -> {
              serve("waiting");
              return null;
            });
  }

  private static void awaitAdapters(int count) throws InterruptedException {
    while (new File("/dev").list((folder, name) -> name.startsWith("ttyUSB")).length != count) {
      Thread.sleep(100);
    }
  }

  /** Starts a program that reads the port and takes no lock. */
  private void cat(String port) throws Exception {
    Process cat = new ProcessBuilder("/bin/cat").redirectInput(new File(port)).start();
    opened.push(() -> cat.destroyForcibly().waitFor());
  }

  private <T extends AutoCloseable> T keep(T resource) {
    opened.push(resource);
    return resource;
  }

  private void close() throws Exception {
    while (!opened.isEmpty()) {
      opened.pop().close();
    }
    events.clear();
  }
}
