package dev.panelwire.terminal;

import dev.panelwire.internal.check.Checks;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.KeyEvent;
import dev.panelwire.screen.Widget;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;

/**
 * One page of a {@link Terminal}: what it shows, and what its keys do. Thread-safe.
 *
 * <pre>{@code
 * TerminalPage home = new TerminalPage(page -> page.text(0, 0, "Tank " + tank.level()))
 *     .key(1, () -> pump.running() ? "Stop" : "Start", pump::toggle)
 *     .key(2, "Log", () -> terminal.open(log));
 * }</pre>
 */
public final class TerminalPage {
  private record SoftKey(Supplier<String> label, Runnable handler) {}

  final Widget painter;
  private final Map<Integer, SoftKey> softKeys = new ConcurrentSkipListMap<>();
  private final Map<KeyEvent, Runnable> handlers = new ConcurrentHashMap<>();

  /**
   * Creates a page with no keys.
   *
   * @param painter draws the whole page for each frame, and must not wait. It is given the display
   *     without its last row if the page has labels, "Back" included
   */
  public TerminalPage(Widget painter) {
    this.painter = Objects.requireNonNull(painter, "painter");
  }

  /**
   * Labels a soft key and sets what it does, in place of any earlier use.
   *
   * @throws IllegalArgumentException unless the number is 1 to 16
   */
  public TerminalPage key(int number, String label, Runnable handler) {
    Objects.requireNonNull(label, "label");
    return key(number, () -> label, handler);
  }

  /**
   * Sets a soft key whose label is asked for at each frame. While that is blank, the key does
   * nothing.
   *
   * @throws IllegalArgumentException unless the number is 1 to 16
   */
  public TerminalPage key(int number, Supplier<String> label, Runnable handler) {
    softKeys.put(
        Checks.range("a soft key's number", number, 1, 16),
        new SoftKey(
            Objects.requireNonNull(label, "label"), Objects.requireNonNull(handler, "handler")));
    return this;
  }

  /** Sets what a press of any key does on this page, in place of what the terminal would do. */
  public TerminalPage on(Key key, Runnable handler) {
    return on(key, KeyEvent.Type.PRESS, handler);
  }

  /**
   * Sets what an event of a key does, if the key went down on this page. Long presses and repeats
   * stop when something covers the page. The release always arrives, where the keys report one.
   */
  public TerminalPage on(Key key, KeyEvent.Type type, Runnable handler) {
    handlers.put(
        new KeyEvent(Objects.requireNonNull(key, "key"), Objects.requireNonNull(type, "type")),
        Objects.requireNonNull(handler, "handler"));
    return this;
  }

  /** Runs the event's handler, and returns whether there is one. */
  boolean handle(KeyEvent event) {
    Runnable handler = handlers.get(event);
    if (handler != null) {
      handler.run();
    }
    return handler != null;
  }

  /** Returns the soft keys in order. A label that cannot be had is "?". */
  List<KeyRow.Offer> offers(Failures failures) {
    return softKeys.entrySet().stream()
        .map(
            entry ->
                new KeyRow.Offer(
                    entry.getKey(), label(entry.getValue(), failures), entry.getValue().handler()))
        .toList();
  }

  private static String label(SoftKey key, Failures failures) {
    try {
      return Objects.requireNonNull(key.label().get(), "a soft key's label");
    } catch (RuntimeException e) {
      failures.drawing(e);
      return "?";
    }
  }
}
