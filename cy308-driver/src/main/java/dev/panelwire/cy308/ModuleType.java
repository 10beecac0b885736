package dev.panelwire.cy308;

import dev.panelwire.internal.check.Checks;
import java.util.List;

/** A kind of LED module: its characters, their addresses, and its control word. */
public final class ModuleType {
  /** Eight 5x7 characters, with eight brightness levels, blink, flash and 16 custom glyphs. */
  public static final ModuleType HDSP_211X = new ModuleType(Family.HDSP, 8, 0x38, '~');

  /** Four 5x7 characters, with four brightness levels, blink and flash. Also PD343x and PD353x. */
  public static final ModuleType PD_243X = new ModuleType(Family.PD, 4, 0x27, '~');

  /** The layout of a control word. */
  enum Family {
    HDSP(0x30, List.of(100, 80, 53, 40, 27, 20, 13, 0), 0x10, 0x08),
    /** Address bit 5 is set because ADDR5 is tied low on these boards. Flash is attribute 1. */
    PD(0x20, List.of(0, 25, 50, 100), 0x20, 0x14),
    PLAIN(0, List.of(), 0, 0);

    final int controlAddress;

    /** Percentages, by their value in the control word. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of
    final List<Integer> levels;

    final int blinkBits;
    final int flashBits;

    Family(int controlAddress, List<Integer> levels, int blinkBits, int flashBits) {
      this.controlAddress = controlAddress;
      this.levels = levels;
      this.blinkBits = blinkBits;
      this.flashBits = flashBits;
    }
  }

  final Family family;
  final int base;
  final int lastCharacter;
  private final int characters;

  private ModuleType(Family family, int characters, int base, int lastCharacter) {
    this.family = family;
    this.characters = Checks.range("characters per module", characters, 1, 8);
    this.base = Checks.range("base address", base, 0, 0x3F);
    this.lastCharacter = lastCharacter;
  }

  /**
   * Returns a module with nothing but ASCII characters.
   *
   * @param characters 1 to 8
   * @param base XORed with a character's number from the left to give its address: 23h for a
   *     four-character module whose address 0 is at the right
   */
  public static ModuleType generic(int characters, int base) {
    return new ModuleType(Family.PLAIN, characters, base, '~');
  }

  /** Returns this type for a part that has only 20h to 5Fh, as most 17-segment ones do. */
  public ModuleType upperCaseOnly() {
    return new ModuleType(family, characters, base, '_');
  }

  /** Returns the characters in one module. */
  public int characters() {
    return characters;
  }

  @Override
  public String toString() {
    return switch (family) {
      case HDSP -> "HDSP-211x";
      case PD -> "PD243x";
      case PLAIN -> "generic";
    };
  }
}
