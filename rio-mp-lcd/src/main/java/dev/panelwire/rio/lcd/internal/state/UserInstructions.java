package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.rio.lcd.internal.state.Verbatim.Step;
import dev.panelwire.rio.protocol.lcd.CursorStyle;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Applies the user's own instructions to the wanted state. They find the address counter and the
 * entry mode as the user left them, whatever the driver has done with those in between.
 */
public final class UserInstructions {
  private final Layout layout;
  private final WantedMemory memory;
  private final Characters characters;
  private final Cursor cursor;
  private EntryMode entry = EntryMode.INCREMENT;

  UserInstructions(Layout layout, WantedMemory memory, Characters characters, Cursor cursor) {
    this.layout = layout;
    this.memory = memory;
    this.characters = characters;
    this.cursor = cursor;
  }

  /** Applies instructions that have been checked, and returns what to send for them. */
  public Verbatim apply(List<? extends LcdInstruction> instructions) {
    if (!instructions.isEmpty()) {
      memory.makeExact();
    }
    List<MemoryImage> before = memory.images();
    List<Step> steps = new ArrayList<>();
    instructions.forEach(instruction -> steps.addAll(stepsFor(instruction)));
    return new Verbatim(before, steps);
  }

  /** Applies a line of text as data, and returns what to send for it. */
  public Verbatim stream(String text) {
    int[] line = characters.encode(text);
    int[] codes = memory.codes();
    int[] glyphRows = memory.images().get(0).glyphRows();
    // The text goes after the memory that it leaves standing, so that both keep their glyphs.
    int[] after = Arrays.copyOf(codes, codes.length + line.length);
    for (int i = 0; i < line.length; i++) {
      int index = Math.floorMod(cursor.index() + i * ControllerState.step(entry), Layout.MEMORY);
      after[cursor.controller() * Layout.MEMORY + index] = ' ';
      after[codes.length + i] = line[i];
    }
    int[] resolved = characters.resolve(after);
    if (!Arrays.equals(glyphRows, memory.images().get(0).glyphRows())) {
      // A glyph that is about to be overwritten may have lost its slot.
      Arrays.setAll(
          codes, place -> codes[place] < Layout.GLYPH_CODES ? after[place] : codes[place]);
      memory.setCodes(codes);
    }
    memory.makeExact();
    cursor.setGlyphAddress(-1);
    return apply(IntStream.of(resolved).skip(codes.length).mapToObj(WriteData::new).toList());
  }

  private List<Step> stepsFor(LcdInstruction instruction) {
    if (instruction instanceof WriteData && cursor.glyphAddress() >= 0) {
      writeGlyphRow(cursor.glyphAddress(), instruction.code());
      return List.of();
    } else if (instruction instanceof WriteData) {
      return atCursor(instruction, new SetEntryMode(entry), cursor.address());
    } else if (instruction instanceof ShiftCursor) {
      return atCursor(instruction, cursor.address());
    } else if (instruction instanceof SetDdramAddress) {
      return atCursor(instruction);
    } else if (instruction instanceof DisplayOn on) {
      return control(true, on.cursor());
    } else if (instruction instanceof DisplayOff off) {
      return control(false, off.cursor());
    } else if (instruction instanceof SetEntryMode set) {
      entry = set.mode();
    } else if (instruction instanceof SetCgramAddress set) {
      cursor.setGlyphAddress(set.address());
    } else if (instruction instanceof ShiftDisplay) {
      cursor.shifted();
    } else if (instruction instanceof ClearDisplay || instruction instanceof CursorHome) {
      entry = instruction instanceof ClearDisplay ? ControllerState.incrementing(entry) : entry;
      cursor.moveToIndex(0, 0);
    }
    return toAll(controller -> instruction);
  }

  private void writeGlyphRow(int address, int row) {
    characters.overwritten(address);
    memory.setGlyphRow(address, row);
    cursor.setGlyphAddress(
        Math.floorMod(address + ControllerState.step(entry), Layout.GLYPH_MEMORY));
  }

  private List<Step> atCursor(LcdInstruction instruction, LcdInstruction... needs) {
    int controller = cursor.controller();
    Arrays.stream(needs).forEach(setting -> memory.apply(controller, setting));
    cursor.moveToIndex(controller, memory.apply(controller, instruction));
    return List.of(new Step(controller, List.of(needs), instruction));
  }

  private List<Step> control(boolean on, CursorStyle style) {
    cursor.setDisplayOn(on);
    cursor.setStyle(style);
    return toAll(cursor::control);
  }

  private List<Step> toAll(IntFunction<LcdInstruction> instructionFor) {
    List<Step> steps = new ArrayList<>();
    for (int controller = 0; controller < layout.controllers(); controller++) {
      LcdInstruction instruction = instructionFor.apply(controller);
      memory.apply(controller, instruction);
      steps.add(new Step(controller, List.of(), instruction));
    }
    return steps;
  }
}
