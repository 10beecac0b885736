package dev.panelwire.cy327.internal.state;

import dev.panelwire.cy327.ModeBit.WindowStatus;
import dev.panelwire.cy327.internal.state.ChipCursor.Place;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws in a {@link Picture} what each command draws, given the registers from before the command.
 */
final class CommandPainter {
  private static final int WAVES = 6;

  private final ChipRegisters chip;
  private Picture picture;

  CommandPainter(ChipRegisters chip) {
    this(chip, new Picture(chip.panel()));
  }

  CommandPainter(ChipRegisters chip, Picture picture) {
    this.chip = chip;
    this.picture = picture;
  }

  Picture picture() {
    if (!picture.panel().equals(chip.panel())) {
      picture = new Picture(chip.panel());
      picture.doubt(chip.panel().all());
    }
    return picture;
  }

  void blank() {
    picture = new Picture(chip.panel());
  }

  void character(int code) {

    Cells window = window();
    ChipCursor cursor = chip.cursor();
    Status status = chip.status();
    int shown = status.has(WindowStatus.SPECIAL_FONT) ? Cy327Characters.shifted(code) : code;
    if (window == null
        || cursor.place() == Place.LOST
        || !window.contains(cursor.row(), cursor.column())) {
      picture().doubt(chip.panel().all());
    } else if (status.slides()) {
      Cells row = new Cells(window.left(), cursor.row(), window.right(), cursor.row());
      picture().shift(row, 0, 1);
      picture().put(cursor.row(), window.right(), shown);
      picture().doubt(row);
    } else if (cursor.place() == Place.EXACT) {
      picture().put(cursor.row(), cursor.column(), shown);
    } else if (cursor.place() == Place.ROW_FULL) {
      lineEnd(window);
      picture().put(status.rowAfter(cursor.row(), window), window.left(), shown);
    } else {
      picture().doubt(window);
    }
  }

  void command(Cy327Command command) {

    boolean dark = !(command instanceof Negated);
    Cy327Command plain = command instanceof Negated c ? c.command() : command;
    Cells window = window();
    if (plain == Initialize.RESET || plain == Initialize.ERASE_SCREEN) {
      blank();
    } else if (plain == Control.CLEAR_WINDOW || plain == Initialize.ERASE_WINDOW) {
      if (window == null) {
        picture().doubt(chip.panel().all());
      } else {
        picture().blank(window);
      }
    } else if (plain == Control.NEW_LINE && chip.status().scrolls()) {
      if (window == null || chip.cursor().place() != Place.EXACT) {
        picture().doubt(chip.panel().all());
      } else {
        lineEnd(window);
      }
    } else if (plain instanceof Cy327Command.Output c && c.port() == Cy327Command.Port.WAVEFORM) {
      wave(window, c.value());
    } else if (plain instanceof Cy327Command.GraphicsLine c) {
      graphicsLine(c.data());
    } else if (plain instanceof Cy327Command.Box c) {
      outline(new Rect(c.x1(), c.y1(), c.x2(), c.y2()), dark);
    } else if (plain instanceof Cy327Command.Window c) {
      frame(new Cells(c.left(), c.top(), c.right() - chip.rightBias(), c.bottom()), dark);
    } else if (plain instanceof Cy327Command.Viewport c && c.number() != 0) {
      frame(cellsOf(ViewportId.of(c.number())), dark);
    } else if (plain instanceof Cy327Command.LowerViewport c && c.viewport().number() != 0) {
      frame(cellsOf(ViewportId.of(c.viewport().number()).inLowerHalf()), dark);
    } else if (plain == Switch.ERASE_BOX
        || plain instanceof Cy327Command.Plot
        || plain instanceof Cy327Command.PlotString
        || plain instanceof Cy327Command.Histogram) {
      inBox(plain, dark);
    }
  }

  private @Nullable Cells window() {
    Cells window = chip.window();
    return window != null && chip.panel().holds(window) ? window : null;
  }

  private Cells cellsOf(ViewportId viewport) {
    Cells known = chip.cellsOf(viewport);
    return known != null ? known : viewport.cells(chip.panel());
  }

  private void lineEnd(Cells window) {
    if (chip.status().scrolls() && chip.cursor().row() == window.bottom()) {
      picture().shift(window, 1, 0);
    }
  }

  private void wave(@Nullable Cells window, int sample) {
    if (window != null) {
      int bottom = Math.min(window.bottom(), window.top() + WAVES - 1);
      picture().shift(new Cells(window.left(), window.top(), window.right(), bottom), 0, 1);
      for (int row = window.top(); row <= bottom; row++) {
        picture().put(row, window.right(), Picture.WAVE + sample);
      }
    }
    picture().doubt(window == null ? chip.panel().all() : window);
  }

