package dev.panelwire.rio.lcd;

import static dev.panelwire.driver.Planner.ANY;

import dev.panelwire.driver.Planner.Flicker;
import dev.panelwire.internal.text.Unicode;
import dev.panelwire.rio.protocol.lcd.LcdInstruction.ClearDisplay;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Text by rows and columns. Each method edits a copy of display memory, and emits the changes. */
final class Page {
  LineWrap wrap = LineWrap.WRAP;

  private final Session session;
  private final Characters characters;
  private final Cursor cursor;
  private final int rows;
  private final int columns;

  /** Whether the shift and the memory out of sight are the user's; until the next clear. */
  private boolean usersMemory;

  Page(Session session, Characters characters, Cursor cursor) {
    this.session = session;
    this.characters = characters;
    this.cursor = cursor;
    rows = session.layout.size().rows();
    columns = session.layout.size().columns();
  }

  void show(String text, Flicker flicker) {
    int[] memory = session.memory();
    if (!usersMemory) {
      Arrays.fill(memory, ' '); // So that a glyph out of sight gives up its slot.
    }
    List<String> lines = characters.text.screenLines(text, rows);
    int end = 0;
    for (int row = 0; row < rows; row++) {
      blank(memory, row);
      if (row < lines.size()) {
        end = put(memory, row, 0, characters.encode(lines.get(row), columns));
      }
    }
    if (usersMemory) {
      commit(memory);
    } else {
      int[][] visible = visible(characters.resolve(memory));
      for (int i = 0; i < session.controllers(); i++) {
        int controller = i;
        new Changes(session, controller)
            .show(shift -> placed(visible, controller, shift, ANY), flicker);
      }
    }
    cursor.moveTo(Math.max(0, lines.size() - 1), end);
  }

  /**
   * Gives the shift and the memory out of sight to the user, as if {@link #show} never used them.
   */
  void handOver() {
    if (usersMemory) {
      return;
    }
    usersMemory = true;
    int[][] visible = visible(session.memory());
    Cursor.Cell cell = cursor.cell();
    for (int controller = 0; controller < session.controllers(); controller++) {
      if (session.shadow(controller).shift != 0) {
        session.emit(controller, new ClearDisplay());
        cursor.moveTo(cell.row(), cell.column());
      }
      session.writeDdram(controller, placed(visible, controller, 0, ' '));
    }
  }

  private int[][] visible(int[] memory) {
    int[][] visible = new int[rows][columns];
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        visible[row][column] = memory[session.place(row, column)];
      }
    }
    return visible;
  }

  /** Returns one controller's memory with the cells where a shift shows them. */
  private int[] placed(int[][] visible, int controller, int shift, int outOfSight) {
    int[] memory = new int[Layout.MEMORY];
    Arrays.fill(memory, outOfSight);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int place = session.layout.place(row, column, shift);
        if (place / Layout.MEMORY == controller) {
          memory[place % Layout.MEMORY] = visible[row][column];
        }
      }
    }
    return memory;
  }

  void write(int row, int column, String text) {
    int[] memory = session.memory();
    int end = put(memory, row, column, characters.encode(text, columns - column));
    commit(memory);
    cursor.moveTo(row, end);
  }

  void clear() {
    usersMemory = false;
    for (int controller = 0; controller < session.controllers(); controller++) {
      Shadow shadow = session.shadow(controller);
      if (shadow.shift != 0 || IntStream.of(shadow.ddram).anyMatch(code -> code != ' ')) {
        session.emit(controller, new ClearDisplay());
      }
    }
    cursor.moveTo(0, 0);
  }

  /** Wrapping and scrolling wait for the next character, so a full row or screen stays whole. */
  void print(String text) {
    int[] memory = session.memory();
    Cursor.Cell start = cursor.cell();
    int row = start.row();
    int column = start.column();
    String[] returns = text.split("\r", -1);
    for (int r = 0; r < returns.length; r++) {
      List<String> lines = Unicode.lines(returns[r]);
      for (int i = 0; i < lines.size(); i++) {
        row = i > 0 ? reach(memory, row) + 1 : row;
        column = i > 0 || r > 0 ? 0 : column;
        int room = columns - column;
        String line = lines.get(i);
        for (int code :
            wrap == LineWrap.CLIP ? characters.encode(line, room) : characters.encode(line)) {
          row = reach(memory, row + column / columns);
          column %= columns;
          memory[session.place(row, column++)] = code;
        }
      }
    }
    commit(memory);
    cursor.moveTo(row, column);
  }

  /** Scrolls if the row is below the display, and returns where it is then. */
  private int reach(int[] memory, int row) {
    if (row < rows) {
      return row;
    }
    for (int above = 0; above < rows - 1; above++) {
      for (int column = 0; column < columns; column++) {
        memory[session.place(above, column)] = memory[session.place(above + 1, column)];
      }
    }
    blank(memory, rows - 1);
    return rows - 1;
  }

  private void blank(int[] memory, int row) {
    for (int column = 0; column < columns; column++) {
      memory[session.place(row, column)] = ' ';
    }
  }

  private int put(int[] memory, int row, int column, int[] codes) {
    for (int i = 0; i < codes.length; i++) {
      memory[session.place(row, column + i)] = codes[i];
    }
    return column + codes.length;
  }

  private void commit(int[] memory) {
    if (!usersMemory) {
      dropGlyphsOutOfSight(memory);
    }
    session.writeMemory(characters.resolve(memory));
  }

  /** Frees the slots of glyphs that {@link #show} has shifted away. */
  private void dropGlyphsOutOfSight(int[] memory) {
    int[][] visible = visible(memory);
    Arrays.setAll(memory, place -> memory[place] < Characters.GLYPH_CODES ? ' ' : memory[place]);
    for (int row = 0; row < rows; row++) {
      put(memory, row, 0, visible[row]);
    }
  }
}
