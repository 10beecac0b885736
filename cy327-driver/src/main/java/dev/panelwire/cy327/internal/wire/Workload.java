package dev.panelwire.cy327.internal.wire;

import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.ChipRegisters;
import dev.panelwire.cy327.internal.state.Panel;
import dev.panelwire.cy327.internal.state.Rect;
import dev.panelwire.cy327.internal.state.ViewportId;
import dev.panelwire.cy327.protocol.Cy327Command;
import dev.panelwire.cy327.protocol.Cy327Command.Control;
import dev.panelwire.cy327.protocol.Cy327Command.Initialize;
import dev.panelwire.cy327.protocol.Cy327Command.Negated;
import dev.panelwire.cy327.protocol.Cy327Command.Switch;

/**
 * Counts the bytes of LCD memory that a command may make the chip work through. Erasing, filling,
 * scrolling and outlining are slow in proportion; everything else counts as none.
 */
final class Workload {
  private Workload() {}

  /** For the next character of text. */
  static int ofCharacter(ChipRegisters chip) {
    if (chip.status().slides()) {
      return window(chip).columns() * Panel.CELL_HEIGHT;
    }
    return chip.cursor().mayScroll(chip.window(), chip.status(), true) ? area(window(chip)) : 0;
  }

  /** For any other command, before it is applied to the registers. */
  static int of(Cy327Command command, ChipRegisters chip) {
    Cy327Command plain = command instanceof Negated c ? c.command() : command;
    if (plain == Control.NEW_LINE) {
      return chip.cursor().mayScroll(chip.window(), chip.status(), false) ? area(window(chip)) : 0;
    } else if (plain == Control.CLEAR_WINDOW
        || plain == Initialize.ERASE_WINDOW
        || (plain instanceof Cy327Command.Output c && c.port() == Cy327Command.Port.WAVEFORM)) {
      return area(window(chip));
    } else if (plain instanceof Initialize
        || plain == Switch.FONT_6X8
        || plain instanceof Cy327Command.Dimension) {
      return ofPanel(chip.panel());
    } else if (plain == Switch.ERASE_BOX || plain instanceof Cy327Command.Histogram) {
      Rect box = box(chip);
      return (Math.abs(box.width()) / chip.panel().cellWidth() + 2) * (Math.abs(box.height()) + 1);
    } else if (plain instanceof Cy327Command.Box c) {
      return outline(new Rect(c.x1(), c.y1(), c.x2(), c.y2()));
    } else if (plain instanceof Cy327Command.Window c) {
      return outline(chip.panel().frameOf(new Cells(c.left(), c.top(), c.right(), c.bottom())));
    } else if (plain instanceof Cy327Command.Viewport c && c.number() != 0) {
      return outline(chip.panel().frameOf(ViewportId.of(c.number()).cells(chip.panel())));
    } else if (plain instanceof Cy327Command.LowerViewport c) {
      return of(c.viewport(), chip);
    }
    return 0;
  }

  /** For the whole panel with the narrower cells, which is what a reset erases. */
  static int ofPanel(Panel panel) {
    return (panel.width() + 5) / 6 * panel.height();
  }

  private static Cells window(ChipRegisters chip) {
    Cells window = chip.window();
    return window == null ? chip.panel().all() : window;
  }

  private static Rect box(ChipRegisters chip) {
    Rect box = chip.box();
    if (box != null) {
      return box;
    }
    return chip.panel().frameOf(chip.boxOf() == null ? chip.panel().all() : chip.boxOf());
  }

  private static int area(Cells cells) {
    return Math.abs(cells.columns() * cells.rows()) * Panel.CELL_HEIGHT;
  }

  private static int outline(Rect rect) {
    return 2 * (Math.abs(rect.width()) + Math.abs(rect.height()));
  }
}
