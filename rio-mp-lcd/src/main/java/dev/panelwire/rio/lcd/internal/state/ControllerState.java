package dev.panelwire.rio.lcd.internal.state;

import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.CursorHome;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOff;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOn;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetCgramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetEntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ShiftCursor;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ShiftDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** All that one controller holds, once it has carried out every instruction applied here. */
public final class ControllerState {
  private final Layout layout;

  /** Display memory, by {@link Layout} index. */
  private final int[] ddram = new int[Layout.MEMORY];

  private final int[] cgram = new int[Layout.GLYPH_MEMORY];

  /** The address counter: an index into {@link #cgram} or {@link #ddram}. */
  private int counter;

  private boolean inCgram;
  private int shift;
  private EntryMode entry = EntryMode.INCREMENT;
  private @Nullable LcdInstruction control;

  /** Creates the state after a clear. Glyph memory and the display control are unknown. */
  public ControllerState(Layout layout) {
    this.layout = layout;
    Arrays.fill(ddram, ' ');
    Arrays.fill(cgram, UNKNOWN);
  }

  /** Makes both memories and the display control unknown. */
  public void forget() {
    Arrays.fill(ddram, UNKNOWN);
    Arrays.fill(cgram, UNKNOWN);
    control = null;
  }

  /** Returns a copy of display memory, by {@link Layout} index. */
  public int[] codes() {
    return ddram.clone();
  }

  /** Replaces display memory by 80 codes of an array. */
  void setCodes(int[] codes, int from) {
    System.arraycopy(codes, from, ddram, 0, ddram.length);
  }

  /** Returns whether all display memory is known to be blank. */
  public boolean isBlank() {
    return Arrays.stream(ddram).allMatch(code -> code == ' ');
  }

  /** Returns a byte of glyph memory, which is {@code UNKNOWN} until written. */
  public int glyphRow(int address) {
    return cgram[address];
  }

  void setGlyphRow(int address, int row) {
    cgram[address] = row;
  }

  /** Returns the address counter, as an index into the memory that was addressed last. */
  public int counter() {
    return counter;
  }

  /** Returns whether data goes to glyph memory. */
  public boolean inCgram() {
    return inCgram;
  }

  /** Returns how many cells the text has moved left, from 0 to below the line's length. */
  public int shift() {
    return shift;
  }

  /** Returns whether an address, an entry mode or a display control is in force already. */
  public boolean has(LcdInstruction setting) {
    if (setting instanceof SetDdramAddress set) {
      return !inCgram && layout.address(counter) == set.address();
    }
    if (setting instanceof SetCgramAddress set) {
      // The counter is not relied on to wrap round to 0.
      return inCgram && counter == set.address() && counter != 0;
    }
    return setting instanceof SetEntryMode set ? entry == set.mode() : setting.equals(control);
  }

  /** Does what the controller does. */
  public void apply(LcdInstruction instruction) {
    if (instruction instanceof WriteData data) {
      write(data.code());
    } else if (instruction instanceof SetDdramAddress set) {
      counter = layout.index(set.address());
      inCgram = false;
    } else if (instruction instanceof SetCgramAddress set) {
      counter = set.address();
      inCgram = true;
    } else if (instruction instanceof ShiftCursor move) {
      advance(move.direction() == Direction.RIGHT ? 1 : -1);
    } else if (instruction instanceof ShiftDisplay move) {
      shiftLeft(move.direction() == Direction.LEFT ? 1 : -1);
    } else if (instruction instanceof SetEntryMode set) {
      entry = set.mode();
    } else if (instruction instanceof DisplayOn || instruction instanceof DisplayOff) {
      control = instruction;
    } else if (instruction instanceof CursorHome) {
      home();
    } else if (instruction instanceof ClearDisplay) {
      home();
      Arrays.fill(ddram, ' ');
      entry = incrementing(entry);
    }
  }

  /** Returns what a clear makes of an entry mode. */
  static EntryMode incrementing(EntryMode mode) {
    return shifts(mode) ? EntryMode.INCREMENT_AND_SHIFT : EntryMode.INCREMENT;
  }

  private static boolean shifts(EntryMode mode) {
    return mode == EntryMode.INCREMENT_AND_SHIFT || mode == EntryMode.DECREMENT_AND_SHIFT;
  }

  /** Returns how far a byte moves the address counter. */
  static int step(EntryMode mode) {
    return mode == incrementing(mode) ? 1 : -1;
  }

  /** Moves the address counter, as a read does. */
  public void advance(int by) {
    counter = Math.floorMod(counter + by, inCgram ? Layout.GLYPH_MEMORY : Layout.MEMORY);
  }

  private void write(int code) {
    (inCgram ? cgram : ddram)[counter] = code;
    advance(step(entry));
    if (!inCgram && shifts(entry)) {
      shiftLeft(step(entry));
    }
  }

  private void shiftLeft(int by) {
    shift = Math.floorMod(shift + by, layout.lineLength());
  }

  private void home() {
    counter = 0;
    inCgram = false;
    shift = 0;
  }
}