  private void graphicsLine(List<Integer> data) {
    int width = chip.panel().cellWidth();
    for (int x = 0; x < data.size() * width; x++) {
      boolean dark = (data.get(x / width) >> (width - 1 - x % width) & 1) != 0;
      picture().pixel(chip.graphicsColumn() * width + x, chip.graphicsRow(), dark);
    }
  }

  private void frame(Cells cells, boolean dark) {
    outline(chip.panel().unclampedFrameOf(cells), dark);
    if (dark) {
      int left = cells.left() - 1;
      int right = cells.right() + 1;
      picture().doubt(new Cells(left, cells.top() - 1, right, cells.top() - 1));
      picture().doubt(new Cells(left, cells.bottom() + 1, right, cells.bottom() + 1));
      picture().doubt(new Cells(left, cells.top(), left, cells.bottom()));
      picture().doubt(new Cells(right, cells.top(), right, cells.bottom()));
    }
  }

  private void outline(Rect box, boolean dark) {
    paint(box.left(), box.top(), box.right(), box.top(), dark);
    paint(box.left(), box.bottom(), box.right(), box.bottom(), dark);
    paint(box.left(), box.top(), box.left(), box.bottom(), dark);
    paint(box.right(), box.top(), box.right(), box.bottom(), dark);
  }

  private void inBox(Cy327Command command, boolean dark) {
    Rect known = chip.box();
    Cells owner = chip.boxOf();
    Rect box = chip.assumedBox();
    boolean global = chip.has(WindowStatus.GLOBAL);
    if (command instanceof Cy327Command.Plot c && global && !chip.has(WindowStatus.CLIP)) {
      paint(c.x(), c.y(), c.x(), c.y(), dark);
      return;
    }
    if (box == null) {
      picture().doubt(chip.panel().all());
      return;
    }
    if (command == Switch.ERASE_BOX) {
      Rect edge = owner == null ? box : chip.panel().unclampedFrameOf(owner);
      int left = Math.max(0, edge.left() + 1);
      int right = Math.min(chip.panel().width() - 1, edge.right() - 1);
      int top = Math.max(0, flip(edge.top() - 1));
      picture().fill(left, top, right, flip(Math.max(0, edge.bottom() + 1)), !dark);
      return;
    }
    int originY = global ? 0 : box.bottom();
    if (command instanceof Cy327Command.Plot c) {
      plot(box, (global ? 0 : box.left()) + c.x(), originY + c.y(), dark);
    } else if (command instanceof Cy327Command.PlotString c) {
      for (int i = 0; i < c.values().size(); i++) {
        plot(box, box.left() + 1 + i, originY + c.values().get(i), dark);
      }
    } else if (command instanceof Cy327Command.Histogram c) {
      bars(box, c.heights(), dark);
    }
    if (known == null || command instanceof Cy327Command.Histogram) {
      picture().doubt(chip.panel().cellsInside(box));
    }
  }

  private void plot(Rect box, int x, int y, boolean dark) {
    boolean inside = x >= box.left() && x <= box.right() && y >= box.bottom() && y <= box.top();
    if (inside || !chip.has(WindowStatus.CLIP)) {
      paint(x, y, x, y, dark);
    }
  }

  private void bars(Rect box, List<Integer> lengths, boolean dark) {
    boolean vertical = chip.has(WindowStatus.VERTICAL_BARS);
    Rect edge = chip.boxOf() == null ? box : chip.panel().unclampedFrameOf(chip.boxOf());
    int pitch = (vertical ? box.width() : box.height()) / lengths.size();
    int margin = pitch >= 5 ? 2 : 1;
    for (int i = 0; i < lengths.size(); i++) {
      int from = i * pitch + margin;
      int to = Math.max(from, (i + 1) * pitch - margin);
      if (vertical) {
        int top = Math.min(edge.top() - 1, box.bottom() + lengths.get(i));
        paint(box.left() + from, top, box.left() + to, box.bottom() + 1, dark);
      } else {
        int right = Math.min(edge.right() - 1, box.left() + lengths.get(i));
        paint(box.left() + 1, box.top() - from, right, box.top() - to, dark);
      }
    }
  }

  /** Takes the chip's coordinates, where y grows upwards. */
  private void paint(int left, int top, int right, int bottom, boolean dark) {
    picture().paint(left, flip(top), right, flip(bottom), dark);
  }

  private int flip(int y) {
    return chip.panel().height() - 1 - y;
  }
}
