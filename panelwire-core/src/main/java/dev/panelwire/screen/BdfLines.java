package dev.panelwire.screen;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** A BDF file, one line at a time: each is a keyword and its values. Errors name the line. */
final class BdfLines {
  /** Three times the size of a font with all of Unicode's basic plane at 16 dots. */
  private static final int MAX_MEGABYTES = 32;

  private static final int MAX_VALUES = 8;
  private static final int LONGEST_QUOTE = 40;
  private static final Pattern SPACES = Pattern.compile("\\h+");

  private final Path file;
  private final Iterator<String> lines;
  private int number;
  private String line = "";
  private List<String> words = List.of("");

  BdfLines(Path file) throws IOException {
    this.file = file;
    if (Files.isDirectory(file)) {
      throw new IOException(file + " is a directory, not a BDF font");
    }
    byte[] bytes = readAll(Files.newInputStream(file));
    if (startsWith(bytes, 0x1F, 0x8B)) {
      try {
        bytes = readAll(new GZIPInputStream(new ByteArrayInputStream(bytes)));
      } catch (ZipException | EOFException e) {
        throw new IOException(file + " is a damaged gzip file: " + e.getMessage(), e);
      }
    }
    if (startsWith(bytes, 1, 'f', 'c', 'p')) {
      throw new IOException(file + " is a PCF font; convert it to BDF, as with pcf2bdf");
    }
    this.lines = decode(bytes).lines().iterator();
  }

  private byte[] readAll(InputStream source) throws IOException {
    try (source) {
      byte[] bytes = source.readNBytes(MAX_MEGABYTES << 20);
      if (source.read() >= 0) {
        throw new IOException(
            file + " holds more than " + MAX_MEGABYTES + " MB; leave out letters you do not need");
      }
      return bytes;
    }
  }

  /** Only comments and names can be outside ASCII, so their code page does not matter. */
  private static String decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    int mark = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    return new String(bytes, mark, bytes.length - mark, StandardCharsets.UTF_8);
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) start[i]) {
        return false;
      }
    }
    return true;
  }

  /**
   * Moves to the next line that is neither blank nor a comment, and returns its keyword.
   *
   * @param awaited the keyword that must still come, for the error if the file ends
   */
  String next(String awaited) throws IOException {
    while (lines.hasNext()) {
      number++;
      line = lines.next().strip();
      if (!line.isEmpty() && !line.startsWith("COMMENT")) {
        words = List.of(SPACES.split(line, 1 + MAX_VALUES));
        return words.get(0).toUpperCase(Locale.ROOT);
      }
    }
    throw error("the file ends before " + awaited + "; it is cut short, or is no BDF font");
  }

  String line() {
    return line;
  }

  /** Returns the line's number, counting from 1. */
  int number() {
    return number;
  }

  /** Returns how many values follow the keyword. */
  int values() {
    return words.size() - 1;
  }

  /** Returns all that follows the keyword, without quotes. */
  String text() {
    return line.substring(words.get(0).length()).replace("\"", "").strip();
  }

  /** Returns a value, counting from 0, as a whole number in a range. */
  int integer(int index, String name, int min, int max) throws IOException {
    try {
      int value = Integer.parseInt(index < values() ? words.get(1 + index).replace("\"", "") : "");
      if (value >= min && value <= max) {
        return value;
      }
    } catch (NumberFormatException e) {
      // Told below, as a number outside the range is.
    }
    throw unexpected(name + " must be a whole number from " + min + " to " + max);
  }

  /** Returns an error that quotes the line, after what was expected of it. */
  IOException unexpected(String expectation) {
    String start = line.length() > LONGEST_QUOTE ? line.substring(0, LONGEST_QUOTE) + "..." : line;
    return error(expectation + ", but the line is '" + start.replaceAll("[^ -~]", "?") + "'");
  }

  IOException error(String problem) {
    return error(Math.max(1, number), problem);
  }

  IOException error(int lineNumber, String problem) {
    return new IOException(file + ", line " + lineNumber + ": " + problem);
  }
}
