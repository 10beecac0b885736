package dev.panelwire.cy327.internal.wire;

import dev.panelwire.cy327.ModeBit;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Negatable;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;

/** Takes commands, and knows the registers as they leave them. */
public interface CommandSink {
  ChipRegisters registers();

  void emit(Cy327Command command);

  default Panel panel() {
    return registers().panel();
  }

  /** Emits a command if {@code on}, and otherwise its negation, which erases or switches off. */
  default void emit(Negatable command, boolean on) {
    emit(on ? command : command.negated());
  }

  /** Writes a register unless it is known to hold the value. */
  default void setRegister(int number, int value) {
    if (registers().register(number) != value) {
      emit(new Cy327Command.Mode(number, value));
    }
  }

  default void setBit(ModeBit bit, boolean on) {
    int old = registers().register(bit.register());
    setRegister(bit.register(), on ? old | bit.mask() : old & ~bit.mask());
  }

  default void setScanning(boolean on) {
    if (registers().scanning() != on) {
      emit(Switch.KEY_SCAN, on);
    }
  }

  /** Sets the text window through the registers, which draws nothing. */
  default void writeWindow(Cells cells) {
    setRegister(8, cells.top());
    setRegister(9, cells.left());
    setRegister(10, cells.bottom());
    setRegister(11, cells.right() + registers().rightBias());
  }

  /** Sets the box through the registers, which draws nothing. */
  default void writeBox(Rect rect) {
    setRegister(12, rect.left());
    setRegister(13, rect.top());
    setRegister(14, rect.right());
    setRegister(15, rect.bottom());
  }
}
