package dev.panelwire.cy308;

import dev.panelwire.Bitmap;
import dev.panelwire.cy308.protocol.Cy308Command;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.glyph.GlyphSlots;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The modules' character set, with the HDSP-211x's custom glyphs. */
final class Characters {
  static final int GLYPH_SLOTS = 16;
  static final int GLYPH_WIDTH = 5;
  static final int GLYPH_HEIGHT = 7;
  private static final int FIRST_GLYPH = 0x80;

  final TextMap text;
  final GlyphSlots glyphs;
  private final Session session;
  private final TextMap plain;
  private final BitSet loaded = new BitSet();

  Characters(Session session) {
    this.session = session;
    this.glyphs =
        new GlyphSlots(
            hasGlyphs() ? GLYPH_SLOTS : 0, FIRST_GLYPH, GLYPH_WIDTH, GLYPH_HEIGHT, this::load);
    this.text = new TextMap(this::code, '?', session.options.strict());
    this.plain = new TextMap(this::builtIn, '?', false);
  }

  boolean hasGlyphs() {
    return session.options.type().family == ModuleType.Family.HDSP;
  }

  /** Gives the glyphs in {@code after} their slots, and returns the codes with a new picture. */
  BitSet resolve(int[] before, int[] after) {
    loaded.clear();
    glyphs.resolve(before, after, this::withoutSlot);
    return (BitSet) loaded.clone();
  }

  /** In strict mode, throws if any stretch of text that will show at once has too many glyphs. */
  void requireSlots(int[] codes, int room) {
    if (session.options.strict() && !fitSlots(codes, 0, codes.length)) {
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
    if (session.options.strict()) {
      throw tooManyGlyphs();
    }
    return plain.encodeInOneCell(codePoint);
  }

  private int code(int codePoint) {
    int glyph = glyphs.codeOf(codePoint);
    return glyph != TextMap.NONE ? glyph : builtIn(codePoint);
  }

  private int builtIn(int codePoint) {
    int last = session.options.type().lastCharacter;
    if (codePoint >= 'a' && codePoint <= 'z' && last < 'a') {
      return Character.toUpperCase(codePoint);
    }
    return codePoint >= ' ' && codePoint <= last ? codePoint : TextMap.NONE;
  }

  private void load(int slot, Bitmap picture) {
    loaded.set(FIRST_GLYPH + slot);
    IntStream rows = IntStream.range(0, GLYPH_HEIGHT).map(y -> row(picture, y));
    session.emit(new Cy308Command.Font(slot, rows.boxed().toList()));
  }

  private static int row(Bitmap picture, int y) {
    int bits = 0;
    for (int x = 0; x < GLYPH_WIDTH; x++) {
      bits = bits << 1 | (picture.isOn(x, y) ? 1 : 0);
    }
    return bits;
  }
}
