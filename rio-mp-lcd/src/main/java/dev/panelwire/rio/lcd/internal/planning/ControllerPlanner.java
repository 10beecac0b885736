package dev.panelwire.rio.lcd.internal.planning;

import static dev.panelwire.driver.Planner.UNKNOWN;

import dev.panelwire.driver.Planner;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.rio.lcd.internal.state.ControllerState;
import dev.panelwire.rio.lcd.internal.state.Layout;
import dev.panelwire.rio.lcd.internal.state.MemoryImage;
import dev.panelwire.rio.lcd.internal.wire.Bridge;
import dev.panelwire.rio.lcd.internal.wire.Controller;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
import dev.panelwire.rio.protocol.lcd.EntryMode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.CursorHome;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOff;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.DisplayOn;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.FunctionSet;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetCgramAddress;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.SetEntryMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Brings one controller from what it is known to hold to what it should hold. */
public final class ControllerPlanner {
  private final Controller controller;
  private final ControllerState known;
  private final Layout layout;
  private final CellPlanner cells;

  /** Creates one, which goes by the bridge's costs. */
  public ControllerPlanner(Controller controller, Layout layout, Bridge bridge) {
    this.controller = controller;
    this.known = controller.known();
    this.layout = layout;
    this.cells = new CellPlanner(controller, layout, bridge);
  }

  /** Makes the modes, address and shift known by a clear. */
  public void beginBlank(FunctionSet function, boolean displayOn) {
    controller.send(function);
    if (!displayOn) {
      controller.send(new DisplayOff(CursorStyle.HIDDEN));
    }
    controller.send(new SetEntryMode(EntryMode.INCREMENT));
    controller.send(new ClearDisplay());
  }

  /**
   * Makes the modes, address and shift known, and leaves the text standing. Shifted text is hidden
   * while it goes home and back, since memory that should be out of sight would pass by.
   */
  public void beginInPlace(FunctionSet function, boolean displayOn) {
    int shift = known.shift();
    LcdInstruction off = new DisplayOff(CursorStyle.HIDDEN);
    // A cursor would be seen to run.
    LcdInstruction meanwhile = displayOn ? new DisplayOn(CursorStyle.HIDDEN) : off;
    controller.send(function);
    controller.send(shift == 0 ? meanwhile : off);
    controller.send(new SetEntryMode(EntryMode.INCREMENT));
    controller.send(new CursorHome());
    cells.shiftTo(shift);
    controller.ensure(meanwhile);
  }

  /** Sends what differs in the shift, the glyphs and the cells. */
  public void update(MemoryImage image, Approach approach) {
    if (approach == Approach.CLEAR_FIRST && (known.shift() != 0 || !known.isBlank())) {
      controller.send(new ClearDisplay());
    }
    if (image.exact() && known.shift() != image.shift()) {
      if (!known.isBlank()) {
        controller.send(new ClearDisplay());
      }
      cells.shiftTo(image.shift());
    }
    loadGlyphs(image);
    if (image.exact() || approach == Approach.IN_PLACE || approach == Approach.CLEAR_FIRST) {
      cells.writeInPlace(cells.wantedAt(image, known.shift()));
    } else {
      cells.show(image, approach == Approach.CHEAPEST ? Flicker.ALLOWED : Flicker.FORBIDDEN);
    }
  }

  private void loadGlyphs(MemoryImage image) {
    List<Integer> due = new ArrayList<>();
    for (int slot = 0; slot < layout.glyphSlots(); slot++) {
      if (changedRows(image, slot).findAny().isPresent()) {
        due.add(slot);
      }
    }
    // Unused slots first, so that more cells can go straight to their new glyphs.
    due.sort(Comparator.comparing(this::isInUse));
    while (!due.isEmpty()) {
      int slot = due.get(0);
      vacate(slot, cells.wantedAt(image, known.shift()), due);
      for (int address : changedRows(image, slot).toArray()) {
        controller.write(new SetCgramAddress(address), image.glyphRows()[address]);
      }
      due.remove(0);
    }
  }

  private IntStream changedRows(MemoryImage image, int slot) {
    int[] rows = image.glyphRows();
    return IntStream.range(slot * layout.slotBytes(), (slot + 1) * layout.slotBytes())
        .filter(address -> rows[address] != UNKNOWN && rows[address] != known.glyphRow(address));
  }

  private boolean isInUse(int slot) {
    return IntStream.of(known.codes()).anyMatch(code -> layout.slotOf(code) == slot);
  }

  /** Rewrites the cells that would otherwise show the slot's new picture by mistake. */
  private void vacate(int slot, int[] wanted, List<Integer> unloaded) {
    int[] codes = known.codes();
    for (int index = 0; index < codes.length; index++) {
      int next = layout.slotOf(wanted[index]);
      if (layout.slotOf(codes[index]) == slot && next != slot) {
        codes[index] = unloaded.contains(next) ? Planner.BLANK : wanted[index];
      } else if (codes[index] == UNKNOWN) {
        codes[index] = Planner.KEEP;
      }
    }
    cells.writeInPlace(codes);
  }
}
