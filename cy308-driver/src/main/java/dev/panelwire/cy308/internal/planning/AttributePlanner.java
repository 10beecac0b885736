package dev.panelwire.cy308.internal.planning;

import dev.panelwire.cy308.internal.state.KnownAttributes;
import dev.panelwire.cy308.internal.state.ModuleKind.Family;
import dev.panelwire.cy308.internal.state.Options;
import dev.panelwire.cy308.internal.state.WantedAttributes;
import dev.panelwire.cy308.internal.wire.Sender;
import dev.panelwire.cy308.protocol.Cy308Command;
import java.util.BitSet;
import java.util.List;

/** Sends brightness, blink and flash, which are in the modules and not in the CY308. */
final class AttributePlanner {
  /**
   * The layout of a module's control word.
   *
   * @param levels percentages, by their value in the word
   */
  private record ControlWord(int address, List<Integer> levels, int blinkBits, int flashBits) {}

  private static final ControlWord HDSP =
      new ControlWord(0x30, List.of(100, 80, 53, 40, 27, 20, 13, 0), 0x10, 0x08);

  /** Address bit 5 is set because ADDR5 is tied low on these boards. Flash is attribute 1. */
  private static final ControlWord PD = new ControlWord(0x20, List.of(0, 25, 50, 100), 0x20, 0x14);

  private final WantedAttributes wanted;
  private final KnownAttributes known;
  private final Sender sender;

  AttributePlanner(WantedAttributes wanted, KnownAttributes known, Sender sender) {
    this.wanted = wanted;
    this.known = known;
    this.sender = sender;
  }

  void update(Options options) {
    if (known.revision() == wanted.revision() || options.family() == Family.PLAIN) {
      return;
    }
    // The flash memory has no effect, and so need not be known, while nothing flashes.
    if (options.family() == Family.HDSP && (wanted.anyFlashes() || known.flashMemory() != null)) {
      updateFlashMemory(options.cells(), options.type().characters());
    }
    ControlWord layout = options.family() == Family.HDSP ? HDSP : PD;
    int word =
        nearestLevel(layout.levels(), 100 * wanted.brightness())
            | (wanted.blinks() ? layout.blinkBits() : 0)
            | (wanted.anyFlashes() ? layout.flashBits() : 0);
    if (word != known.controlWord()) {
      Cy308Command command = new Cy308Command.WriteAll(layout.address(), word);
      if (options.family() == Family.PD) {
        // A binary S that is cut after its count takes a restore's two CRs as its address and data,
        // and on a PD243x address 0Dh is a character.
        sender.sendInAscii(command);
      } else {
        sender.send(command);
      }
      known.controlWord(word);
    }
    known.revision(wanted.revision());
  }

  /** Only zero turns the display off. */
  private static int nearestLevel(List<Integer> levels, double percent) {
    int best = levels.indexOf(percent > 0 ? 100 : 0);
    for (int i = 0; i < levels.size() && percent > 0; i++) {
      double error = Math.abs(levels.get(i) - percent);
      if (levels.get(i) > 0 && error < Math.abs(levels.get(best) - percent)) {
        best = i;
      }
    }
    return best;
  }

  private void updateFlashMemory(int cells, int perModule) {
    BitSet memory = known.flashMemory();
    if (memory == null) {
      for (int address = 0; address < perModule; address++) {
        sender.send(new Cy308Command.WriteAll(address, 0));
      }
      memory = new BitSet();
    }
    for (int cell = 0; cell < cells; cell++) {
      boolean on = wanted.flashes(cell);
      if (memory.get(cell) != on) {
        sender.send(new Cy308Command.WriteOne(cell / perModule, cell % perModule, on ? 1 : 0));
        memory.set(cell, on);
      }
    }
    known.flashMemory(memory);
  }
}
