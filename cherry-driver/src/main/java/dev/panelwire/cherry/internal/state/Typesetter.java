package dev.panelwire.cherry.internal.state;

import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.text.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Turns text into frames. A period or comma joins the character before it; where there is none, or
 * that frame has a mark already, it gets a blank frame of its own.
 */
public final class Typesetter {

  /** The panel would show the first five as {@code @[\]^}, and the last as the letter O. */
  private static final String MISSING = "`{|}~°";

  private static final String STAND_INS = "'(!)-'";

  /** A tilde that says "about". Its usual stand-in would make the number negative. */
  private static final Pattern ABOUT = Pattern.compile("(?<!\\d)[~≈～](?=[.,]?\\d)");

  private final boolean strict;
  private final TextMap map;

  /** Creates one; if strict, it refuses what it would otherwise adapt or cut. */
  public Typesetter(boolean strict) {
    this.strict = strict;
    map = new TextMap(strict ? Typesetter::exact : Typesetter::similar, '?', strict);
  }

  private static int exact(int codePoint) {
    if (codePoint >= 'a' && codePoint <= 'z') {
      return Character.toUpperCase(codePoint);
    }
    return codePoint >= ' ' && codePoint <= '_' ? codePoint : TextMap.NONE;
  }

  private static int similar(int codePoint) {
    int index = MISSING.indexOf(codePoint);
    return index < 0 ? exact(codePoint) : STAND_INS.charAt(index);
  }

  /** Returns the frames of one line. Tab stops count frames, so tabs are expanded here. */
  public List<Frame> frames(String line) {
    List<Frame> frames = new ArrayList<>();
    String[] pieces = (strict ? line : ABOUT.matcher(line).replaceAll("=")).split("\t", -1);
    for (int i = 0; i < pieces.length; i++) {
      if (i > 0) {
        do {
          frames.add(Frame.BLANK);
        } while (frames.size() % Unicode.TAB_STOP != 0);
      }
      boolean takesMark = false;
      for (int code : map.encode(pieces[i])) {
        if (!Frame.isMark(code)) {
          frames.add(Frame.of((char) code));
        } else if (takesMark) {
          int last = frames.size() - 1;
          frames.set(last, frames.get(last).withMark((char) code));
        } else {
          frames.add(Frame.BLANK.withMark((char) code));
        }
        takesMark = !Frame.isMark(code);
      }
    }
    return frames;
  }

  /** Returns the frames of one line, cut to the room there is. */
  public List<Frame> frames(String line, int room) {
    List<Frame> frames = frames(line);
    return frames.subList(0, map.fit(frames.size(), room, "frames"));
  }

  /** Returns the frames of a screen of one row. */
  public List<Frame> screen(String text, int room) {
    List<String> lines = map.screenLines(text, 1);
    return lines.isEmpty() ? List.of() : frames(lines.get(0), room);
  }

  /** Returns whether a line's first frame is only a mark, which could join earlier text. */
  public boolean startsWithMark(String line) {
    int[] codes = map.encode(line);
    return codes.length > 0 && Frame.isMark(codes[0]);
  }
}
