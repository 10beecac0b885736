package dev.panelwire.cli.text;

import dev.panelwire.internal.text.Unicode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns users' text into screens: rows joined by line feeds, with no tabs. */
public final class UserText {
  private static final Pattern SEPARATOR = Pattern.compile(" *\f *");

  private UserText() {}

  /** Returns the screen for a command-line argument. */
  public static String screen(String text) {
    return text.lines().map(UserText::expandTabs).collect(Collectors.joining("\n"));
  }

  /** Returns the screens of a frames file. A separator on the last line adds no empty screen. */
  public static List<String> frames(byte[] file, String source) throws IOException {
    LineReader lines = new LineReader(new ByteArrayInputStream(file), source);
    List<String> screens = new ArrayList<>();
    StringBuilder screen = new StringBuilder();
    int number = 0;
    for (String line = lines.next(); line != null; line = lines.next()) {
      number++;
      if (line.indexOf('\0') >= 0) {
        throw new IllegalArgumentException(
            source + " is not a text file: line " + number + " holds a zero byte");
      }
      if (isSeparator(line)) {
        screens.add(take(screen));
      } else {
        screen.append(line).append('\n');
      }
    }
    if (!screen.isEmpty()) {
      screens.add(take(screen));
    }
    if (screens.isEmpty()) {
      throw new IllegalArgumentException(source + " is empty: it holds no screen");
    }
    return screens;
  }

  private static String take(StringBuilder screen) {
    String text = screen.isEmpty() ? "" : screen.substring(0, screen.length() - 1);
    screen.setLength(0);
    return text;
  }

  /** Returns whether a line holds a form feed and nothing else but spaces. */
  static boolean isSeparator(String line) {
    return SEPARATOR.matcher(line).matches();
  }

  /** Accents are composed first, so that a letter is one column however it was saved. */
  static String expandTabs(String line) {
    if (line.indexOf('\t') < 0) {
      return line;
    }
    StringBuilder expanded = new StringBuilder();
    int column = 0;
    for (int character : Unicode.composed(line).codePoints().toArray()) {
      if (character == '\t') {
        int width = Unicode.TAB_STOP - column % Unicode.TAB_STOP;
        expanded.append(" ".repeat(width));
        column += width;
      } else {
        expanded.appendCodePoint(character);
        column += takesNoColumn(character) ? 0 : 1;
      }
    }
    return expanded.toString();
  }

  private static boolean takesNoColumn(int character) {
    int type = Character.getType(character);
    return type == Character.NON_SPACING_MARK || type == Character.FORMAT;
  }
}
