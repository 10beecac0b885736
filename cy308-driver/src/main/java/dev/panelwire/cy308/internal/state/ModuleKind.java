package dev.panelwire.cy308.internal.state;

/** A kind of LED module: its control word, its width, its base address and its highest code. */
public record ModuleKind(Family family, int characters, int base, int lastCharacter) {
  public static final ModuleKind HDSP_211X = new ModuleKind(Family.HDSP, 8, 0x38, '~');
  public static final ModuleKind PD_243X = new ModuleKind(Family.PD, 4, 0x27, '~');

  /** Modules that share the layout of a control word. */
  public enum Family {
    HDSP,
    PD,
    PLAIN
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
