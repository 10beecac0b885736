package dev.panelwire.internal.text;

import java.text.Normalizer;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Splits and normalises text, in the same way for every device. */
public final class Unicode {
  /** The columns from one tab stop to the next. */
  public static final int TAB_STOP = 8;

  /** The zero-width space, which keeps two characters apart. It is nothing in strict mode too. */
  public static final String GUARD = "\u200B";

  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final Pattern LINE_BREAK = Pattern.compile("\r\n|[\n\r\u0085\u2028\u2029]");
  private static final Pattern POWER_OR_FRACTION =
      Pattern.compile("(?<=\\p{Nd})(?:([⁺⁻]?[⁰¹²³⁴-⁹]+)|\\p{No})");

  /** More than any real character has. Normalising takes time by the square of the length. */
  private static final int LONGEST_GRAPHEME = 256;

  private Unicode() {}

  /** Finds the graphemes of a line one by one. */
  public static Matcher graphemeMatcher(String line) {
    return GRAPHEME.matcher(line);
  }

  /** Splits at every kind of line end. Text that ends with one yields a last, empty line. */
  public static List<String> lines(String text) {
    return List.of(LINE_BREAK.split(text, -1));
  }

  /** Splits a line into what a reader takes for single characters. */
  public static List<String> graphemes(String line) {
    return GRAPHEME.matcher(line).results().map(MatchResult::group).toList();
  }

  /**
   * Puts a caret before a power and a space before a fraction, where these follow a digit and will
   * be shown as plain digits. Otherwise 10³ would read 103, and 2½ would read 21/2.
   */
  public static String setApart(String line, IntPredicate deviceHas) {
    return POWER_OR_FRACTION
        .matcher(line)
        .replaceAll(
            found ->
                found.group().codePoints().allMatch(deviceHas)
                    ? "$0"
                    : found.group(1) != null ? "^$0" : " $0");
  }

  /** Returns text in Unicode's composed form, with any absurd stack of accents cut short. */
  public static String composed(String text) {
    String kept =
        text.length() <= LONGEST_GRAPHEME
            ? text
            : graphemes(text).stream()
                .map(one -> one.substring(0, Math.min(one.length(), LONGEST_GRAPHEME)))
                .collect(Collectors.joining());
    return Normalizer.normalize(kept, Normalizer.Form.NFC);
  }
}
