package dev.panelwire.internal.glyph;

import dev.panelwire.Bitmap;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.check.Checks;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;

/**
 * Hands a device's few custom-character slots to any number of glyphs.
 *
 * <p>A {@link TextMap} table returns {@link #codeOf} for a character that has a glyph; {@link
 * #resolve} later turns that into a slot's character code. A slot is never taken from a glyph that
 * stays on the display. Otherwise the slot used longest ago goes first, and one that is only now
 * being overwritten goes last. Except for {@link #codeOf}, use it inside a driver call.
 */
public final class GlyphSlots {
  /** Sends a picture to the device. */
  public interface Loader {
    /** Loads one slot, counted from 0. */
    void load(int slot, Bitmap picture);
  }

  private static final int GLYPH = 1 << 24;
  private static final int FREE = -1;

  private final int firstCode;
  private final int width;
  private final int height;
  private final Loader loader;
  private final Map<Integer, Bitmap> pictures = new ConcurrentHashMap<>();
  private final long[] lastUse;
  private int[] owners;
  private long uses;

  /** Creates slots that are shown by the codes from {@code firstCode} up. */
  public GlyphSlots(int count, int firstCode, int width, int height, Loader loader) {
    this.firstCode = firstCode;
    this.width = width;
    this.height = height;
    this.loader = loader;
    this.lastUse = new long[count];
    this.owners = new int[count];
    Arrays.fill(owners, FREE);
  }

  /** Gives a character a picture, and loads it at once if the character has a slot. */
  public void define(int codePoint, Bitmap picture) {
    if (!Character.isValidCodePoint(codePoint)
        || Character.isISOControl(codePoint)
        || codePoint == ' ') {
      throw new IllegalArgumentException(
          String.format(
              "a glyph needs a character other than a control or the space, but was U+%04X",
              codePoint));
    }
    Checks.range("a glyph's width", picture.width(), 1, width);
    Checks.range("a glyph's height", picture.height(), 1, height);
    int slot = slotOf(owners, codePoint);
    if (!picture.equals(pictures.put(codePoint, picture)) && slot != FREE) {
      loader.load(slot, picture);
    }
  }

  /** Returns a stand-in code for a character that has a glyph, or {@link TextMap#NONE}. */
  public int codeOf(int codePoint) {
    return pictures.containsKey(codePoint) ? GLYPH | codePoint : TextMap.NONE;
  }

  /**
   * Replaces the stand-in codes in what is about to be on the display, loading slots as needed.
   *
   * @param before the device's codes in every cell now
   * @param after the same cells as they are to be; changed in place
   * @param fallback the code for a character that gets no slot; it may throw, and nothing is loaded
   */
  public void resolve(int[] before, int[] after, IntUnaryOperator fallback) {
    BitSet showing = slotsIn(before);
    BitSet kept = slotsIn(after);
    for (int code : after) {
      int slot = code >= GLYPH ? slotOf(owners, code - GLYPH) : FREE;
      if (slot != FREE) {
        kept.set(slot);
      }
    }
    int[] planned = owners.clone();
    for (int i = 0; i < after.length; i++) {
      if (after[i] >= GLYPH) {
        int codePoint = after[i] - GLYPH;
        int slot = slotOf(planned, codePoint);
        slot = slot == FREE ? spare(kept, showing) : slot;
        if (slot == FREE) {
          after[i] = fallback.applyAsInt(codePoint);
        } else {
          planned[slot] = codePoint;
          kept.set(slot);
          after[i] = firstCode + slot;
        }
      }
    }
    int[] old = owners;
    owners = planned;
    uses++;
    kept.stream().forEach(slot -> lastUse[slot] = uses);
    for (int slot = 0; slot < planned.length; slot++) {
      if (planned[slot] != old[slot]) {
        load(slot);
      }
    }
  }

  /** Loads every slot in use again, for a device that may have lost them. */
  public void reload() {
    for (int slot = 0; slot < owners.length; slot++) {
      load(slot);
    }
  }

  /** Notes that a slot has been overwritten by other means. */
  public void evict(int slot) {
    owners[slot] = FREE;
  }

  private void load(int slot) {
    Bitmap picture = pictures.get(owners[slot]);
    if (picture != null) {
      loader.load(slot, picture);
    }
  }

  private int spare(BitSet kept, BitSet showing) {
    int best = FREE;
    for (int slot = 0; slot < owners.length; slot++) {
      boolean better =
          best == FREE
              || (showing.get(slot) == showing.get(best)
                  ? lastUse[slot] < lastUse[best]
                  : showing.get(best));
      if (!kept.get(slot) && better) {
        best = slot;
      }
    }
    return best;
  }

  private BitSet slotsIn(int[] codes) {
    BitSet slots = new BitSet();
    for (int code : codes) {
      if (code >= firstCode && code < firstCode + owners.length) {
        slots.set(code - firstCode);
      }
    }
    return slots;
  }

  private static int slotOf(int[] owners, int codePoint) {
    for (int slot = 0; slot < owners.length; slot++) {
      if (owners[slot] == codePoint) {
        return slot;
      }
    }
    return FREE;
  }
}
