package dev.panelwire.screen;

import dev.panelwire.Size;
import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Keys as characters: ↑ ↓, ✓ for SELECT, ← for BACK, ⌫ for DELETE, and ① to ④ for soft keys. */
final class Presses {
  static final Set<Key> KEYPAD = set("0123456789.✓①②③④");
  static final Set<Key> TWELVE_KEYS = set("0123456789.✓");
  static final Set<Key> FOUR_KEYS = set("↑↓✓←");
  static final Set<Key> SOFT_KEYS = set("①②③④");
  static final Set<Key> ASCII =
      set(
          IntStream.rangeClosed(' ', '~')
              .mapToObj(Character::toString)
              .collect(Collectors.joining("", "↑↓✓←⌫", "")));

  private Presses() {}

  static Set<Key> set(String keys) {
    return Set.copyOf(keys(keys));
  }

  static List<Key> keys(String keys) {
    return keys.chars().mapToObj(Presses::key).toList();
  }

  /** Returns whether editing goes on after the last. */
  static boolean press(Input input, String keys) {
    boolean goesOn = true;
    for (Key key : keys(keys)) {
      goesOn = input.press(key);
    }
    return goesOn;
  }

  /** Opens the input, and presses keys. */
  static boolean enter(Input input, Set<Key> available, String keys) {
    input.open(available);
    return press(input, keys);
  }

  static String labels(Input input) {
    return input.hints().stream().map(Input.Hint::label).collect(Collectors.joining(" "));
  }

  /** Returns the rows, without spaces at their ends. */
  static String shown(Widget widget, int columns, int rows) {
    Teletype display =
        new Teletype() {
          @Override
          public Size size() {
            return new Size(columns, rows);
          }
        };
    String page = new Page(new Surface(display)).add(widget).toString();
    return page.lines()
        .map(String::stripTrailing)
        .collect(Collectors.joining("\n"))
        .stripTrailing();
  }

  private static Key key(int c) {
    return switch (c) {
      case '↑' -> Action.UP;
      case '↓' -> Action.DOWN;
      case '✓' -> Action.SELECT;
      case '←' -> Action.BACK;
      case '⌫' -> Action.DELETE;
      case '①', '②', '③', '④' -> Key.soft(c - '①' + 1);
      default -> Key.of((char) c);
    };
  }
}
