package dev.panelwire.screen;

import dev.panelwire.Bitmap;
import dev.panelwire.Clock;
import dev.panelwire.Size;
import dev.panelwire.TextDisplay;
import dev.panelwire.TextDisplay.Glyphs;
import dev.panelwire.driver.Planned;
import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.driver.ScreenSupport;
import dev.panelwire.driver.TextMap;
import dev.panelwire.internal.text.Unicode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A display as a screen sees it. Only {@link #send} can wait for the wire. */
final class Surface {
  /** Text, and the glyphs that it needs. */
  record Frame(String text, Map<Integer, Bitmap> glyphs) {}

  private static final TextMap ANY_CHARACTER = new TextMap(c -> c, '?', false);

  final TextDisplay display;
  final Size size;
  final Clock clock;
  final @Nullable Glyphs glyphs;
  private final @Nullable ScreenSupport support;
  private final @Nullable Planned planned;

  /** What a display that is not ours was last given. */
  private List<String> rows = List.of();

  private long frames;

  Surface(TextDisplay display) {
    this.display = display;
    this.size = display.size();
    this.support = display.ability(ScreenSupport.class).orElse(null);
    this.planned =
        support == null
            ? display.ability(Planned.class).orElse(null)
            : new Planned(
                support::show, support::width, support::has, support.connection().clock());
    this.glyphs = display.ability(Glyphs.class).orElse(null);
    this.clock = planned == null ? Clock.system() : planned.clock();
  }

  /** Has a task run when the display is closed, if it can tell. Returns what takes it back. */
  Clock.Task beforeDisplayCloses(Runnable task) {
    return support == null ? () -> {} : support.connection().beforeClose(task);
  }

  int width(String line) {
    return planned == null ? Unicode.graphemes(line).size() : planned.width(line);
  }

  /** Returns whether the display is one of our drivers, and so reads text as a TextMap does. */
  boolean isOurs() {
    return planned != null;
  }

  boolean has(int codePoint) {
    return planned == null ? codePoint <= '~' : planned.has(codePoint);
  }

  boolean hasAll(String characters) {
    return characters.codePoints().allMatch(this::has);
  }

  void send(Frame frame, Flicker flicker) {
    long number = ++frames;
    if (glyphs != null) {
      frame.glyphs().forEach(glyphs::defineGlyph);
    }
    if (number != frames) {
      return; // On virtual time a listener runs as a call returns, and it has sent a newer frame.
    }
    if (planned != null) {
      planned.update(frame.text(), flicker);
      return;
    }
    List<String> lines = ANY_CHARACTER.screenLines(frame.text(), size.rows());
    List<String> before = rows;
    List<String> after = new ArrayList<>();
    rows = List.of(); // Unknown, should a write fail.
    for (int row = 0; row < size.rows(); row++) {
      String line = row < lines.size() ? lines.get(row) : "";
      after.add(line + " ".repeat(Math.max(0, size.columns() - width(line))));
      if (before.isEmpty() || !before.get(row).equals(after.get(row))) {
        display.write(row, 0, after.get(row));
      }
    }
    rows = after;
  }
}
