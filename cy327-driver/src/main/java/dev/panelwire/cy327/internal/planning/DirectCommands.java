package dev.panelwire.cy327.internal.planning;

import dev.panelwire.cy327.ModeBit.Communication;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipModel;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Picture;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.wire.CommandSink;
import dev.panelwire.cy327.internal.wire.Wire;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.driver.Connection;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The way in for the commands that a user's call stands for. Each changes the wanted state, and
 * while the link is up it also goes to the chip as it is. In an outage only the wanted state
 * changes, and {@link StateUpdate} later sends the result.
 */
public final class DirectCommands implements CommandSink {
  private final ChipModel wanted;
  private final ChipModel known;
  private final Wire wire;
  private final Connection connection;
  private final Runnable finishFrames;

  public DirectCommands(ChipModel wanted, Wire wire, Runnable finishFrames) {
    this.finishFrames = finishFrames;
    this.wanted = wanted;
    this.known = wire.known();
    this.wire = wire;
    this.connection = wire.connection();
  }

  @Override
  public ChipRegisters registers() {
    return wanted.registers();
  }

  /** Returns the wanted picture. */
  public Picture picture() {
    return wanted.picture();
  }

  /** Call before a user's call draws, so that it comes after any {@link UnfinishedFrames}. */
  void finishFrames() {
    finishFrames.run();
  }

  public boolean onNetwork() {
    return connection.isOnRing();
  }

  public boolean answers() {
    return wire.answers();
  }

  public boolean provesSlowCommands() {
    return wire.provesSlowCommands();
  }

  @Override
  public void emit(Cy327Command command) {
    wanted.apply(command);
    if (!connection.isDown()) {
      wire.emit(command);
    }
    if (command instanceof Cy327Command.Mode) {
      keepRestartDetectable();
    }
  }

  /**
   * The watchdog knows a restart by a register that has gone back to its power-on value. If none
   * would, no keys are on, so this clears the unused KEY_TO_TXD bit.
   */
  public void keepRestartDetectable() {
    if (wire.hasAnswered()
        && connection.recovery().reconnects()
        && registers().witness() == ChipRegisters.UNKNOWN) {
      setBit(Communication.KEY_TO_TXD, false);
    }
  }

  /**
   * Selects a viewport whose place the manual leaves open, and returns the cells that {@code ask}
   * then finds.
   */
  public Cells enterUnplaced(int number, boolean framed, Supplier<Cells> ask) {
    var viewport = new Cy327Command.Viewport(number);
    Cy327Command command = framed ? viewport : viewport.negated();
    registers().apply(command);
    if (!connection.isDown()) {
      wire.emitUnpainted(command);
    }
    Cells cells = ask.get();
    onBoth(
        model -> {
          model.registers().learnViewport(number, cells);
          model.paint(command);
        });
    return cells;
  }

  /** Asks the chip for a register. */
  public int ask(int register) {
    int value = wire.ask(register);
    if (register == 1) {
      registers().learn(register, value);
    }
    return value;
  }

  /** See {@link Wire#measure}. */
  public int measure(int register, int assumed) {
    return wire.measure(register, assumed);
  }

  /** Notes an edge of the box as the chip reported it. */
  public void learn(int register, int value) {
    onBoth(model -> model.registers().learn(register, value));
  }

  /** Asks for the box that V or W has just set. */
  public Rect measureBox(Rect assumed) {
    return new Rect(
        measure(12, assumed.left()),
        measure(13, assumed.top()),
        measure(14, assumed.right()),
        measure(15, assumed.bottom()));
  }

  /**
   * Returns whether a box that the chip has reported can be the frame that we assume. That lies in
   * the cells next to its window. A chip that has restarted describes viewport 0, which may be as
   * near, so its window and modes are checked too. If the answer is no, the chip has missed
   * something, and the next call restores it.
   */
  public boolean believes(Rect box, Rect assumed) {
    boolean near =
        IntStream.of(
                box.left() - assumed.left(),
                box.top() - assumed.top(),
                box.right() - assumed.right(),
                box.bottom() - assumed.bottom())
            .allMatch(distance -> Math.abs(distance) < Panel.CELL_HEIGHT);
    boolean believed =
        box.equals(assumed)
            || (near
                && IntStream.of(registers().witness(), 8, 9, 10, 11)
                    .filter(number -> number != ChipRegisters.UNKNOWN)
                    .allMatch(this::confirms));
    if (!believed) {
      connection.markOutOfStep();
    }
    return believed;
  }

  private boolean confirms(int number) {
    int value = registers().register(number);
    return value == ChipRegisters.UNKNOWN || measure(number, value) == value;
  }

  /** Notes that the chip draws in some cells by itself. */
  public void doubt(Cells cells) {
    onBoth(model -> model.doubt(cells));
  }

  private void onBoth(Consumer<ChipModel> change) {
    change.accept(wanted);
    if (!connection.isDown()) {
      change.accept(known);
    }
  }

  /** Returns the driver and the port, for messages. */
  @Override
  public String toString() {
    return connection.toString();
  }
}
