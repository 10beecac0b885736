package dev.panelwire.internal.press;

import dev.panelwire.keys.Key;
import java.util.Map;
import java.util.TreeMap;

/** What the characters on a keypad's keys mean. */
public final class KeypadLabels {
  /** The labels of a keypad that has been given none. */
  public static final String DEFAULT = "0123456789ABCDEF";

  private KeypadLabels() {}

  /** Returns the meaning of each key, by its place among the labels. */
  public static Map<Integer, Key> meanings(String labels) {
    Map<Integer, Key> meanings = new TreeMap<>();
    for (int i = 0; i < labels.length(); i++) {
      meanings.put(i, meaning(labels.charAt(i)));
    }
    return meanings;
  }

  /** Returns soft keys from 1, by numbers that start at {@code firstCode}. */
  public static Map<Integer, Key> softKeys(int firstCode, int count) {
    Map<Integer, Key> meanings = new TreeMap<>();
    for (int i = 0; i < count; i++) {
      meanings.put(firstCode + i, Key.soft(i + 1));
    }
    return meanings;
  }

  private static Key meaning(char label) {
    return switch (label) {
      case 'A', 'B', 'C', 'D' -> Key.soft(label - 'A' + 1);
      case '*', 'E' -> Key.of('.');
      case '#', 'F' -> Key.Action.SELECT;
      default -> Key.of(label);
    };
  }
}
