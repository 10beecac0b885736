package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.rio.lcd.LcdRom;
import java.util.function.IntPredicate;

/** The parts of what the user has asked for. Only the user's calls change them. */
public record WantedState(
    WantedMemory memory,
    Cursor cursor,
    Characters characters,
    WantedText text,
    UserInstructions instructions) {
  /** Returns a blank display, whose text uses only the codes that its bridge can carry. */
  public static WantedState blank(Layout layout, LcdRom rom, IntPredicate carried, boolean strict) {
    WantedMemory memory = new WantedMemory(layout);
    Cursor cursor = new Cursor(layout, memory);
    Characters characters = new Characters(layout, memory, rom, carried, strict);
    return new WantedState(
        memory,
        cursor,
        characters,
        new WantedText(layout.size(), memory, characters, cursor),
        new UserInstructions(layout, memory, characters, cursor));
  }
}
