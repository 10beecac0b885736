package dev.panelwire;

import dev.panelwire.internal.check.Checks;
import java.util.Locale;
import java.util.Objects;

/**
 * The shape of one character on a serial line, such as 8N1.
 *
 * @param dataBits 5 to 8
 * @param parity the parity bit
 * @param stopBits 1 or 2
 */
public record WordFormat(int dataBits, Parity parity, int stopBits) {
  /** Eight data bits, no parity, one stop bit. */
  public static final WordFormat EIGHT_N_ONE = new WordFormat(8, Parity.NONE, 1);

  /** The parity bit. */
  public enum Parity {
    NONE,
    EVEN,
    ODD,
    MARK,
    SPACE
  }

  /** Checks the ranges. */
  public WordFormat {
    Checks.range("data bits", dataBits, 5, 8);
    Objects.requireNonNull(parity, "parity");
    Checks.range("stop bits", stopBits, 1, 2);
  }

  /** Reads the usual notation, such as {@code 7E2}, in either letter case. */
  public static WordFormat parse(String text) {
    String upper = text.strip().toUpperCase(Locale.ROOT);
    if (!upper.matches("[5-8][NEOMS][12]")) {
      throw new IllegalArgumentException(
          "word format must be 5 to 8 data bits, parity N, E, O, M or S, and 1 or 2 stop bits,"
              + " such as 8N1, but was '"
              + text
              + "'");
    }
    Parity parity = Parity.values()["NEOMS".indexOf(upper.charAt(1))];
    return new WordFormat(upper.charAt(0) - '0', parity, upper.charAt(2) - '0');
  }

  /** Returns the bits that one character takes, the start bit included. */
  public int bits() {
    return 1 + dataBits + (parity == Parity.NONE ? 0 : 1) + stopBits;
  }

  @Override
  public String toString() {
    return dataBits + parity.name().substring(0, 1) + stopBits;
  }
}
