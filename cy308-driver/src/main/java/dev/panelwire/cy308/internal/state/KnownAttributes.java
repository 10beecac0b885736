package dev.panelwire.cy308.internal.state;

import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.driver.Planner;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** What the modules' control words, flash memories and glyph slots are known to hold. */
public final class KnownAttributes {
  private final Cy308Command.@Nullable Font[] slots = new Cy308Command.Font[Characters.GLYPH_SLOTS];
  private int controlWord = Planner.UNKNOWN;
  private @Nullable BitSet flashMemory;
  private long revision;

  public Cy308Command.@Nullable Font slot(int slot) {
    return slots[slot];
  }

  void loaded(Cy308Command.Font font) {
    slots[font.character()] = font;
  }

  public int controlWord() {
    return controlWord;
  }

  public void controlWord(int word) {
    controlWord = word;
  }

  /** Returns the cells that have their flash bit, or null if that is not known. */
  public @Nullable BitSet flashMemory() {
    return flashMemory;
  }

  public void flashMemory(BitSet cells) {
    flashMemory = cells;
  }

  /** Returns the revision of the wanted attributes that was last sent, or 0. */
  public long revision() {
    return revision;
  }

  public void revision(long sent) {
    revision = sent;
  }

  /** Notes a raw write to the modules, which stays until the user changes an attribute. */
  public void forgetRegisters() {
    controlWord = Planner.UNKNOWN;
    flashMemory = null;
  }

  void forget() {
    forgetRegisters();
    Arrays.fill(slots, null);
    revision = 0;
  }
}
