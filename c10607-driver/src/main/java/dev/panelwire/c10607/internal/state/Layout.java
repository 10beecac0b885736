package dev.panelwire.c10607.internal.state;

import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.check.Checks;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns text and numbers into digits.
 *
 * <p>On the way, text is a string of the board's codes and three more: '.' for a point, '+', and
 * '?' for a character that the board lacks. Numbers are found in that string, so they are found in
 * whatever script or punctuation they were written.
 */
public final class Layout {
  private static final String DRAWN = "0123456789AaBbCcDdEeFfGgHhIiJjLnOoPrStUuy-_^ .";
  private static final String OTHER_CASE = "lNpRsTY";
  private static final String DRAWN_CASE = "LnPrSty";
  private static final char THREE_BARS = 'W';

  /** Thousands set off by a space, or by a mark that the board lacks, such as an apostrophe. */
  private static final String GROUPED = "\\d{1,3}(?:[ ?]\\d{3})+(?!\\d)";

  private static final String PLAIN = "\\.?\\d(?:[\\d.]*\\d)?(?:[Ee][-+]?\\d+)?";

  /** Digits straight after a letter, as in E12, are part of a word. */
  private static final Pattern NUMBER =
      Pattern.compile("(?<![A-Za-z\\d])(?<!\\d\\.)[-+]?(?:" + GROUPED + "|" + PLAIN + ")");

  private static final Pattern PLUS_SIGN = Pattern.compile("(?<![^ ])\\+(?=\\.?\\d)");

  private final boolean strict;
  private final TextMap map;

  /** Creates one; if strict, it refuses what it would otherwise adapt or cut. */
  public Layout(boolean strict) {
    this.strict = strict;
    this.map = new TextMap(strict ? Layout::exactCode : Layout::nearCode, '?', strict);
  }

  private static int exactCode(int character) {
    int otherCase = OTHER_CASE.indexOf(character);
    if (otherCase >= 0) {
      return DRAWN_CASE.charAt(otherCase);
    }
    return switch (character) {
      case '°' -> '%';
      case ',' -> '.';
      case '≡' -> '?';
      default -> DRAWN.indexOf(character) >= 0 ? character : TextMap.NONE;
    };
  }

  private static int nearCode(int character) {
    return switch (character) {
      case 'V' -> 'U';
      case 'v' -> 'u';
      case '+' -> '+';
      default -> exactCode(character);
    };
  }

  /** Returns how many digits a line takes. */
  public int width(String text) {
    return cells(codes(text)).size();
  }

  /** Returns whether the board can draw a code point. */
  public static boolean has(int character) {
    return exactCode(character) != TextMap.NONE;
  }

  /** Returns the digits for a whole screen's text, of which one line shows. */
  public List<Cell> screen(String text) {
    List<String> lines = map.screenLines(text, 1);
    return line(lines.isEmpty() ? "" : lines.get(0), Cell.COUNT);
  }

  /** Returns the digits for a line that has {@code room} of them up to the right edge. */
  public List<Cell> line(String text, int room) {
    String codes = codes(text);
    List<Cell> cells = cells(codes);
    if (map.fit(cells.size(), room, "digits") < cells.size()) {
      cells = cells(keepNumberTrue(codes, room)).subList(0, room);
    }
    return checkLastPoint(cells, room);
  }

  /** Returns the digits for a number, which {@code number} writes in the room that it is given. */
  public List<Cell> number(NumberOptions style, IntFunction<String> number) {
    String suffix = codes(style.suffix());
    suffix = suffix.startsWith(".") ? " " + suffix : suffix; // That point is not the number's.
    int width = Checks.range("the digits of a suffix", Cell.width(suffix), 0, Cell.COUNT - 1);
    int room = Cell.COUNT - width;
    if (style.decimals() >= room) {
      throw new IllegalArgumentException(
          "decimals must be 0 to %d beside the suffix '%s', but was %d"
              .formatted(room - 1, style.suffix(), style.decimals()));
    }
    String codes = Numbers.pad(number.apply(room), suffix, style, Cell.COUNT);
    return checkLastPoint(cells(codes), Cell.COUNT);
  }

  private List<Cell> checkLastPoint(List<Cell> cells, int room) {
    if (strict && cells.size() == room && cells.get(room - 1).point()) {
      throw new IllegalArgumentException("the last digit has no decimal point");
    }
    return cells;
  }

  private String codes(String text) {
    int[] codes = map.encode(text);
    return new String(codes, 0, codes.length);
  }

  private static List<Cell> cells(String codes) {
    String unsigned = PLUS_SIGN.matcher(codes).replaceAll(" ");
    return Cell.fold(unsigned.replace('+', THREE_BARS).replace('?', THREE_BARS));
  }

  /** If the right edge cuts through a number, rounds it to fit or puts the overflow mark there. */
  private static String keepNumberTrue(String codes, int room) {
    Matcher number = NUMBER.matcher(codes);
    while (number.find()) {
      String before = codes.substring(0, number.start());
      if (!before.isBlank() && Cell.width(before) >= room) {
        break;
      }
      if (Cell.width(codes.substring(0, number.end())) > room) {
        String kept = before.isBlank() ? "" : before;
        return kept + refit(number.group(), room - Cell.width(kept));
      }
    }
    return codes;
  }

  private static String refit(String number, int room) {
    NumberOptions style = NumberOptions.of(NumberOptions.BEST_FIT);
    try {
      return Numbers.pad(Numbers.decimal(parse(number), style, room), "", style, room);
    } catch (NumberFormatException e) { // Groups, as in 1,234,567 or 1 234 567.
      return Numbers.overflow(number.startsWith("-") ? -1 : 1, room);
    }
  }

  /** Parsing takes time by the square of the length, so digits that cannot matter go first. */
  private static BigDecimal parse(String number) {
    if (number.contains("e") || number.contains("E")) {
      return new BigDecimal(number);
    }
    return new BigDecimal(
        number.replaceFirst("^([-+]?)0+(?=\\d)", "$1").replaceAll("(\\d{20})\\d+", "$1"));
  }
}
