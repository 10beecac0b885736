package dev.panelwire.screen;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The texts that a {@link TextInput} takes.
 *
 * @param characters each that is allowed, once, in the order that UP steps through them
 */
record TextRules(String characters, int minLength, int maxLength) {
  /** Printable ASCII, with what is most used first. */
  static final String ASCII =
      distinct(range('A', 'Z') + range('0', '9') + " -." + range('a', 'z') + range('!', '~'));

  /** What the digit keys of a telephone type. Key 1 also has all that no other key has. */
  private static final List<String> TAPS =
      List.of(
          " 0",
          "1",
          "ABC2abc",
          "DEF3def",
          "GHI4ghi",
          "JKL5jkl",
          "MNO6mno",
          "PQRS7pqrs",
          "TUV8tuv",
          "WXYZ9wxyz");

  static String distinct(String characters) {
    return join(characters.chars().distinct());
  }

  boolean allows(char character) {
    return characters.indexOf(character) >= 0;
  }

  /** Returns the character, or else its other case, if that is allowed; otherwise nothing. */
  String typed(char character) {
    return join(
        IntStream.of(character, Character.toUpperCase(character), Character.toLowerCase(character))
            .filter(c -> allows((char) c))
            .limit(1));
  }

  /** Returns the characters that tapping a digit key goes through. */
  String taps(int digit) {
    String own = join(TAPS.get(digit).chars().filter(c -> allows((char) c)));
    String placed = String.join("", TAPS);
    return digit == 1 ? own + join(characters.chars().filter(c -> placed.indexOf(c) < 0)) : own;
  }

  /** Returns the ways to refuse a text that is too short, longest first. */
  List<String> refusal() {
    String counted = minLength + (minLength == 1 ? " character" : " characters");
    return List.of("Needs " + counted, "Min " + minLength + " long", "Short");
  }

  private static String range(char first, char last) {
    return join(IntStream.rangeClosed(first, last));
  }

  private static String join(IntStream characters) {
    return characters.mapToObj(Character::toString).collect(Collectors.joining());
  }
}
