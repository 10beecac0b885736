package dev.panelwire.screen;

import dev.panelwire.screen.BitmapTypeface.Letter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a font in the Glyph Bitmap Distribution Format, 2.1 or 2.2, for horizontal text. */
final class BdfReader {
  /** The most dots in any size or offset. */
  private static final int MAX = 1024;

  /** The dashes in a full X11 font name, whose last two fields are its character set. */
  private static final int X11_FIELDS = 14;

  /** A box as BDF gives it: its bottom left is (x, y) from the pen on the baseline, and y is up. */
  private record Box(int width, int height, int x, int y) {}

  private final BdfLines lines;
  private @Nullable Box fontBox;
  private @Nullable Integer fontAscent;
  private @Nullable Integer fontDescent;
  private @Nullable Integer fontAdvance;
  private int defaultCode = BdfCharset.NONE;
  private String registry = "";
  private String encoding = "";
  private int charsetLine;

  /** By the font's own codes. */
  private final Map<Integer, Letter> letters = new HashMap<>();

  private BdfReader(BdfLines lines) {
    this.lines = lines;
  }

  static Typeface read(Path file) throws IOException {
    return new BdfReader(new BdfLines(file)).read();
  }

  private Typeface read() throws IOException {
    if (!lines.next("STARTFONT").equals("STARTFONT")) {
      throw lines.unexpected("a BDF font begins with STARTFONT");
    }
    String keyword = lines.next("ENDFONT");
    while (!keyword.equals("STARTCHAR") && !keyword.equals("ENDFONT")) {
      readHeaderLine(keyword);
      keyword = lines.next("ENDFONT");
    }
    Box box = fontBox;
    if (box == null) {
      throw lines.error("FONTBOUNDINGBOX must come before the letters");
    }
    int ascent = Objects.requireNonNullElse(fontAscent, box.height() + box.y());
    int height = ascent + Objects.requireNonNullElse(fontDescent, -box.y());
    if (height < 1) {
      throw lines.error("the font's ascent and descent must come to 1 or more, but are " + height);
    }
    IntUnaryOperator toCodePoint = charset();
    for (; !keyword.equals("ENDFONT"); keyword = lines.next("ENDFONT")) {
      if (!keyword.equals("STARTCHAR")) {
        throw lines.unexpected("STARTCHAR or ENDFONT must follow a letter");
      }
      readLetter(ascent);
    }
    Map<Integer, Letter> byCodePoint = new HashMap<>();
    letters.forEach((code, letter) -> byCodePoint.put(toCodePoint.applyAsInt(code), letter));
    byCodePoint.remove(BdfCharset.NONE);
    if (byCodePoint.isEmpty()) {
      throw lines.error("the font has no letter whose ENCODING stands for a character");
    }
    // A font of digits may have no space. One as wide as a digit keeps numbers in line.
    Letter zero = byCodePoint.get((int) '0');
    int usualWidth = zero == null ? Math.max(1, box.width()) : zero.advance();
    byCodePoint.putIfAbsent(
        (int) ' ', new Letter(new Region(0, 0, 0, 0), usualWidth, (x, y) -> false));
    Letter replacement =
        Stream.of(letters.get(defaultCode), byCodePoint.get(0xFFFD), byCodePoint.get((int) '?'))
            .filter(letter -> letter != null && !letter.isBlank())
            .findFirst()
            .orElseGet(() -> hollowBox(usualWidth, Math.max(1, ascent)));
    return new BitmapTypeface(height, byCodePoint::get, replacement);
  }

  private void readHeaderLine(String keyword) throws IOException {
    switch (keyword) {
      case "FONTBOUNDINGBOX" -> fontBox = readBox();
      case "FONT_ASCENT" -> fontAscent = lines.integer(0, "the ascent", -MAX, MAX);
      case "FONT_DESCENT" -> fontDescent = lines.integer(0, "the descent", -MAX, MAX);
      case "DWIDTH" -> fontAdvance = readAdvance();
      case "DEFAULT_CHAR" -> defaultCode = readCode();
      case "SIZE" -> checkOneBit(3);
      case "BITS_PER_PIXEL" -> checkOneBit(0);
      case "CHARSET_ENCODING" -> encoding = lines.text();
      case "CHARSET_REGISTRY" -> {
        registry = lines.text();
        charsetLine = lines.number();
      }
      case "FONT" -> {
        List<String> fields = List.of(lines.text().split("-", X11_FIELDS + 2));
        if (charsetLine == 0 && fields.size() == 1 + X11_FIELDS) {
          registry = fields.get(X11_FIELDS - 1);
          encoding = fields.get(X11_FIELDS);
          charsetLine = lines.number();
        }
      }
      case "ENCODING", "BBX", "BITMAP" -> throw lines.unexpected("a letter begins with STARTCHAR");
      default -> {} // Names, and measures for print.
    }
  }

