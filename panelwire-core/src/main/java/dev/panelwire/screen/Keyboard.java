package dev.panelwire.screen;

import dev.panelwire.keys.Key;
import dev.panelwire.keys.Key.Action;
import dev.panelwire.screen.Input.Hint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** The keys that an operator has, and what an input makes of them. */
record Keyboard(Set<Key> keys) {
  static final Keyboard FOUR_KEYS =
      new Keyboard(Set.of(Action.UP, Action.DOWN, Action.SELECT, Action.BACK));

  static final Key POINT = Key.of('.');

  /** Empties what is typed. It is Ctrl-U, as in a shell. */
  static final Key CLEAR = Key.of('\u0015');

  private static final int MAX_HINTS = 4;

  Keyboard {
    keys = Set.copyOf(keys);
  }

  /** Returns the digit that a key types, or -1. */
  static int digit(Key key) {
    return key instanceof Key.Typed typed && typed.character() >= '0' && typed.character() <= '9'
        ? typed.character() - '0'
        : -1;
  }

  /** Returns the hint's key for a soft key that has one, and an action for a control character. */
  static Key meaning(Key key, List<Hint> hints) {
    Objects.requireNonNull(key, "key");
    if (key instanceof Key.Soft soft && soft.number() <= hints.size()) {
      return hints.get(soft.number() - 1).key();
    }
    if (key instanceof Key.Typed typed) {
      return switch (typed.character()) {
        case '\r', '\n' -> Action.SELECT;
        case '\b', 0x7F -> Action.DELETE;
        case 0x1B -> Action.BACK;
        default -> key;
      };
    }
    return key;
  }

  boolean has(Key key) {
    return keys.contains(key);
  }

  boolean hasDigits() {
    return hasRange('0', '9');
  }

  boolean hasLetters() {
    return hasRange('A', 'Z') || hasRange('a', 'z');
  }

  /** Returns whether a key goes back. The point does on a keypad that has no other way. */
  boolean isBack(Key key) {
    return key == Action.BACK || (key.equals(POINT) && !has(Action.BACK) && softKeys() == 0);
  }

  /** Returns whether DELETE can be pressed. If not, going back deletes until nothing is left. */
  boolean canDelete(List<Hint> hints) {
    return has(Action.DELETE)
        || (softKeys() > 0 && hints.stream().anyMatch(hint -> hint.key() == Action.DELETE));
  }

  /** Returns the hints for working with four keys. */
  List<Hint> stepping(String select, String back) {
    return fit(
        List.of(
            new Hint("Up", Action.UP),
            new Hint("Down", Action.DOWN),
            new Hint(select, Action.SELECT),
            new Hint(back, Action.BACK)));
  }

  /** Returns the hints for typing, with any others that are needed, or else one that clears. */
  List<Hint> typing(List<Hint> others) {
    List<Hint> hints = new ArrayList<>();
    hints.add(new Hint("Del", Action.DELETE));
    hints.addAll(others.isEmpty() ? List.of(new Hint("Clr", CLEAR)) : others);
    hints.add(new Hint("OK", Action.SELECT));
    hints.add(new Hint("Esc", Action.BACK));
    return fit(hints);
  }

  /** Drops the hints that are least missed, until each has a soft key. */
  private List<Hint> fit(List<Hint> wanted) {
    int room = softKeys() == 0 ? MAX_HINTS : Math.min(MAX_HINTS, softKeys());
    List<Hint> hints = new ArrayList<>(wanted);
    while (hints.size() > room) {
      Hint spare = hints.get(0);
      for (Hint hint : hints) {
        spare = need(hint.key()) <= need(spare.key()) ? hint : spare;
      }
      hints.remove(spare);
    }
    return List.copyOf(hints);
  }

  private int need(Key key) {
    if (has(key) || key.equals(CLEAR)) {
      return 0;
    }
    return key == Action.DELETE ? 1 : key == Action.BACK ? 2 : key == Action.SELECT ? 4 : 3;
  }

  private int softKeys() {
    return (int) keys.stream().filter(Key.Soft.class::isInstance).count();
  }

  private boolean hasRange(char first, char last) {
    return IntStream.rangeClosed(first, last).allMatch(c -> has(Key.of((char) c)));
  }
}
