package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The codes, glyphs and shift that the user has asked for.
 *
 * <p>At first only what is seen matters: the shift is 0 here and the memory out of sight is blank,
 * but the planner may use both as it likes. Once the user works the controller directly, all of it
 * matters, until the next {@link #clear}.
 */
public final class WantedMemory {
  private final Layout layout;
  private final ControllerState[] controllers;
  private boolean exact;

  /** Creates a blank one. */
  public WantedMemory(Layout layout) {
    this.layout = layout;
    controllers = new ControllerState[layout.controllers()];
    Arrays.setAll(controllers, i -> new ControllerState(layout));
  }

  /** Returns a copy of what each controller should hold. */
  public List<MemoryImage> images() {
    List<MemoryImage> images = new ArrayList<>();
    for (ControllerState state : controllers) {
      int[] rows = new int[Layout.GLYPH_MEMORY];
      Arrays.setAll(rows, state::glyphRow);
      images.add(new MemoryImage(state.codes(), rows, state.shift(), exact));
    }
    return images;
  }

  /** Makes the shift and the memory out of sight matter. */
  public void makeExact() {
    exact = true;
  }

  void clear() {
    exact = false;
    Arrays.stream(controllers).forEach(state -> state.apply(new ClearDisplay()));
  }

  /** Applies an instruction, and returns the address counter after it. */
  int apply(int controller, LcdInstruction instruction) {
    controllers[controller].apply(instruction);
    return controllers[controller].counter();
  }

  /** Returns a copy of all display memory, by {@link Layout} place. */
  int[] codes() {
    return Arrays.stream(controllers).flatMapToInt(state -> IntStream.of(state.codes())).toArray();
  }

  void setCodes(int[] codes) {
    for (int i = 0; i < controllers.length; i++) {
      controllers[i].setCodes(codes, i * Layout.MEMORY);
    }
  }

  void setGlyphRow(int address, int row) {
    Arrays.stream(controllers).forEach(state -> state.setGlyphRow(address, row));
  }

  int shift(int controller) {
    return controllers[controller].shift();
  }

  /** Returns the place that a cell shows. */
  int place(int row, int column) {
    return layout.place(row, column, shift(controllers.length == 1 ? 0 : row / 2));
  }
}
