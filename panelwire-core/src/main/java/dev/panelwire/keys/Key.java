package dev.panelwire.keys;

import dev.panelwire.internal.check.Checks;

/** What a key means, whichever device it is on. */
public sealed interface Key {
  /** Returns the key that types a character. */
  static Key of(char character) {
    return new Typed(character);
  }

  /**
   * Returns a soft key.
   *
   * @throws IllegalArgumentException unless the number is 1 to 16
   */
  static Key soft(int number) {
    return new Soft(number);
  }

  /** A key that moves or decides. */
  enum Action implements Key {
    /** The item before, or a larger value. */
    UP,
    /** The item after, or a smaller value. */
    DOWN,
    /** Chooses or accepts. */
    SELECT,
    /** Leaves or cancels. */
    BACK,
    /** Removes the character before the caret. */
    DELETE
  }

  /** A key that types a digit or any other character. */
  record Typed(char character) implements Key {}

  /**
   * A key whose meaning is the label that the screen shows for it.
   *
   * @param number its place, 1 to 16 from the left
   */
  record Soft(int number) implements Key {
    /** Checks the number. */
    public Soft {
      Checks.range("a soft key's number", number, 1, 16);
    }
  }
}
