package dev.panelwire.cy308.internal.state;

import dev.panelwire.Bitmap;
import dev.panelwire.cy308.internal.state.ModuleKind.Family;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.glyph.GlyphSlots;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The modules' character set, and the pictures that are wanted in the HDSP-211x's glyph slots. */
public final class Characters {
  public static final int GLYPH_SLOTS = 16;
  public static final int GLYPH_WIDTH = 5;
  public static final int GLYPH_HEIGHT = 7;
  public static final int FIRST_GLYPH = 0x80;

  private final Supplier<Options> options;
  private final boolean strict;
  private final GlyphSlots glyphs =
      new GlyphSlots(GLYPH_SLOTS, FIRST_GLYPH, GLYPH_WIDTH, GLYPH_HEIGHT, this::load);
  private final Cy308Command.@Nullable Font[] slots = new Cy308Command.Font[GLYPH_SLOTS];
  private final TextMap text;
  private final TextMap plain = new TextMap(this::builtIn, '?', false);
  private final BitSet loaded = new BitSet();

  /** The options are asked for each time, because the modules may be found after opening. */
  public Characters(Supplier<Options> options) {
    this.options = options;
    this.strict = options.get().strict();
    this.text = new TextMap(this::code, '?', strict);
  }

  public TextMap text() {
    return text;
  }

  public boolean hasGlyphs() {
    return options.get().family() == Family.HDSP;
  }

  public void define(int codePoint, Bitmap picture) {
    glyphs.define(codePoint, picture);
  }

  /** Returns the command that loads a slot with its picture, or null if it needs none. */
  public Cy308Command.@Nullable Font slot(int slot) {
    return hasGlyphs() ? slots[slot] : null;
  }

  /** Gives up a slot that the user has loaded by a raw command. */
  public void evict(int slot) {
    glyphs.evict(slot);
    slots[slot] = null;
  }

  /** Gives the glyphs in {@code after} their slots, and returns the codes with a new picture. */
  BitSet resolve(int[] before, int[] after) {
    loaded.clear();
    glyphs.resolve(before, after, this::withoutSlot);
    return (BitSet) loaded.clone();
  }

  /** In strict mode, throws if any stretch of text that will show at once has too many glyphs. */
  void requireSlots(int[] codes, int room) {
    if (strict && !fitSlots(codes, 0, codes.length)) {
      for (int from = 0; from < codes.length; from++) {
        if (!fitSlots(codes, from, Math.min(codes.length, from + room))) {
          throw tooManyGlyphs();
        }
      }
    }
  }

  private static boolean fitSlots(int[] codes, int from, int to) {
    return Arrays.stream(codes, from, to).filter(c -> c >= FIRST_GLYPH).distinct().count()
        <= GLYPH_SLOTS;
  }

  private static IllegalArgumentException tooManyGlyphs() {
    return new IllegalArgumentException("at most 16 different glyphs can be shown at once");
  }

  private int withoutSlot(int codePoint) {
    if (strict) {
      throw tooManyGlyphs();
    }
    return plain.encodeInOneCell(codePoint);
  }

  private int code(int codePoint) {
    int glyph = hasGlyphs() ? glyphs.codeOf(codePoint) : TextMap.NONE;
    return glyph != TextMap.NONE ? glyph : builtIn(codePoint);
  }

  private int builtIn(int codePoint) {
    int last = options.get().type().lastCharacter();
    if (codePoint >= 'a' && codePoint <= 'z' && last < 'a') {
      return Character.toUpperCase(codePoint);
    }
    return codePoint >= ' ' && codePoint <= last ? codePoint : TextMap.NONE;
  }

  private void load(int slot, Bitmap picture) {
    loaded.set(FIRST_GLYPH + slot);
    IntStream rows = IntStream.range(0, GLYPH_HEIGHT).map(y -> row(picture, y));
    slots[slot] = new Cy308Command.Font(slot, rows.boxed().toList());
  }

  private static int row(Bitmap picture, int y) {
    int bits = 0;
    for (int x = 0; x < GLYPH_WIDTH; x++) {
      bits = bits << 1 | (picture.isOn(x, y) ? 1 : 0);
    }
    return bits;
  }
}
