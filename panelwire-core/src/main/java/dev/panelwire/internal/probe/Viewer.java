package dev.panelwire.internal.probe;

import dev.panelwire.Clock;
import dev.panelwire.fake.FakeDevice;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Who looks at a test pattern: a person, who may or may not be asked, or the probe at a fake. */
public final class Viewer {
  private static final Duration HOLD = Duration.ofSeconds(5);

  private final @Nullable FakeDevice fake;
  private final @Nullable BufferedReader keyboard;
  private final @Nullable PrintWriter terminal;

  private Viewer(
      @Nullable FakeDevice fake,
      @Nullable BufferedReader keyboard,
      @Nullable PrintWriter terminal) {
    this.fake = fake;
    this.keyboard = keyboard;
    this.terminal = terminal;
  }

  /** Reads each pattern from a fake. */
  public static Viewer of(FakeDevice fake) {
    return new Viewer(fake, null, null);
  }

  /** Asks a person at a terminal, and shows progress there. */
  public static Viewer at(BufferedReader keyboard, PrintWriter terminal) {
    return new Viewer(null, keyboard, terminal);
  }

  /** Holds each pattern for a while, and learns nothing. */
  public static Viewer unasked() {
    return new Viewer(null, null, null);
  }

  boolean isFake() {
    return fake != null;
  }

  /** Replaces the line of progress; an empty text removes it. */
  void progress(String text) {
    if (terminal != null) {
      terminal.print("\r%-40s\r".formatted(text));
      terminal.flush();
    }
  }

  /** Returns "a", "b", "n" for neither, or "" for no answer. */
  String look(Clock clock, Function<FakeDevice, String> onFake) {
    if (fake != null) {
      return onFake.apply(fake);
    }
    if (keyboard == null || terminal == null) {
      clock.sleep(HOLD);
      return "";
    }
    try {
      while (true) {
        terminal.print("  Type a, b or n for neither, then Enter; Enter alone skips: ");
        terminal.flush();
        String typed = keyboard.readLine();
        String answer = typed == null ? "" : typed.strip().toLowerCase(Locale.ROOT);
        if (answer.matches("[abn]?")) {
          return answer;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("standard input cannot be read", e);
    }
  }
}
