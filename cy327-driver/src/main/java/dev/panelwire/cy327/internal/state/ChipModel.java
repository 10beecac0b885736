package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.protocol.Cy327Command;

/**
 * A chip's registers and picture. A driver has two: the wanted one, which users' calls change, and
 * the known one, which changes as bytes go out.
 */
public final class ChipModel {
  private final ChipRegisters registers;
  private final CommandPainter painter;

  /** Starts as a chip that has just been reset. */
  public ChipModel(Panel panel, ChipFacts facts) {
    registers = new ChipRegisters(panel, facts);
    painter = new CommandPainter(registers);
  }

  private ChipModel(ChipModel other) {
    registers = other.registers.copy();
    painter = new CommandPainter(registers, other.picture().copy());
  }

  /** Returns a model in the same state, on which commands can be tried. */
  public ChipModel copy() {
    return new ChipModel(this);
  }

  public ChipRegisters registers() {
    return registers;
  }

  public Picture picture() {
    return painter.picture();
  }

  /** Notes all that a command does. */
  public void apply(Cy327Command command) {
    if (command instanceof Cy327Command.Text text) {
      text.codes().chars().forEach(this::applyCharacter);
    } else {
      paint(command);
      registers.apply(command);
    }
  }

  public void applyCharacter(int code) {
    painter.character(code);
    registers.cursor().afterCharacter(registers.window(), registers.status());
  }

  /** Notes only what a command draws. */
  public void paint(Cy327Command command) {
    painter.command(command);
  }

  /** Notes that the chip draws in some cells by itself, which also moves its cursor. */
  public void doubt(Cells cells) {
    registers.cursor().lose();
    picture().doubt(cells);
  }

  /** Takes the panel to be blank, with the windows as a reset leaves them. */
  public void assumeBlank() {
    registers.expectWindowsAsAfterReset();
    painter.blank();
  }

  /** Forgets the places and the picture. */
  public void forget() {
    registers.forget();
    picture().forget();
  }
}
