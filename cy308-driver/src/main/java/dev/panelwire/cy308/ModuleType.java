package dev.panelwire.cy308;

import dev.panelwire.cy308.internal.state.ModuleKind;
import dev.panelwire.cy308.internal.state.ModuleKind.Family;
import dev.panelwire.internal.check.Checks;

/** A kind of LED module: its characters, their addresses, and its control word. */
public final class ModuleType {
  /** Eight 5x7 characters, with eight brightness levels, blink, flash and 16 custom glyphs. */
  public static final ModuleType HDSP_211X = new ModuleType(ModuleKind.HDSP_211X);

  /** Four 5x7 characters, with four brightness levels, blink and flash. Also PD343x and PD353x. */
  public static final ModuleType PD_243X = new ModuleType(ModuleKind.PD_243X);

  private final ModuleKind kind;

  private ModuleType(ModuleKind kind) {
    this.kind = kind;
  }

  /**
   * Returns a module with nothing but ASCII characters.
   *
   * @param characters 1 to 8
   * @param base XORed with a character's number from the left to give its address: 23h for a
   *     four-character module whose address 0 is at the right
   */
  public static ModuleType generic(int characters, int base) {
    Checks.range("characters per module", characters, 1, 8);
    Checks.range("base address", base, 0, 0x3F);
    return new ModuleType(new ModuleKind(Family.PLAIN, characters, base, '~'));
  }

  /** Returns this type for a part that has only 20h to 5Fh, as most 17-segment ones do. */
  public ModuleType upperCaseOnly() {
    return new ModuleType(new ModuleKind(kind.family(), kind.characters(), kind.base(), '_'));
  }

  /** Returns the characters in one module. */
  public int characters() {
    return kind.characters();
  }

  ModuleKind kind() {
    return kind;
  }

  @Override
  public String toString() {
    return kind.toString();
  }
}
