package dev.panelwire.cy308.internal.state;

import dev.panelwire.Size;
import dev.panelwire.cy308.Cy308Reading;
import dev.panelwire.cy308.internal.state.ModuleKind.Family;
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
public record Options(
    ModuleKind type,
    boolean typeGiven,
    int modules,
    int rows,
    boolean decoder,
    boolean binary,
    boolean transmitOnly,
    boolean strict,
    Duration queryTimeout,
    Optional<Set<Cy308Reading>> readings) {
  public static final int MAX_MODULES = 256;
  public static final int BUFFER_SIZE = 56;

  /** The window starts at 48h to 7Ch of the chip's memory. */
  private static final int LAST_OFFSET = 0x7C - 0x48;

  public static final int CHIP_ENABLES = 8;

  public boolean encoded() {
    return decoder || modules > CHIP_ENABLES;
  }

  /** Returns the options for a display of the same size that is made of other modules. */
  public Options withType(ModuleKind other) {
    int count = cells() / other.characters();
    return new Options(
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

  public int cells() {
    return modules * type.characters();
  }

  public Size size() {
    return new Size(cells() / rows, rows);
  }

  public Family family() {
    return type.family();
  }

  public boolean hasBuffer() {
    return cells() <= BUFFER_SIZE;
  }

  /** Throws if the display is longer than the scroll buffer. */
  public void requireBuffer(String purpose) {
    if (!hasBuffer()) {
      throw new IllegalStateException(
          purpose + " needs a display of at most 56 characters, but this one has " + cells());
    }
  }

  /** Returns how far the window goes. Past the buffer's end the manual does not say what shows. */
  public int maxOffset() {
    return Math.min(LAST_OFFSET, BUFFER_SIZE - cells());
  }
}
