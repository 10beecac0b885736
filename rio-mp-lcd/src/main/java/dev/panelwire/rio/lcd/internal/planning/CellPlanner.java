package dev.panelwire.rio.lcd.internal.planning;

import static dev.panelwire.driver.Planner.ANY;
import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.Size;
import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.Planner.Start;
import dev.panelwire.rio.lcd.internal.state.ControllerState;
import dev.panelwire.rio.lcd.internal.state.Layout;
import dev.panelwire.rio.lcd.internal.state.MemoryImage;
import dev.panelwire.rio.lcd.internal.wire.Bridge;
import dev.panelwire.rio.lcd.internal.wire.Controller;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetDdramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ShiftDisplay;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Plans one controller's display memory, with its address ring, clear and display shift. */
final class CellPlanner implements Planner.Moves {
  private static final int LONGEST_SHIFT = 2;

  private final Controller controller;
  private final ControllerState known;
  private final Layout layout;
  private final int instruction;
  private final int data;

  /** Whether each index is seen while the display is not shifted. */
  private final boolean[] inSight = new boolean[Layout.MEMORY];

  CellPlanner(Controller controller, Layout layout, Bridge bridge) {
    this.controller = controller;
    this.known = controller.known();
    this.layout = layout;
    this.instruction = bridge.instructionCost();
    this.data = bridge.dataCost();
    Size size = layout.size();
    for (int row = 0; row < size.rows(); row++) {
      for (int column = 0; column < size.columns(); column++) {
        inSight[layout.place(row, column, 0) % Layout.MEMORY] = true;
      }
    }
  }

  /** Returns the codes by index that show an image under a shift, with ANY where none matters. */
  int[] wantedAt(MemoryImage image, int shift) {
    if (image.exact()) {
      return image.codes();
    }
    int[] wanted = new int[Layout.MEMORY];
    for (int index = 0; index < wanted.length; index++) {
      wanted[layout.shifted(index, shift)] = inSight[index] ? image.codes()[index] : ANY;
    }
    return wanted;
  }

  /** Writes those of the codes, by index, that differ. */
  void writeInPlace(int[] wanted) {
    Planner.update(this, List.of(asItIs(wanted)), Flicker.ALLOWED);
  }

  /** Makes the visible cells those of an image that is not exact, by any means. */
  void show(MemoryImage image, Flicker flicker) {
    List<Start> starts = new ArrayList<>(List.of(asItIs(wantedAt(image, known.shift()))));
    int[] blank = new int[Layout.MEMORY];
    Arrays.fill(blank, Planner.BLANK);
    Runnable clear = () -> controller.send(new ClearDisplay());
    starts.add(new Start(instruction, 0, blank, wantedAt(image, 0), 0, clear));
    int longest = flicker == Flicker.ALLOWED ? LONGEST_SHIFT : 1; // Each step is seen.
    for (int by = -longest; by <= longest; by++) {
      if (by != 0) {
        starts.add(shifted(by, image));
      }
    }
    Planner.update(this, starts, flicker);
  }

  /** Shifts the display the shorter way round, until it has moved so many cells left. */
  void shiftTo(int shift) {
    int left = Math.floorMod(shift - known.shift(), layout.lineLength());
    int right = layout.lineLength() - left;
    for (int i = Math.min(left, right); i > 0; i--) {
      controller.send(new ShiftDisplay(right < left ? Direction.RIGHT : Direction.LEFT));
    }
  }

  /** The cells that come into sight are written first, while they are still out of it. */
  private Start shifted(int by, MemoryImage image) {
    int[] wanted = wantedAt(image, known.shift() + by);
    int[] seen = wantedAt(image, known.shift());
    int[] before = known.codes();
    int[] after = known.codes();
    int cursor = cursor();
    int cost = Math.abs(by) * instruction;
    for (int index = 0; index < after.length; index++) {
      if (seen[index] == ANY && wanted[index] != ANY && wanted[index] != after[index]) {
        after[index] = wanted[index];
        cost += data + (cursor == index ? 0 : instruction);
        cursor = next(index);
      }
    }
    Runnable shift =
        () -> {
          for (int index = 0; index < after.length; index++) {
            if (after[index] != before[index]) {
              write(index, new int[] {after[index]});
            }
          }
          shiftTo(known.shift() + by);
        };
    return new Start(cost, 0, after, wanted, cursor, shift);
  }

  private Start asItIs(int[] wanted) {
    return new Start(0, 0, known.codes(), wanted, cursor(), null);
  }

  private int cursor() {
    return known.inCgram() ? UNKNOWN : known.counter();
  }

  @Override
  public int next(int cell) {
    return (cell + 1) % Layout.MEMORY;
  }

  @Override
  public int seekCost(int from, int to) {
    return instruction;
  }

  @Override
  public int putCost(int code) {
    return data;
  }

  @Override
  public void write(int cell, int[] codes) {
    for (int i = 0; i < codes.length; i++) {
      controller.write(new SetDdramAddress(layout.address((cell + i) % Layout.MEMORY)), codes[i]);
    }
  }
}
