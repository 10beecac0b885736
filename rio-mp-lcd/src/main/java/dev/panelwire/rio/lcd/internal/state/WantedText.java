package dev.panelwire.rio.lcd.internal.state;

import dev.panelwire.Size;
import dev.panelwire.internal.text.Unicode;
import dev.panelwire.rio.lcd.LineWrap;
import java.util.List;

/** Text by rows and columns. Each method edits a copy of the wanted codes, and then stores it. */
public final class WantedText {
  private final WantedMemory memory;
  private final Characters characters;
  private final Cursor cursor;
  private final int rows;
  private final int columns;
  private LineWrap wrap = LineWrap.WRAP;

  WantedText(Size size, WantedMemory memory, Characters characters, Cursor cursor) {
    this.memory = memory;
    this.characters = characters;
    this.cursor = cursor;
    rows = size.rows();
    columns = size.columns();
  }

  /** Says what {@link #print} does at the end of a row. */
  public void setWrap(LineWrap wrap) {
    this.wrap = wrap;
  }

  /** Replaces every row. */
  public void show(String text) {
    int[] codes = memory.codes();
    List<String> lines = characters.screenLines(text);
    int end = 0;
    for (int row = 0; row < rows; row++) {
      blank(codes, row);
      if (row < lines.size()) {
        end = put(codes, row, 0, characters.encode(lines.get(row), columns));
      }
    }
    store(codes, Math.max(0, lines.size() - 1), end);
  }

  /** Replaces part of a row. */
  public void write(int row, int column, String text) {
    int[] codes = memory.codes();
    int end = put(codes, row, column, characters.encode(text, columns - column));
    store(codes, row, end);
  }

  /** Blanks all display memory, and undoes any shift. */
  public void clear() {
    memory.clear();
    cursor.moveTo(0, 0);
  }

  /** Wrapping and scrolling wait for the next character, so a full row or screen stays whole. */
  public void print(String text) {
    int[] codes = memory.codes();
    Cursor.Cell start = cursor.cell();
    int row = start.row();
    int column = start.column();
    String[] returns = text.split("\r", -1);
    for (int r = 0; r < returns.length; r++) {
      List<String> lines = Unicode.lines(returns[r]);
      for (int i = 0; i < lines.size(); i++) {
        row = i > 0 ? reach(codes, row) + 1 : row;
        column = i > 0 || r > 0 ? 0 : column;
        int room = columns - column;
        String line = lines.get(i);
        for (int code :
            wrap == LineWrap.CLIP ? characters.encode(line, room) : characters.encode(line)) {
          row = reach(codes, row + column / columns);
          column %= columns;
          codes[memory.place(row, column++)] = code;
        }
      }
    }
    store(codes, row, column);
  }

  /** Scrolls if the row is below the display, and returns where it is then. */
  private int reach(int[] codes, int row) {
    if (row < rows) {
      return row;
    }
    for (int above = 0; above < rows - 1; above++) {
      for (int column = 0; column < columns; column++) {
        codes[memory.place(above, column)] = codes[memory.place(above + 1, column)];
      }
    }
    blank(codes, rows - 1);
    return rows - 1;
  }

  private void blank(int[] codes, int row) {
    for (int column = 0; column < columns; column++) {
      codes[memory.place(row, column)] = ' ';
    }
  }

  private int put(int[] codes, int row, int column, int[] text) {
    for (int i = 0; i < text.length; i++) {
      codes[memory.place(row, column + i)] = text[i];
    }
    return column + text.length;
  }

  private void store(int[] codes, int cursorRow, int cursorColumn) {
    memory.setCodes(characters.resolve(codes));
    cursor.moveTo(cursorRow, cursorColumn);
  }
}
