package dev.panelwire.rio.lcd;

import dev.panelwire.driver.Channel;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;

/** A serial backpack: FEh marks an instruction, and other bytes are data. It may have no buffer. */
sealed class BackpackBus implements Bus permits SparkFunBus {
  private static final int INSTRUCTION = 0xFE;

  /** Harmless both ways: as data it is a blank, and after a stray FEh it sets address 20h. */
  private static final int RESYNC = 0xA0;

  private final Channel channel;
  private final LcdTiming timing;

  BackpackBus(Channel channel, LcdTiming timing) {
    this.channel = channel;
    this.timing = timing;
    channel.pacer().bufferSize(0);
  }

  @Override
  public int bits() {
    return 8;
  }

  @Override
  public boolean carries(int data) {
    return data != INSTRUCTION;
  }

  @Override
  public void reset() {
    write(0, new WriteData(RESYNC));
  }

  /** Shows nothing: after a stray FEh it sets address 7Eh, where no cell is, and writes there. */
  @Override
  public void resynchronize() {
    write(0, new SetDdramAddress(0));
  }

  @Override
  public void write(int controller, LcdInstruction instruction) {
    if (!(instruction instanceof WriteData)) {
      channel.pacer().put(INSTRUCTION, 0);
    }
    channel.pacer().put(instruction.code(), timing.nanos(instruction));
  }

  @Override
  public Reader reader() {
    throw new IllegalStateException(channel + " cannot read: a backpack only listens");
  }
}
