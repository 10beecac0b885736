package dev.panelwire.rio.lcd.internal.wire;

import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.CursorHome;

/**
 * How long instructions take, in nanoseconds.
 *
 * @param usual all but two
 * @param longest clear and home
 */
public record Delays(long usual, long longest) {
  long nanos(LcdInstruction instruction) {
    boolean slow = instruction instanceof ClearDisplay || instruction instanceof CursorHome;
    return slow ? longest : usual;
  }
}
