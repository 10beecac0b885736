package dev.panelwire.c10607.protocol;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.panelwire.internal.check.Checks;
import java.util.Objects;

/**
 * A frame, the board's only command; the manual calls it a data string.
 *
 * @param characters five of the board's own codes, leftmost first: printable ASCII except {@code
 *     #}. {@code %} is the degree sign, and a code that the board lacks shows three bars
 * @param points 0 to 15; bit 0 lights the point after the leftmost digit. The last digit has none
 * @param ending what follows the frame
 */
public record C10607Command(String characters, int points, Ending ending) {
  /** The optional bytes after a frame. They change nothing on the board. */
  public enum Ending {
    /** Nothing. */
    NONE(""),
    /** A carriage return. */
    CR("\r"),
    /** A line feed. */
    LF("\n"),
    /** Both. */
    CR_LF("\r\n");

    private final String text;

    Ending(String text) {
      this.text = text;
    }
  }

  /** Checks the ranges. */
  public C10607Command {
    Objects.requireNonNull(ending, "ending");
    if (characters.length() != 5) {
      throw new IllegalArgumentException(
          "a frame must have 5 characters, but had " + characters.length());
    }
    for (int i = 0; i < characters.length(); i++) {
      char code = characters.charAt(i);
      if (code < ' ' || code > '~' || code == '#') {
        throw new IllegalArgumentException(
            "a frame's characters must be printable ASCII except #, but one was U+%04X"
                .formatted((int) code));
      }
    }
    Checks.range("points", points, 0, 15);
  }

  /** Creates one with no ending. */
  public C10607Command(String characters, int points) {
    this(characters, points, Ending.NONE);
  }

  /** Returns the seven to nine bytes on the wire. */
  public byte[] bytes() {
    return ("#" + characters + (char) ('@' + points) + ending.text).getBytes(US_ASCII);
  }
}
