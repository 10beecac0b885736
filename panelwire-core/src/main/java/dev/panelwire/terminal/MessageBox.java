package dev.panelwire.terminal;

import dev.panelwire.Clock;
import dev.panelwire.Size;
import dev.panelwire.internal.text.Unicode;
import dev.panelwire.screen.Align;
import dev.panelwire.screen.FramedPanel;
import dev.panelwire.screen.Page;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;

/** Lays out one dialog's title and text, so that all of it can be read on any display. */
final class MessageBox {
  /** How long each part shows of a text that does not fit. */
  private static final long PART_NANOS = Duration.ofSeconds(2).toNanos();

  private final ToIntFunction<String> cells;
  private final Clock clock;
  private final Consumer<Duration> redrawAfter;

  /** When the first part was drawn, or -1. Frames are drawn one at a time. */
  private long shownAt = -1;

  /** Takes what gives the cells of a line on the display, and what asks for a later frame. */
  MessageBox(ToIntFunction<String> cells, Clock clock, Consumer<Duration> redrawAfter) {
    this.cells = cells;
    this.clock = clock;
    this.redrawAfter = redrawAfter;
  }

  /** Takes the best form that fits: a frame, a title line, or the text alone. */
  void draw(Page area, String title, String text) {
    int columns = area.size().columns();
    int rows = area.size().rows();
    List<String> framed = wrap(text, Math.max(1, columns - 2));
    if (columns > 2 && framed.size() + 2 <= rows) {
      int widest = Math.max(width(title), framed.stream().mapToInt(s -> width(s)).max().orElse(0));
      // A few columns of the page at each side would read as part of the message.
      int width = columns > 24 && widest + 12 <= columns ? widest + 4 : columns;
      Size size = new Size(width, framed.size() + 2);
      FramedPanel panel = new FramedPanel(inside -> drawLines(inside, framed)).title(title);
      area.add((rows - size.rows()) / 2, (columns - width) / 2, size, panel);
    } else if (rows > 1) {
      area.add(0, 0, new Size(columns, 2), new FramedPanel(inside -> {}).title(title));
      drawLines(area.area(1, 0, new Size(columns, rows - 1)), wrap(text, columns));
    } else {
      drawLines(area, wrap(title.isEmpty() ? text : title + ": " + text, columns));
    }
  }

  /** Centres the lines. If there are too many, it shows them in parts, by turns. */
  private void drawLines(Page area, List<String> lines) {
    int rows = area.size().rows();
    int parts = (lines.size() + rows - 1) / rows;
    int first = 0;
    if (parts > 1) {
      long now = clock.nanoTime();
      shownAt = shownAt < 0 ? now : shownAt;
      first = (int) ((now - shownAt) / PART_NANOS % parts) * rows;
      redrawAfter.accept(Duration.ofNanos(PART_NANOS - (now - shownAt) % PART_NANOS));
    }
    area.clear();
    for (int i = first; i < Math.min(lines.size(), first + rows); i++) {
      area.field(i - first, 0, area.size().columns(), Align.CENTRE, lines.get(i));
    }
  }

  /** Breaks text at spaces, and inside a word only if that is longer than a line. */
  private List<String> wrap(String text, int columns) {
    List<String> lines = new ArrayList<>();
    for (String paragraph : Unicode.lines(text)) {
      String line = "";
      for (String letter : Unicode.graphemes(paragraph.strip())) {
        if (!letter.equals(" ") && !line.isEmpty() && width(line + letter) > columns) {
          int space = line.lastIndexOf(' ');
          lines.add((space < 0 ? line : line.substring(0, space)).strip());
          line = space < 0 ? "" : line.substring(space + 1);
        }
        line += letter;
      }
      lines.add(line);
    }
    return lines.isEmpty() ? List.of("") : lines;
  }

  private int width(String line) {
    return cells.applyAsInt(line);
  }
}
