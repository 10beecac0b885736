package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.Size;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOff;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOn;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetCgramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import org.jspecify.annotations.Nullable;

/**
 * The user's cursor. The address counter goes wherever the driver needs it, and is brought back
 * here only when the cursor is visible or an instruction depends on it.
 */
public final class Cursor {
  private final Layout layout;
  private final Size size;
  private final WantedMemory memory;
  private CursorStyle style = CursorStyle.HIDDEN;
  private boolean displayOn = true;
  private int place;

  /** The row whose end has been reached, the number of rows if the last has been left, or -1. */
  private int beyond = -1;

  /** Where the user's data goes in glyph memory, or -1 if it goes to display memory. */
  private int glyphAddress = -1;

  Cursor(Layout layout, WantedMemory memory) {
    this.layout = layout;
    this.size = layout.size();
    this.memory = memory;
  }

  /**
   * A position for text.
   *
   * @param row up to the number of rows, which is below the display
   * @param column up to the number of columns, which is past the row's end
   */
  record Cell(int row, int column) {}

  /** Returns the controller that has the cursor. */
  public int controller() {
    return place / Layout.MEMORY;
  }

  int index() {
    return place % Layout.MEMORY;
  }

  /** Goes to a {@link Cell}. */
  public void moveTo(int row, int column) {
    glyphAddress = -1;
    beyond = row == size.rows() || column == size.columns() ? row : -1;
    int lastRow = Math.min(row, size.rows() - 1);
    place = memory.place(lastRow, beyond < 0 ? column : size.columns() - 1);
    // Where the controller would have it, unless that would show in another row.
    int next = controller() * Layout.MEMORY + (index() + 1) % Layout.MEMORY;
    if (beyond >= 0 && cellOf(next) == null) {
      place = next;
    }
  }

  /** Goes to a byte of a controller's display memory. */
  void moveToIndex(int controller, int index) {
    place = controller * Layout.MEMORY + index;
    beyond = -1;
    glyphAddress = -1;
  }

  /** Returns where the user's data goes in glyph memory, or -1 if it goes to display memory. */
  int glyphAddress() {
    return glyphAddress;
  }

  void setGlyphAddress(int address) {
    glyphAddress = address;
  }

  /** Notes that the text has moved, and the cursor with it. */
  void shifted() {
    beyond = -1;
  }

  /** Returns the cell; a cursor that is out of sight counts as past the end of its row. */
  Cell cell() {
    if (beyond >= 0) {
      return new Cell(beyond, beyond == size.rows() ? 0 : size.columns());
    }
    Cell cell = cellOf(place);
    int row = Math.min(place / layout.lineLength(), size.rows() - 1);
    return cell != null ? cell : new Cell(row, size.columns());
  }

  private @Nullable Cell cellOf(int wanted) {
    for (int row = 0; row < size.rows(); row++) {
      for (int column = 0; column < size.columns(); column++) {
        if (memory.place(row, column) == wanted) {
          return new Cell(row, column);
        }
      }
    }
    return null;
  }

  /** Returns the instruction that brings the address counter here. */
  SetDdramAddress address() {
    return new SetDdramAddress(layout.address(index()));
  }

  /** Returns the instruction that brings the address counter here, on a display so shifted. */
  public SetDdramAddress address(int shift) {
    return new SetDdramAddress(
        layout.address(layout.shifted(index(), shift - memory.shift(controller()))));
  }

  /** Returns the instruction that brings the address counter to where the user's data goes. */
  public LcdInstruction dataAddress() {
    return glyphAddress < 0 ? address() : new SetCgramAddress(glyphAddress);
  }

  /** Sets how the cursor looks. */
  public void setStyle(CursorStyle style) {
    this.style = style;
  }

  /** Shows or hides the whole display. */
  public void setDisplayOn(boolean on) {
    displayOn = on;
  }

  /** Returns whether the display should be on. */
  public boolean isDisplayOn() {
    return displayOn;
  }

  /** Returns whether the cursor should be seen. */
  public boolean isShown() {
    return displayOn && style != CursorStyle.HIDDEN;
  }

  /** Returns a controller's display control. Only one controller of two shows the cursor. */
  public LcdInstruction control(int controller) {
    CursorStyle shown = controller == controller() ? style : CursorStyle.HIDDEN;
    return displayOn ? new DisplayOn(shown) : new DisplayOff(shown);
  }
}
