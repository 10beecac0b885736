package dev.panelwire.screen;

import dev.panelwire.Size;
import java.util.List;
import java.util.Objects;

/**
 * A frame with a title, around another widget. It hides what is under it, so drawn last it is a
 * pop-up, and closing that is not drawing it. Thread-safe.
 *
 * <pre>{@code
 * Widget alarm = new FramedPanel(inside -> inside.text(0, 0, "Head 4 jammed")).title("Alarm");
 * screen.draw(page -> page.add(trend).add(0, 1, new Size(18, 3), alarm));
 * }</pre>
 *
 * <p>The frame takes the outermost cells: as lines of dots, or as characters. An area of two rows
 * has only the title's line. In one row the title stands before the content, if it takes at most
 * half of the width.
 */
public final class FramedPanel implements Widget {
  private final Widget content;
  private volatile String title = "";

  /** Creates one without a title. The content is given the area inside the frame. */
  public FramedPanel(Widget content) {
    this.content = Objects.requireNonNull(content, "content");
  }

  /** Sets the title. One that is too long is cut as in a {@link Page#field}. */
  public FramedPanel title(String title) {
    this.title = Objects.requireNonNull(title, "title");
    return this;
  }

  @Override
  public void draw(Page area) {
    String name = title;
    int columns = area.size().columns();
    int rows = area.size().rows();
    area.clear();
    if (rows == 1 || columns < 3) {
      int width = area.split(name).size();
      int indent = width > 0 && width < columns / 2 ? width + 1 : 0;
      if (indent > 0) {
        area.field(0, 0, width, Align.LEFT, name);
      }
      area.add(0, indent, new Size(columns - indent, rows), content);
      return;
    }
    if (area.hasDots()) {
      drawLines(area.dots(), rows > 2);
    } else {
      drawCharacters(area, rows > 2);
    }
    drawTitle(area, name);
    if (rows > 2) {
      area.add(1, 1, new Size(columns - 2, rows - 2), content);
    } else {
      area.add(1, 0, new Size(columns, 1), content);
    }
  }

  private static void drawLines(Drawing dots, boolean closed) {
    int x = dots.cellWidth() / 2 - 1;
    int y = dots.cellHeight() / 2 - 1;
    int width = dots.width() - 2 * x - 1;
    if (closed) {
      dots.rectangle(x, y, width, dots.height() - 2 * y - 1);
    } else {
      dots.fillRectangle(x, y, width, 1);
    }
  }

  private static void drawCharacters(Page area, boolean closed) {
    int columns = area.size().columns();
    int last = area.size().rows() - 1;
    if (!closed) {
      area.text(0, 0, "-".repeat(columns));
      return;
    }
    String edge = "+" + "-".repeat(columns - 2) + "+";
    area.text(0, 0, edge).text(last, 0, edge);
    List<String> side = List.of(area.surface.has('|') ? "|" : "I");
    for (int row = 1; row < last; row++) {
      area.put(row, 0, side);
      area.put(row, columns - 1, side);
    }
  }

  /** Centres the title in the top line, with a blank at each side where there is room. */
  private static void drawTitle(Page area, String name) {
    int columns = area.size().columns();
    int length = area.split(name).size();
    if (length > 0) {
      int width = length + 2 <= columns - 2 ? length + 2 : Math.min(length, columns - 2);
      area.field(0, (columns - width) / 2, width, Align.CENTRE, name);
    }
  }
}