  private void checkOneBit(int index) throws IOException {
    if (index < lines.values() && lines.integer(index, "the bits in a dot", 1, 32) != 1) {
      throw lines.error("the font has shades of grey; save it with one bit for each dot");
    }
  }

  private IntUnaryOperator charset() throws IOException {
    return BdfCharset.named(registry, encoding)
        .orElseThrow(
            () ->
                lines.error(
                    charsetLine,
                    "Java does not know the character set "
                        + registry
                        + "-"
                        + encoding
                        + "; use the font's ISO10646 version, or for a font of symbols set CHARSET_ENCODING \"FontSpecific\""));
  }

  private void readLetter(int ascent) throws IOException {
    Integer code = null;
    Integer advance = fontAdvance;
    Box box = null;
    String keyword = lines.next("ENDCHAR");
    for (;
        !keyword.equals("BITMAP") && !keyword.equals("ENDCHAR");
        keyword = lines.next("ENDCHAR")) {
      switch (keyword) {
        case "ENCODING" -> code = readCode();
        case "DWIDTH" -> advance = readAdvance();
        case "BBX" -> box = readBox();
        case "STARTCHAR", "ENDFONT" -> throw lines.unexpected("a letter needs BITMAP and ENDCHAR");
        default -> {} // Measures for print, and for vertical text.
      }
    }
    if (code == null || box == null) {
      throw lines.error("this letter has no " + (code == null ? "ENCODING" : "BBX"));
    }
    int width = box.width();
    int rows = width == 0 ? 0 : box.height();
    if (keyword.equals("ENDCHAR") && rows > 0) {
      throw lines.error("this letter has no BITMAP");
    }
    BitSet dots = keyword.equals("BITMAP") ? readRows(width, rows) : new BitSet();
    if (code >= 0) {
      letters.put(
          code,
          new Letter(
              new Region(box.x(), ascent - box.y() - box.height(), width, rows),
              advance == null ? Math.max(0, box.x() + width) : advance,
              (x, y) -> dots.get(y * width + x)));
    }
  }

  /** Reads rows of hexadecimal digits, whose highest bit is the leftmost dot, and then ENDCHAR. */
  private BitSet readRows(int width, int rows) throws IOException {
    BitSet dots = new BitSet();
    int digits = (width + 3) / 4;
    for (int y = 0; y < rows; y++) {
      lines.next("ENDCHAR");
      String row = lines.line();
      if (row.length() < digits || !row.chars().allMatch(HexFormat::isHexDigit)) {
        throw lines.unexpected(
            "by its BBX, this letter needs row %d of %d here, as %d or more hexadecimal digits"
                .formatted(y + 1, rows, digits));
      }
      for (int x = 0; x < width; x++) {
        if ((HexFormat.fromHexDigit(row.charAt(x / 4)) & (8 >> (x % 4))) != 0) {
          dots.set(y * width + x);
        }
      }
    }
    while (!lines.next("ENDCHAR").equals("ENDCHAR")) {
      // Some editors give an empty letter rows of zeros all the same.
      if (!lines.line().chars().allMatch(digit -> digit == '0')) {
        throw lines.unexpected("ENDCHAR must follow the " + rows + " rows that BBX gives");
      }
    }
    return dots;
  }

  private Box readBox() throws IOException {
    return new Box(
        lines.integer(0, "the width", 0, MAX),
        lines.integer(1, "the height", 0, MAX),
        lines.integer(2, "the x offset", -MAX, MAX),
        lines.integer(3, "the y offset", -MAX, MAX));
  }

  private int readAdvance() throws IOException {
    return lines.integer(0, "the step to the next letter", 0, MAX);
  }

  private int readCode() throws IOException {
    return lines.integer(0, "the character's code", -1, Integer.MAX_VALUE);
  }

  private static Letter hollowBox(int advance, int height) {
    int width = Math.max(1, advance - 1);
    return new Letter(
        new Region(0, 0, width, height),
        width + 1,
        (x, y) -> x == 0 || y == 0 || x == width - 1 || y == height - 1);
  }
}
