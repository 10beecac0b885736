package dev.panelwire.cy308.fake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Gathers the bytes of command mode into commands. A malformed one is reported and dropped. */
final class Parser {
  private static final int MAX_LINE = 300;
  private static final Pattern NUMBER = Pattern.compile("[0-9]+|[0-9][0-9A-F]*[Hh]");

  private final Log log;
  private final Consumer<Command> sink;

  /** The bytes of the command so far, one to a char. */
  private final StringBuilder pending = new StringBuilder();

  Parser(Log log, Consumer<Command> sink) {
    this.log = log;
    this.sink = sink;
  }

  boolean isInsideCommand() {
    return !pending.isEmpty();
  }

  /** Drops a command that Ctrl-D has cut short. */
  void abandon() {
    if (isInsideCommand()) {
      malformed(take(), "Ctrl-D came before its CR");
    }
  }

  void ascii(int value) {
    if (value != '\r') {
      if (pending.length() <= MAX_LINE) {
        pending.append((char) value);
      }
    } else if (isInsideCommand()) {
      line(take());
    }
  }

  void binary(int value) {
    if (!isInsideCommand() && Command.arity(value) == 0) {
      if (value != '\r') {
        log.violate(Rule.SYNTAX, Command.hex(value) + " is no command letter");
      }
      return;
    }
    pending.append((char) value);
    if (pending.length() >= 2 && pending.length() == 2 + pending.charAt(1)) {
      counted(take());
    }
  }

  private void counted(String bytes) {
    char letter = bytes.charAt(0);
    List<Integer> data = bytes.chars().skip(2).boxed().toList();
    int wanted = letter == 'D' ? 2 : wanted(letter, data);
    if (data.size() != wanted) {
      log.violate(
          Rule.SYNTAX, "the count of '" + letter + "' must be " + wanted + ", not " + data.size());
    } else {
      sink.accept(
          new Command(letter, letter == 'D' ? List.of(data.get(0) + 256 * data.get(1)) : data));
    }
  }

  private void line(String line) {
    char letter = line.charAt(0);
    boolean spaced = line.startsWith(" ", 1);
    if (line.length() > MAX_LINE) {
      malformed(line.substring(0, 20), "it goes on for over " + MAX_LINE + " bytes");
    } else if (Command.arity(letter) == 0) {
      malformed(line, Command.hex(letter) + " is no command letter");
    } else if (!spaced && letter != '?') {
      malformed(line, "a space and the arguments must follow the letter");
    } else {
      arguments(line, letter, line.substring(spaced ? 2 : 1).split("[ ,]", -1));
    }
  }

  private void arguments(String line, char letter, String[] words) {
    List<Integer> values = new ArrayList<>();
    for (String word : words) {
      if (letter == '?' && values.isEmpty()) {
        if (word.length() != 1) {
          malformed(line, "a query asks for one letter");
          return;
        }
        values.add((int) word.charAt(0));
      } else if (NUMBER.matcher(word).matches()) {
        values.add(number(word, letter == 'D' ? 1 << 16 : 1 << 8));
      } else {
        malformed(line, "each argument must be a number such as 166 or 0A6H");
        return;
      }
    }
    int wanted = wanted(letter, values);
    if (values.size() == wanted) {
      sink.accept(new Command(letter, List.copyOf(values)));
    } else {
      malformed(line, "the number of arguments must be " + wanted + ", not " + values.size());
    }
  }

  private static int wanted(char letter, List<Integer> values) {
    return letter == '?' && values.indexOf((int) 'C') == 0 ? 2 : Command.arity(letter);
  }

  /** The manual has a number that is too large taken modulo the size of its parameter. */
  private static int number(String word, int modulus) {
    boolean hex = word.endsWith("H") || word.endsWith("h"); // The manual writes both.
    int radix = hex ? 16 : 10;
    return word.chars()
        .limit(word.length() - (hex ? 1 : 0))
        .reduce(0, (sum, digit) -> (sum * radix + Character.digit(digit, radix)) % modulus);
  }

  private String take() {
    String bytes = pending.toString();
    pending.setLength(0);
    return bytes;
  }

  private void malformed(String line, String why) {
    StringBuilder shown = new StringBuilder();
    line.chars().forEach(c -> shown.append(c < 0x80 ? LedModule.printable(c) : '?'));
    log.violate(Rule.SYNTAX, "'" + shown + "' is dropped: " + why);
  }
}
