package dev.panelwire;

import dev.panelwire.internal.check.Checks;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable picture of dots that are on or off. (0, 0) is the top left. */
public final class Bitmap {
  private static final int MAX_SIDE = 4096;

  /** Says which dots are on. */
  @FunctionalInterface
  public interface Dots {
    /** Returns whether the dot is on. */
    boolean isOn(int x, int y);
  }

  private final int width;
  private final int height;
  private final BitSet dots;

  private Bitmap(int width, int height, Dots source) {
    this.width = Checks.range("width", width, 1, MAX_SIDE);
    this.height = Checks.range("height", height, 1, MAX_SIDE);
    this.dots = new BitSet(width * height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (source.isOn(x, y)) {
          dots.set(y * width + x);
        }
      }
    }
  }

  /** Returns a picture, asking for each dot once, row by row. Each side is 1 to 4096. */
  public static Bitmap of(int width, int height, Dots dots) {
    return new Bitmap(width, height, dots);
  }

  /**
   * Reads a picture drawn as text: {@code #} is on, and a full stop or a space is off. Each
   * argument is a row, or several, as in a text block. Short rows are filled up with dots that are
   * off.
   */
  public static Bitmap parse(String... drawing) {
    List<String> rows = String.join("\n", drawing).lines().toList();
    for (int y = 0; y < rows.size(); y++) {
      if (!rows.get(y).matches("[#. ]*")) {
        throw new IllegalArgumentException(
            "a picture is drawn with '#' and '.', but row " + y + " is '" + rows.get(y) + "'");
      }
    }
    int width = rows.stream().mapToInt(String::length).max().orElse(0);
    return of(width, rows.size(), (x, y) -> rows.get(y).startsWith("#", x));
  }

  /** Returns the width in dots. */
  public int width() {
    return width;
  }

  /** Returns the height in dots. */
  public int height() {
    return height;
  }

  /** Returns whether a dot is on. Those outside the picture are off. */
  public boolean isOn(int x, int y) {
    return x >= 0 && x < width && y >= 0 && y < height && dots.get(y * width + x);
  }

  /** Returns a string of {@code #} and {@code .} for each row. */
  public List<String> rows() {
    return IntStream.range(0, height).mapToObj(this::row).toList();
  }

  private String row(int y) {
    StringBuilder row = new StringBuilder(width);
    for (int x = 0; x < width; x++) {
      row.append(isOn(x, y) ? '#' : '.');
    }
    return row.toString();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bitmap that
        && width == that.width
        && height == that.height
        && dots.equals(that.dots);
  }

  @Override
  public int hashCode() {
    return Objects.hash(width, height, dots);
  }

  /** Returns the picture as {@link #parse} reads it. */
  @Override
  public String toString() {
    return String.join("\n", rows());
  }
}
