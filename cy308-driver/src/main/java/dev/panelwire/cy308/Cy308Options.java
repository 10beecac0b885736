package dev.panelwire.cy308;

import dev.panelwire.Size;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;

/**
 * What the builder was told.
 *
 * @param typeGiven whether the user named the type; if not, the chip may point to another
 * @param decoder whether the user said that there is an address decoder
 * @param readings all the other readings that hold, if the user said; if not, the chip is asked
 */
record Cy308Options(
    ModuleType type,
    boolean typeGiven,
    int modules,
    int rows,
    boolean decoder,
    boolean binary,
    boolean transmitOnly,
    boolean strict,
    Duration queryTimeout,
    Optional<Set<Cy308Reading>> readings) {
  static final int MAX_MODULES = 256;
  private static final int CHIP_ENABLES = 8;

  boolean encoded() {
    return decoder || modules > CHIP_ENABLES;
  }

  /** Returns the options for a display of the same size that is made of other modules. */
  Cy308Options withType(ModuleType other) {
    int count = cells() / other.characters();
    return new Cy308Options(
        other,
        typeGiven,
        count,
        rows,
        decoder,
        binary,
        transmitOnly,
        strict,
        queryTimeout,
        readings);
  }

  int cells() {
    return modules * type.characters();
  }

  Size size() {
    return new Size(cells() / rows, rows);
  }
}
