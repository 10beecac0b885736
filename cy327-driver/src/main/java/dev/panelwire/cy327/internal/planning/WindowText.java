package dev.panelwire.cy327.internal.planning;

import static dev.panelwire.driver.Planner.BLANK;

import dev.panelwire.Bitmap;
import dev.panelwire.cy327.internal.state.Cells;
import dev.panelwire.cy327.internal.state.Letters;
import dev.panelwire.cy327.internal.state.Status;
import dev.panelwire.cy327.internal.state.WindowState;
import dev.panelwire.driver.Planner;
import java.util.Arrays;
import java.util.List;

/**
 * Adds text to what a window shows. The chip's own characters go by {@link TextFlow}. Drawn ones
 * are put in the wanted picture, and an update sends their dots.
 */
public final class WindowText {
  private final DirectCommands out;
  private final WindowSelector selector;
  private final StateUpdate update;
  private final Letters letters;

  public WindowText(
      DirectCommands out, WindowSelector selector, StateUpdate update, Letters letters) {
    this.out = out;
    this.selector = selector;
    this.update = update;
    this.letters = letters;
  }

  /** Writes codes that fit in their row, and leaves the cursor after them. */
  public void write(WindowState window, int row, int column, int[] codes) {
    for (int from = 0; from < codes.length; from++) {
      int to = nextDrawn(codes, from);
      if (to > from) {
        window.moveTo(row, column + from);
        flow(window, window.status().forCells(), List.of(Arrays.copyOfRange(codes, from, to)));
        from = to;
      }
    }
    draw(window, row, column, codes);
    window.moveTo(row, column + codes.length);
  }

  /** Prints lines at the cursor, in the window's modes, with a line end between each two. */
  public void print(WindowState window, List<int[]> lines) {
    if (lines.stream().allMatch(line -> nextDrawn(line, 0) == line.length)) {
      flow(window, window.status(), lines);
      return;
    }
    for (int i = 0; i < lines.size(); i++) {
      if (i > 0) {
        flow(window, window.status(), List.of(new int[0], new int[0]));
      }
      for (int from = 0; from < lines.get(i).length; ) {
        from = printPiece(window, lines.get(i), from);
      }
    }
  }

  /**
   * Prints as much as can go before a drawn character would move, and returns where the rest
   * starts. A space goes in the place of each, so the chip wraps, scrolls and slides as for any
   * text, and the dots then move with their cell.
   */
  private int printPiece(WindowState window, int[] codes, int from) {
    Status status = window.status();
    int columns = window.cells().columns();
    boolean fillsRow = status.advances() && !status.slides();
    int end = fillsRow ? from + columns - window.nextColumn() : nextDrawn(codes, from) + 1;
    int[] piece = Arrays.copyOfRange(codes, from, Math.min(end, codes.length));
    int[] spaced = Arrays.stream(piece).map(code -> Letters.isDrawn(code) ? BLANK : code).toArray();
    flow(window, status, List.of(spaced));
    int last = fillsRow ? window.column() - 1 : Math.min(window.column(), columns - 1);
    draw(window, window.row(), (status.slides() ? columns - 1 : last) + 1 - piece.length, piece);
    return from + piece.length;
  }

  /** Gives a character a glyph, and sends it to the cells that show its last one. */
  public void defineGlyph(int codePoint, Bitmap glyph) {
    if (letters.define(codePoint, glyph, out.picture())) {
      send(out.panel().all());
      selector.finishCall();
    }
  }

  private void flow(WindowState window, Status modes, List<int[]> lines) {
    selector.selectText(window, modes);
    new TextFlow(out, window).print(lines);
  }

  /** Sends the drawn characters among codes that start at a cell of the window. */
  private void draw(WindowState window, int row, int column, int[] codes) {
    int first = nextDrawn(codes, 0);
    if (first == codes.length) {
      return;
    }
    selector.drawFrame(window);
    int panelRow = window.cells().top() + row;
    int left = window.cells().left() + column;
    int last = first;
    for (int i = first; i < codes.length; i = nextDrawn(codes, i + 1)) {
      letters.put(out.picture(), panelRow, left + i, codes[i]);
      last = i;
    }
    send(new Cells(left + first, panelRow, left + last, panelRow));
  }

  private void send(Cells cells) {
    selector.leaveLogicWindow(null);
    update.sendCells(cells, Planner.Flicker.FORBIDDEN);
  }

  /** Returns the index of the next drawn character, or the length if there is none. */
  private static int nextDrawn(int[] codes, int from) {
    int index = from;
    while (index < codes.length && !Letters.isDrawn(codes[index])) {
      index++;
    }
    return index;
  }
}
