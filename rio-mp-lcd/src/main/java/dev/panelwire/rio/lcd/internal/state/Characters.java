package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.Bitmap;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.font.Font5x7;
import dev.panelwire.internal.glyph.GlyphSlots;
import dev.panelwire.internal.text.Unicode;
import dev.panelwire.rio.lcd.LcdRom;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Text as codes: the user's glyphs first, then the ROM, then our font, then look-alikes. */
public final class Characters {
  /** Slot 0's code for {@link GlyphSlots}, which knows of one code a slot. */
  private static final int FIRST_SLOT = 0x100;

  private final Layout layout;
  private final WantedMemory memory;
  private final RomTable rom;
  private final IntPredicate carried;
  private final boolean strict;
  private final GlyphSlots glyphs;
  private final TextMap text;
  private final TextMap plain;

  Characters(Layout layout, WantedMemory memory, LcdRom rom, IntPredicate carried, boolean strict) {
    this.layout = layout;
    this.memory = memory;
    this.rom = RomTable.of(rom);
    this.carried = carried;
    this.strict = strict;
    glyphs =
        new GlyphSlots(
            layout.glyphSlots(),
            FIRST_SLOT,
            Layout.GLYPH_WIDTH,
            layout.fontHeight() + 1,
            this::load);
    text = new TextMap(this::code, '?', strict);
    plain = new TextMap(this::builtIn, '?', false);
  }

  /** Returns whether a character can be shown as itself. It needs no lock. */
  public boolean has(int codePoint) {
    return text.has(codePoint);
  }

  /** Returns how many cells a line takes. It needs no lock. */
  public int width(String line) {
    return encode(line).length;
  }

  List<String> screenLines(String screen) {
    return text.screenLines(screen, layout.size().rows());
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
  public void define(int codePoint, Bitmap picture) {
    glyphs.define(codePoint, picture);
  }

  /**
   * Returns codes with real ones for their stand-ins, and puts their pictures in the wanted memory.
   *
   * @param after display memory as it is to be, and then any other codes that need slots
   */
  int[] resolve(int[] after) {
    int[] slots = withSlots(after);
    glyphs.resolve(withSlots(memory.codes()), slots, this::withoutSlot);
    for (int i = 0; i < slots.length; i++) {
      if (after[i] < FIRST_SLOT) {
        slots[i] = after[i];
      } else if (slots[i] >= FIRST_SLOT) {
        slots[i] = layout.codeOf(slots[i] - FIRST_SLOT);
      }
    }
    return slots;
  }

  /** Notes that the user has written to glyph memory directly. */
  void overwritten(int address) {
    glyphs.evict(address / layout.slotBytes());
  }

  private int[] withSlots(int[] codes) {
    return IntStream.of(codes)
        .map(code -> code < Layout.GLYPH_CODES ? FIRST_SLOT + layout.slotOf(code) : code)
        .toArray();
  }

  private int withoutSlot(int codePoint) {
    if (strict) {
      throw new IllegalArgumentException(
          "at most %d different glyphs can be shown at once, and U+%04X is one more"
              .formatted(layout.glyphSlots(), codePoint));
    }
    return plain.encodeInOneCell(codePoint);
  }

  private int code(int codePoint) {
    int glyph = glyphs.codeOf(codePoint);
    int code = glyph != TextMap.NONE ? glyph : builtIn(codePoint);
    if (code == TextMap.NONE && Font5x7.isBasic(codePoint)) {
      Bitmap.Dots dots = (x, y) -> Font5x7.dot(codePoint, x, y);
      glyphs.define(codePoint, Bitmap.of(Font5x7.WIDTH, Font5x7.HEIGHT, dots));
      return glyphs.codeOf(codePoint);
    }
    return code;
  }

  private int builtIn(int codePoint) {
    int code = rom.code(codePoint);
    return carried.test(code) ? code : TextMap.NONE;
  }

  private void load(int slot, Bitmap picture) {
    for (int y = 0; y <= layout.fontHeight(); y++) {
      int row = 0;
      for (int x = 0; x < Layout.GLYPH_WIDTH; x++) {
        row |= picture.isOn(x, y) ? 0x10 >> x : 0;
      }
      memory.setGlyphRow(slot * layout.slotBytes() + y, row);
    }
  }
}
