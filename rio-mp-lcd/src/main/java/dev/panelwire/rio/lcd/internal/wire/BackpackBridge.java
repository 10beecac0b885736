package dev.panelwire.rio.lcd.internal.wire;

import dev.panelwire.driver.Connection;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;

/** A serial backpack: FEh marks an instruction, and other bytes are data. It may have no buffer. */
public sealed class BackpackBridge implements Bridge permits SparkFunBridge {
  private static final int INSTRUCTION = 0xFE;

  /** Harmless both ways: as data it is a blank, and after a stray FEh it sets address 20h. */
  private static final int RESYNC = 0xA0;

  private final Connection connection;
  private final Delays delays;

  /** Creates one. It sends nothing yet. */
  public BackpackBridge(Connection connection, Delays delays) {
    this.connection = connection;
    this.delays = delays;
    connection.pacer().bufferSize(0);
  }

  @Override
  public int bits() {
    return 8;
  }

  @Override
  public boolean carries(int data) {
    return data != INSTRUCTION;
  }

  /** An instruction has a prefix. */
  @Override
  public int instructionCost() {
    return 2;
  }

  @Override
  public int dataCost() {
    return 1;
  }

  @Override
  public void reset() {
    write(0, new WriteData(RESYNC));
  }

  /** Shows nothing: after a stray FEh it sets address 7Eh, where no cell is, and writes there. */
  @Override
  public void resynchronise() {
    write(0, new SetDdramAddress(0));
  }

  @Override
  public void write(int controller, LcdInstruction instruction) {
    if (!(instruction instanceof WriteData)) {
      connection.pacer().put(INSTRUCTION, 0);
    }
    connection.pacer().put(instruction.code(), delays.nanos(instruction));
  }

  @Override
  public Reader reader() {
    throw new IllegalStateException(connection + " cannot read: a backpack only listens");
  }
}
