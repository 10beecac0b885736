package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import java.util.List;

/**
 * The user's own instructions, to be sent as they are. The wanted state has their outcome already,
 * so a restore needs none of them.
 *
 * @param before what each controller must hold first
 * @param steps the instructions
 */
public record Verbatim(List<MemoryImage> before, List<Step> steps) {
  /**
   * One instruction.
   *
   * @param controller where it goes
   * @param needs the settings that must be in force first
   * @param instruction what is sent
   */
  public record Step(int controller, List<LcdInstruction> needs, LcdInstruction instruction) {}
}
