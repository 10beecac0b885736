package dev.panelwire.rio.lcd;

import static dev.panelwire.driver.Planner.ANY;
import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.Planner.Start;
import dev.panelwire.rio.protocol.lcd.Direction;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ShiftDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.WriteData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** One controller's moves for the planner: its address ring, clear, and display shift. */
final class Changes implements Planner.Moves {
  private static final int LONGEST_SHIFT = 2;

  private final Session session;
  private final int controller;
  private final Shadow shadow;
  private final int instruction;
  private final int data;

  Changes(Session session, int controller) {
    this.session = session;
    this.controller = controller;
    this.shadow = session.shadow(controller);
    // A backpack's instruction has a prefix. On pins it is half as much again, for RS.
    boolean backpack = session.bus instanceof BackpackBus;
    this.instruction = backpack ? 2 : 3;
    this.data = backpack ? 1 : 2;
  }

  /** Makes all 80 codes, by {@link Layout} index, the wanted ones. */
  void write(int[] wanted) {
    Planner.update(this, List.of(asItIs(wanted)), Flicker.ALLOWED);
  }

  /**
   * Makes the visible cells the wanted ones, by any means.
   *
   * @param wantedAt for a display shift, the codes by index, with ANY where they are out of sight
   */
  void show(IntFunction<int[]> wantedAt, Flicker flicker) {
    List<Start> starts = new ArrayList<>(List.of(asItIs(wantedAt.apply(shadow.shift))));
    int[] blank = new int[Layout.MEMORY];
    Arrays.fill(blank, Planner.BLANK);
    Runnable clear = () -> session.emit(controller, new ClearDisplay());
    starts.add(new Start(instruction, 0, blank, wantedAt.apply(0), 0, clear));
    int longest = flicker == Flicker.ALLOWED ? LONGEST_SHIFT : 1; // Each step is seen.
    for (int by = -longest; by <= longest; by++) {
      if (by != 0) {
        starts.add(shifted(by, wantedAt));
      }
    }
    Planner.update(this, starts, flicker);
  }

  /** The cells that come into sight are written first, while they are still out of it. */
  private Start shifted(int by, IntFunction<int[]> wantedAt) {
    int[] wanted = wantedAt.apply(Math.floorMod(shadow.shift + by, shadow.layout.lineLength()));
    int[] inSight = wantedAt.apply(shadow.shift);
    int[] after = shadow.ddram.clone();
    int cursor = cursor();
    int cost = Math.abs(by) * instruction;
    for (int index = 0; index < after.length; index++) {
      if (inSight[index] == ANY && wanted[index] != ANY && wanted[index] != after[index]) {
        after[index] = wanted[index];
        cost += data + (cursor == index ? 0 : instruction);
        cursor = next(index);
      }
    }
    Runnable shift =
        () -> {
          for (int index = 0; index < after.length; index++) {
            if (after[index] != shadow.ddram[index]) {
              write(index, new int[] {after[index]});
            }
          }
          for (int i = 0; i < Math.abs(by); i++) {
            session.emit(controller, new ShiftDisplay(by > 0 ? Direction.LEFT : Direction.RIGHT));
          }
        };
    return new Start(cost, 0, after, wanted, cursor, shift);
  }

  private Start asItIs(int[] wanted) {
    return new Start(0, 0, shadow.ddram.clone(), wanted, cursor(), null);
  }

  private int cursor() {
    return shadow.inCgram ? UNKNOWN : shadow.counter;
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
    session.entryMode(controller, EntryMode.INCREMENT);
    session.goTo(controller, cell);
    Arrays.stream(codes).forEach(code -> session.emit(controller, new WriteData(code)));
  }
}
