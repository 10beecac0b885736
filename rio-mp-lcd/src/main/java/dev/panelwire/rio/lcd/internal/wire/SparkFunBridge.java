package dev.panelwire.rio.lcd.internal.wire;

import dev.panelwire.driver.Connection;
import dev.panelwire.rio.lcd.internal.state.ControllerState;
import dev.panelwire.rio.lcd.internal.state.Layout;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetCgramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import java.util.Set;

/**
 * SparkFun's SerLCD 2, made to act as a plain backpack.
 *
 * <p>Its firmware counts data bytes, glyph rows too, from the last clear or DDRAM address. When the
 * count ends a row of its size setting, it addresses the next row. We cannot read that setting, so
 * we put the address back after every count that could end one.
 */
public final class SparkFunBridge extends BackpackBridge {
  private static final int SETTING = 0x7C;
  private static final int BACKSPACE = 0x08;

  /** After a stray 7Ch it turns the backlight fully on, and after a stray FEh it is an address. */
  private static final int RESYNC = 0x9D;

  /** Four rows of 16, and four of 20. */
  private static final Set<Integer> ROW_ENDS =
      Set.of(0x10, 0x50, 0x20, 0x60, 0x14, 0x54, 0x28, 0x68);

  private final Layout layout;
  private final ControllerState sent;
  private int count;

  /** Creates one. It sends nothing yet. */
  public SparkFunBridge(Connection connection, Delays delays, Layout layout) {
    super(connection, delays);
    this.layout = layout;
    sent = new ControllerState(layout);
  }

  @Override
  public int bits() {
    return 4;
  }

  @Override
  public boolean carries(int data) {
    return data != SETTING && super.carries(data);
  }

  @Override
  public void reset() {
    super.write(0, new WriteData(RESYNC));
  }

  @Override
  public void write(int controller, LcdInstruction instruction) {
    super.write(controller, withoutBackspace(instruction));
    sent.apply(instruction);
    if (instruction instanceof ClearDisplay) {
      count = 0;
    } else if (instruction instanceof SetDdramAddress set) {
      count = set.address();
    } else if (instruction instanceof WriteData && ROW_ENDS.contains(++count)) {
      addressAgain(controller);
    }
  }

  /** The LCD ignores bit 3 of a glyph's code, and shows only five bits of a glyph's row. */
  private LcdInstruction withoutBackspace(LcdInstruction instruction) {
    if (instruction instanceof WriteData && instruction.code() == BACKSPACE) {
      return new WriteData(sent.inCgram() ? 0x28 : 0x00);
    }
    return instruction;
  }

  private void addressAgain(int controller) {
    int counter = sent.counter();
    if (sent.inCgram()) {
      write(controller, new SetDdramAddress(0)); // Only this makes the count known.
      write(controller, new SetCgramAddress(counter));
    } else {
      write(controller, new SetDdramAddress(layout.address(counter)));
    }
  }
}
