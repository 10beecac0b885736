package dev.panelwire.rio.lcd;

import dev.panelwire.Bitmap;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.font.Font5x7;
import dev.panelwire.internal.glyph.GlyphSlots;
import dev.panelwire.internal.text.Unicode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Text as codes: the user's glyphs first, then the ROM, then our font, then look-alikes. */
final class Characters {
  static final int WIDTH = 5;

  /** Codes below this show glyph memory; each slot has two or four of them. */
  static final int GLYPH_CODES = 16;

  /** Slot 0's code for {@link GlyphSlots}, which knows of one code a slot. */
  private static final int FIRST_SLOT = 0x100;

  final TextMap text;
  final LcdFont font;
  private final Session session;
  private final GlyphSlots glyphs;
  private final RomTable rom;
  private final TextMap plain;
  private final boolean strict;

  /** The pictures that have been given slots, and are yet to be sent. */
  private final Map<Integer, Bitmap> unloaded = new TreeMap<>();

  Characters(Session session, LcdRom rom, LcdFont font, boolean strict) {
    this.session = session;
    this.rom = RomTable.of(rom);
    this.font = font;
    this.strict = strict;
    glyphs = new GlyphSlots(font.slots, FIRST_SLOT, WIDTH, font.height + 1, unloaded::put);
    text = new TextMap(this::code, '?', strict);
    plain = new TextMap(this::builtIn, '?', false);
  }

  /** Returns the codes of one line, with stand-ins for glyphs. */
  int[] encode(String line) {
    StringBuilder spelt = new StringBuilder();
    String composed = Unicode.composed(line);
    for (int i = 0; i < composed.length(); i++) {
      char c = composed.charAt(i);
      if (c >= 'ァ' && c <= 'ヺ' && builtIn('ア') != TextMap.NONE && glyphs.codeOf(c) < 0) {
        // A voicing mark has a cell of its own.
        String parts = Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFD);
        spelt.append(parts.replace('\u3099', '\uFF9E').replace('\u309A', '\uFF9F'));
      } else {
        spelt.append(c);
      }
    }
    return text.encode(spelt.toString());
  }

  /** Returns the codes of one line, cut to the given number of cells. */
  int[] encode(String line, int room) {
    int[] codes = encode(line);
    return Arrays.copyOf(codes, text.fit(codes.length, room, "columns"));
  }

  /** Gives a character a picture, which shows at once wherever the character does. */
  void define(int codePoint, Bitmap picture) {
    glyphs.define(codePoint, picture);
    List.copyOf(unloaded.keySet()).forEach(this::load);
  }

  /**
   * Returns codes with real ones for their stand-ins, and loads their slots.
   *
   * @param after display memory as it is to be, and then any other codes that need slots
   */
  int[] resolve(int[] after) {
    int[] before = session.memory();
    int[] slots = withSlots(after);
    glyphs.resolve(withSlots(before), slots, this::withoutSlot);
    for (int i = 0; i < slots.length; i++) {
      if (after[i] < FIRST_SLOT) {
        slots[i] = after[i];
      } else if (slots[i] >= FIRST_SLOT) {
        slots[i] = (slots[i] - FIRST_SLOT) * codesApart();
      }
    }
    List<Integer> due = new ArrayList<>(unloaded.keySet());
    // Unused slots first, so that more cells can go straight to their new glyphs.
    due.sort(Comparator.comparing(slot -> IntStream.of(before).anyMatch(c -> slotOf(c) == slot)));
    for (int slot : due) {
      vacate(slot, slots);
      load(slot);
    }
    return slots;
  }

  /** Rewrites the cells that would otherwise show the slot's new picture by mistake. */
  private void vacate(int slot, int[] wanted) {
    int[] memory = session.memory();
    for (int place = 0; place < memory.length; place++) {
      int next = slotOf(wanted[place]);
      if (slotOf(memory[place]) == slot && next != slot) {
        memory[place] = unloaded.containsKey(next) ? ' ' : wanted[place];
      }
    }
    session.writeMemory(memory);
  }

  /** Notes that the user has written to glyph memory directly. */
  void overwritten(int address) {
    glyphs.evict(address / slotBytes());
  }

  private int[] withSlots(int[] codes) {
    return IntStream.of(codes)
        .map(code -> code < GLYPH_CODES ? FIRST_SLOT + slotOf(code) : code)
        .toArray();
  }

  /** Returns the slot that a code shows, or -1. */
  private int slotOf(int code) {
    return code < GLYPH_CODES ? code % 8 / codesApart() : -1;
  }

  private int codesApart() {
    return 8 / font.slots;
  }

  private int slotBytes() {
    return Shadow.GLYPH_MEMORY / font.slots;
  }

  private int withoutSlot(int codePoint) {
    if (strict) {
      throw new IllegalArgumentException(
          "at most %d different glyphs can be shown at once, and U+%04X is one more"
              .formatted(font.slots, codePoint));
    }
    return plain.encodeInOneCell(codePoint);
  }

  private int code(int codePoint) {
    int glyph = glyphs.codeOf(codePoint);
    int code = glyph != TextMap.NONE ? glyph : builtIn(codePoint);
    if (code == TextMap.NONE && Font5x7.has(codePoint)) {
      Bitmap.Dots dots = (x, y) -> Font5x7.dot(codePoint, x, y);
      glyphs.define(codePoint, Bitmap.of(Font5x7.WIDTH, Font5x7.HEIGHT, dots));
      return glyphs.codeOf(codePoint);
    }
    return code;
  }

  private int builtIn(int codePoint) {
    int code = rom.code(codePoint);
    return session.bus.carries(code) ? code : TextMap.NONE;
  }

  private void load(int slot) {
    Bitmap picture = Objects.requireNonNull(unloaded.remove(slot));
    int[] rows = new int[font.height + 1];
    for (int y = 0; y < rows.length; y++) {
      for (int x = 0; x < WIDTH; x++) {
        rows[y] |= picture.isOn(x, y) ? 0x10 >> x : 0;
      }
    }
    for (int controller = 0; controller < session.controllers(); controller++) {
      session.writeCgram(controller, slot * slotBytes(), rows);
    }
  }
}
